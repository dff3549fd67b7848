package org.conifer.model.internal.rules;

import static org.conifer.model.internal.rules.Findings.subject;

import java.util.ArrayList;
import java.util.List;
import org.conifer.model.feeder.Amount;
import org.conifer.model.feeder.Quantity;
import org.conifer.model.feeder.Range;
import org.conifer.model.internal.Finding.Fix;
import org.conifer.model.internal.units.Amounts;
import org.conifer.model.internal.units.Dimension;
import org.conifer.model.internal.units.Properties;
import org.conifer.model.internal.units.Property;
import org.conifer.model.internal.units.Unit;
import org.conifer.model.internal.units.Units;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * Reads properties and checks their shape, unit and sign. A property that is absent or at fault
 * reads as null.
 */
final class Values {
  /** No figure of a feeder comes near this in any standard unit, and its square is still finite. */
  static final double LARGEST = 1e100;

  private static final int MOST_FIXES = 3;

  private final Findings findings;

  Values(Findings findings) {
    this.findings = findings;
  }

  /** The ends of a range; null is open. */
  record Ends(@Nullable Measure low, @Nullable Measure high) {}

  /** One value of either sign. */
  @Nullable Measure value(EObject owner, EStructuralFeature feature) {
    if (!(owner.eGet(feature) instanceof Amount amount)) {
      return null;
    }
    Property property = Properties.of(owner.eClass(), feature).orElse(null);
    if (property == null) {
      findings.error(
          "misplaced-property",
          owner,
          feature,
          subject(owner) + " cannot have this property; remove it",
          new Fix("Remove it", owner, feature, null));
      return null;
    }
    if (!(amount instanceof Quantity quantity)) {
      reportRange(owner, property, (Range) amount);
      return null;
    }
    if (property.shape() == Property.Shape.LIMIT
        && quantity.getValue() == Double.POSITIVE_INFINITY) {
      checkOpenEnd(owner, property, quantity);
      return null;
    }
    return measure(owner, property, quantity, quantity.getUnit(), property.dimensions());
  }

  /** One value above 0. */
  @Nullable Measure positive(EObject owner, EStructuralFeature feature) {
    Measure measure = value(owner, feature);
    if (measure == null || measure.value() >= 1 / LARGEST) {
      return measure;
    }
    if (measure.value() > 0) {
      outOfRange(owner, feature, "that is too small to compute with, so check it and its unit");
    } else if (measure.property().shape() == Property.Shape.LIMIT) {
      findings.error(
          "out-of-range",
          owner,
          feature,
          stated(owner, feature) + ", but a limit must be above 0; leave it out for no limit",
          new Fix("Remove the limit", owner, feature, null));
    } else {
      outOfRange(owner, feature, "give a value above 0");
    }
    return null;
  }

  /** One value of 0 or more. */
  @Nullable Measure notNegative(EObject owner, EStructuralFeature feature) {
    Measure measure = value(owner, feature);
    if (measure != null && measure.value() < 0) {
      outOfRange(owner, feature, "give a value of 0 or more");
      return null;
    }
    return measure;
  }

  /** One value, which is both ends, or a range. Its order is checked once it is in per unit. */
  @Nullable Ends range(EObject owner, EStructuralFeature feature) {
    if (!(owner.eGet(feature) instanceof Range range)) {
      Measure measure = value(owner, feature);
      return measure == null ? null : new Ends(measure, measure);
    }
    Property property = Properties.of(owner.eClass(), feature).orElseThrow();
    int before = findings.faults();
    Measure high = end(owner, property, range.getHigh(), range.getLow(), Double.POSITIVE_INFINITY);
    Measure low =
        findings.faults() > before
            ? null
            : end(owner, property, range.getLow(), range.getHigh(), Double.NEGATIVE_INFINITY);
    return findings.faults() > before ? null : new Ends(low, high);
  }

  private @Nullable Measure end(
      EObject owner,
      Property property,
      @Nullable Quantity end,
      @Nullable Quantity other,
      double open) {
    if (end == null) {
      return null;
    }
    if (end.getValue() == open) {
      checkOpenEnd(owner, property, end);
      return null;
    }
    // In "90 % .. 1.1" the plain number stands for itself; elsewhere the ends share a unit.
    boolean plain = open > 0 && property.dimensions().contains(Dimension.NUMBER);
    String unit =
        end.getUnit() == null && other != null && !plain ? other.getUnit() : end.getUnit();
    return measure(owner, property, end, unit, property.dimensions());
  }

  /** Inf needs no unit, but may not have a wrong one. */
  private void checkOpenEnd(EObject owner, Property property, Quantity end) {
    if (end.getUnit() != null) {
      unit(owner, property, end.getUnit(), property.dimensions());
    }
  }

  /** A finite quantity in one of the dimensions. */
  @Nullable Measure measure(
      EObject owner,
      Property property,
      Quantity quantity,
      @Nullable String spelling,
      List<Dimension> dimensions) {
    double number = quantity.getValue();
    if (!Double.isFinite(number)) {
      findings.error(
          "not-a-number",
          owner,
          property.feature(),
          named(owner, property) + " is " + Amounts.number(number) + "; give a finite number");
      return null;
    }
    Unit unit = unit(owner, property, spelling, dimensions);
    if (unit == null) {
      return null;
    }
    double value = unit.toStandard(number);
    if (Math.abs(value) > LARGEST) {
      tooLarge(owner, property);
      return null;
    }
    return new Measure(value, unit.dimension(), owner, property);
  }

  private @Nullable Unit unit(
      EObject owner, Property property, @Nullable String spelling, List<Dimension> dimensions) {
    Unit unit = Units.find(spelling).orElse(null);
    if (unit != null && dimensions.contains(unit.dimension())) {
      return unit;
    }
    String code = "wrong-unit";
    String problem;
    if (unit == null) {
      code = "unknown-unit";
      problem = " is in '" + spelling + "', which is no unit that Conifer knows";
    } else if (unit.dimension() == Dimension.NUMBER) {
      code = "missing-unit";
      problem = " has no unit";
    } else {
      problem = " is in " + spelling + ", which makes it " + unit.dimension().noun();
    }
    findings.error(
        code,
        owner,
        property.feature(),
        named(owner, property) + problem + "; give " + expected(dimensions),
        unitFixes(owner, property, spelling));
    return null;
  }

  private static String expected(List<Dimension> dimensions) {
    List<String> choices = new ArrayList<>();
    for (Dimension dimension : dimensions) {
      List<String> spellings = dimension.spellings();
      String examples = String.join(", ", spellings.subList(0, Math.min(2, spellings.size())));
      choices.add(examples.isEmpty() ? dimension.noun() : dimension.noun() + " (" + examples + ")");
    }
    return Findings.join(choices, "or");
  }

  /** The same numbers in units that the property takes, those nearest to what was written first. */
  private static Fix[] unitFixes(EObject owner, Property property, @Nullable String written) {
    if (!(owner.eGet(property.feature()) instanceof Amount amount)) {
      return new Fix[0];
    }
    List<String> units = new ArrayList<>(property.units());
    String start = written == null ? "" : written;
    units.sort((a, b) -> commonStart(b, start) - commonStart(a, start));
    if (property.dimensions().contains(Dimension.NUMBER)) {
      units.add(0, "");
    }
    return units.stream()
        .limit(MOST_FIXES)
        .map(unit -> withUnit(amount, unit))
        .map(text -> new Fix("Change to " + text, owner, property.feature(), text))
        .toArray(Fix[]::new);
  }

  private static int commonStart(String a, String b) {
    int length = 0;
    while (a.regionMatches(true, length, b, length, 1)) {
      length++;
    }
    return length;
  }

  private static String withUnit(Amount amount, String unit) {
    if (amount instanceof Range range) {
      double low = range.getLow() == null ? Double.NEGATIVE_INFINITY : range.getLow().getValue();
      double high = range.getHigh() == null ? Double.POSITIVE_INFINITY : range.getHigh().getValue();
      return Amounts.text(Amounts.range(low, high, unit));
    }
    return Amounts.text(Amounts.quantity(((Quantity) amount).getValue(), unit));
  }

  private void reportRange(EObject owner, Property property, Range range) {
    String high = Amounts.text(range.getHigh());
    findings.error(
        "range-not-allowed",
        owner,
        property.feature(),
        named(owner, property) + " is a range; give one value",
        high.isEmpty()
            ? new Fix("Remove it", owner, property.feature(), null)
            : new Fix("Change to " + high, owner, property.feature(), high));
  }

  void reportReversed(EObject owner, EStructuralFeature feature) {
    Range range = (Range) owner.eGet(feature);
    Quantity low = range.getLow();
    Quantity high = range.getHigh();
    String swapped =
        low.getUnit() == null
            ? Amounts.text(Amounts.range(high.getValue(), low.getValue(), high.getUnit()))
            : Amounts.text(high) + " .. " + Amounts.text(low);
    findings.error(
        "reversed-range",
        owner,
        feature,
        stated(owner, feature) + ", so its minimum is above its maximum; correct one, or swap them",
        new Fix("Change to " + swapped, owner, feature, swapped));
  }

  void outOfRange(EObject owner, EStructuralFeature feature, String remedy) {
    findings.error("out-of-range", owner, feature, stated(owner, feature) + "; " + remedy);
  }

  void tooLarge(EObject owner, Property property) {
    findings.error(
        "out-of-range",
        owner,
        property.feature(),
        named(owner, property) + " is too large to compute with; check it, its unit and the bases");
  }

  /** "r of line Spur". */
  static String named(EObject owner, Property property) {
    return property.keyword() + " of " + subject(owner);
  }

  /** "r of line Spur is -1 ohm". */
  static String stated(EObject owner, EStructuralFeature feature) {
    return named(owner, Properties.of(owner.eClass(), feature).orElseThrow())
        + " is "
        + Amounts.text((Amount) owner.eGet(feature));
  }
}
