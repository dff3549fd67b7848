package org.conifer.dsl.internal.write;

import java.util.stream.Collectors;
import org.conifer.dsl.internal.syntax.Names;
import org.conifer.dsl.internal.syntax.Scanner;
import org.conifer.dsl.internal.syntax.Symbol;
import org.conifer.model.feeder.Cost;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Objective;
import org.conifer.model.feeder.Position;
import org.conifer.model.feeder.Quantity;
import org.conifer.model.feeder.Range;
import org.conifer.model.internal.units.Amounts;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Spells the value of a property so that it reads back exactly. */
public final class Values {
  private Values() {}

  /** What follows the keyword: empty for a flag that is set, null if the property is absent. */
  public static @Nullable String text(EObject object, EStructuralFeature feature) {
    if (!object.eIsSet(feature)) {
      return null;
    }
    Object value = object.eGet(feature);
    if (value instanceof Quantity quantity) {
      return quantity(quantity);
    }
    if (value instanceof Range range) {
      return (end(range.getLow()) + " .. " + end(range.getHigh())).strip();
    }
    if (value instanceof Cost cost) {
      return cost(cost);
    }
    if (value instanceof Position position) {
      return position(position.getX(), position.getY());
    }
    if (value instanceof Element element) {
      return name(element);
    }
    return value instanceof Objective objective ? objective.getLiteral() : "";
  }

  public static String position(double x, double y) {
    return Amounts.number(x) + ", " + Amounts.number(y);
  }

  static String name(@Nullable Element element) {
    return Names.encode(element == null || element.getName() == null ? "" : element.getName());
  }

  private static String end(@Nullable Quantity quantity) {
    return quantity == null ? "" : quantity(quantity);
  }

  private static @Nullable String cost(Cost cost) {
    StringBuilder text = new StringBuilder();
    for (Quantity term : cost.getTerms()) {
      if (text.isEmpty()) {
        text.append(quantity(term));
      } else {
        text.append(term.getValue() < 0 ? " - " : " + ");
        text.append(amount(Math.abs(term.getValue()), term.getUnit()));
      }
    }
    // Terms beside points mean nothing; both are written, so that reading reports it.
    text.append(text.isEmpty() || cost.getPoints().isEmpty() ? "" : ", ");
    text.append(
        cost.getPoints().stream()
            .map(point -> end(point.getCost()) + " at " + end(point.getP()))
            .collect(Collectors.joining(", ")));
    return text.isEmpty() ? null : text.toString();
  }

  private static String quantity(Quantity quantity) {
    return amount(quantity.getValue(), quantity.getUnit());
  }

  private static String amount(double value, @Nullable String unit) {
    String number = Amounts.number(value);
    if (unit == null || unit.isBlank()) {
      return number;
    }
    // A model from elsewhere may hold any text as a unit; it must not turn into properties.
    String word = Scanner.withoutSpaces(unit);
    Scanner scanner = new Scanner("0 " + word, 0);
    scanner.next();
    scanner.next();
    boolean oneWord = scanner.next() == Symbol.WORD && scanner.end() == word.length() + 2;
    return number + (word.equals("°") ? "" : " ") + (oneWord ? word : Names.quote(unit));
  }
}
