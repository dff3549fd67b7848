package org.conifer.dsl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.conifer.dsl.internal.syntax.Kind;
import org.conifer.dsl.internal.syntax.Symbol;
import org.conifer.dsl.internal.syntax.Tokens;
import org.conifer.model.feeder.Amount;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Conductor;
import org.conifer.model.feeder.Cost;
import org.conifer.model.feeder.CostPoint;
import org.conifer.model.feeder.Device;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.FeederFactory;
import org.conifer.model.feeder.Objective;
import org.conifer.model.feeder.Position;
import org.conifer.model.feeder.Quantity;
import org.conifer.model.feeder.Range;
import org.conifer.model.internal.units.Amounts;
import org.conifer.model.internal.units.Properties;
import org.conifer.model.internal.units.Property;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Feeders that use the whole language, with awkward names and numbers, in awkward layouts. */
final class RandomFeeders {
  private static final FeederFactory FACTORY = FeederFactory.eINSTANCE;
  private static final List<String> NAMES =
      List.of(
          "Mill",
          "632",
          "650r",
          "1e5",
          "007",
          "1-2",
          "a.b",
          "a..b",
          "-1",
          "end-",
          "bus",
          "LINE",
          "conductor",
          "from",
          "to",
          "at",
          "r",
          "Inf",
          "kW",
          "Red Barn",
          " padded ",
          "Açores",
          "Ac\u0327ores",
          "母线",
          "🌲",
          "a\"b",
          "back\\",
          "\\u0041",
          "it's",
          "“x”",
          "two\nlines",
          "no\u00a0break",
          "// no comment",
          "/* nor this",
          "{",
          "}",
          "<b>&");
  private static final List<String> GAPS =
      List.of(
          " ",
          " ",
          " ",
          " ",
          "  ",
          "\t",
          "\u00a0",
          "\n",
          "\n    ",
          "\n\n\n",
          " /* # */ ",
          "/* #\n */",
          " // #\n",
          "\n  // #\n\n");

  private final Random random;
  private final List<Bus> buses = new ArrayList<>();
  private final List<Conductor> conductors = new ArrayList<>();
  private int comments;

  RandomFeeders(long seed) {
    random = new Random(seed);
  }

  <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  String name() {
    return pick(NAMES);
  }

  Feeder feeder() {
    Feeder feeder = FACTORY.createFeeder();
    feeder.setName(random.nextBoolean() ? name() : null);
    fill(feeder);
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    List<Kind> kinds = new ArrayList<>(List.of(Kind.BUS, Kind.BUS, Kind.BUS, Kind.CONDUCTOR));
    for (int i = random.nextInt(10); i > 0; i--) {
      kinds.add(Kind.values()[1 + random.nextInt(Kind.values().length - 1)]);
    }
    List<Element> elements = new ArrayList<>();
    for (Kind kind : kinds) {
      elements.add(element(kind, names.remove(0)));
    }
    Collections.shuffle(elements, random);
    feeder.getElements().addAll(elements);
    return feeder;
  }

  private Element element(Kind kind, String name) {
    Element element = (Element) EcoreUtil.create(kind.type());
    element.setName(name);
    if (element instanceof Bus bus) {
      buses.add(bus);
    } else if (element instanceof Conductor conductor) {
      conductors.add(conductor);
    } else if (element instanceof Branch branch) {
      branch.setFrom(pick(buses));
      branch.setTo(pick(buses));
    } else {
      ((Device) element).setBus(pick(buses));
    }
    fill(element);
    return element;
  }

  private void fill(EObject object) {
    double share = pick(List.of(0.0, 0.2, 0.5, 1.0));
    for (Property property : Properties.of(object.eClass())) {
      if (random.nextDouble() < share) {
        object.eSet(property.feature(), value(property));
      }
    }
  }

  Object value(Property property) {
    return switch (property.shape()) {
      case FLAG -> true;
      case CHOICE -> pick(Objective.VALUES);
      case REFERENCE -> pick(conductors);
      case POSITION -> position();
      case COST -> cost(property);
      default -> amount(property);
    };
  }

  private Position position() {
    Position position = FACTORY.createPosition();
    position.setX(random.nextInt(4000) / 4.0 - 500);
    position.setY(random.nextInt(100));
    return position;
  }

  private Cost cost(Property property) {
    Cost cost = FACTORY.createCost();
    boolean piecewise = random.nextBoolean();
    for (int i = random.nextInt(3); i >= 0; i--) {
      if (piecewise) {
        CostPoint point = FACTORY.createCostPoint();
        point.setCost(Amounts.quantity(number(), "/h"));
        point.setP(Amounts.quantity(number(), "MW"));
        cost.getPoints().add(point);
      } else {
        cost.getTerms().add(quantity(property));
      }
    }
    return cost;
  }

  private Amount amount(Property property) {
    if (random.nextInt(3) > 0) {
      return quantity(property);
    }
    Range range = FACTORY.createRange();
    range.setLow(random.nextBoolean() ? Amounts.quantity(number(), null) : null);
    range.setHigh(range.getLow() == null || random.nextBoolean() ? quantity(property) : null);
    if (range.getHigh() == null) {
      range.setLow(quantity(property));
    }
    return range;
  }

  private Quantity quantity(Property property) {
    boolean plain = property.keyword().equals("pf") || property.keyword().endsWith("ratio");
    return Amounts.quantity(number(), plain ? null : pick(property.units()));
  }

  private double number() {
    return switch (random.nextInt(8)) {
      case 0 -> random.nextGaussian() * Math.pow(10, random.nextInt(600) - 300);
      case 1 -> pick(List.of(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN, 0.0));
      case 2 -> random.nextGaussian();
      default -> random.nextInt(2000) / 8.0 - 50;
    };
  }

  /** The same tokens with random space, numbered comments and line ends between them. */
  String scramble(String text) {
    Tokens tokens = new Tokens(text);
    double share = pick(List.of(0.05, 0.3, 1.0));
    StringBuilder out = new StringBuilder();
    for (int i = 0; i == 0 || tokens.symbol(i - 1) != Symbol.END; i++) {
      boolean brace = isBrace(tokens.symbol(i)) || isBrace(tokens.symbol(i - 1));
      String gap =
          random.nextDouble() >= share
              ? tokens.gapBefore(i)
              : brace && random.nextInt(4) == 0 ? "" : pick(GAPS);
      // The name "LINE" is written in quotes, so any gap may come before any name.
      out.append(gap.replace("#", "c" + comments++)).append(tokens.text(i));
    }
    return out.toString().replace("\n", pick(List.of("\n", "\n", "\r\n", "\r")));
  }

  private static boolean isBrace(Symbol symbol) {
    return symbol == Symbol.LEFT_BRACE || symbol == Symbol.RIGHT_BRACE;
  }
}
