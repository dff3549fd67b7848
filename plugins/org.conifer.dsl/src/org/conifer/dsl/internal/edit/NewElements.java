package org.conifer.dsl.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.conifer.dsl.internal.syntax.Kind;
import org.conifer.dsl.internal.syntax.ParsedText;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.PowerDevice;
import org.conifer.model.internal.units.Amounts;

/** Names and first values for new elements, chosen so that a feeder drawn by hand solves. */
final class NewElements {
  private static final String USUAL_BASE = "12.47 kV";

  private NewElements() {}

  static String freshName(ParsedText parsed, Kind kind) {
    String prefix =
        switch (kind) {
          case FEEDER -> "Feeder";
          case CONDUCTOR -> "Wire";
          case BUS -> "B";
          case LINE -> "L";
          case SWITCH -> "S";
          case TRANSFORMER -> "T";
          case REGULATOR -> "Reg";
          case SOURCE -> "Grid";
          case GENERATOR -> "G";
          case LOAD -> "Load";
          case CAPACITOR -> "C";
          case SHUNT -> "Shunt";
        };
    Set<String> taken = parsed.names(kind.category());
    int number = 1;
    while (taken.contains(prefix + number)) {
      number++;
    }
    return prefix + number;
  }

  static List<String> properties(Feeder feeder, Kind kind) {
    List<String> properties =
        new ArrayList<>(
            switch (kind) {
              case FEEDER, SWITCH, SOURCE -> List.<String>of();
              case CONDUCTOR -> List.of("r 0.19 ohm/km", "x 0.39 ohm/km", "ampacity 530 A");
              case BUS -> base(feeder);
              case LINE -> List.of("r 0.2 ohm", "x 0.4 ohm");
              case TRANSFORMER -> List.of("rating 500 kVA", "r 1 %", "x 5 %");
              case REGULATOR -> List.of("rating 10 MVA", "r 0.1 %", "x 1 %", "ratio 0.9 .. 1.1");
              case GENERATOR -> List.of("p 0 .. 500 kW", "q -200 .. 200 kvar");
              case LOAD -> List.of("p 100 kW", "q 30 kvar");
              case CAPACITOR -> List.of("q 300 kvar");
              case SHUNT -> List.of("q 100 kvar");
            });
    if ((kind == Kind.SOURCE || kind == Kind.GENERATOR) && usesCosts(feeder)) {
      properties.add(kind == Kind.SOURCE ? "cost 50 /MWh" : "cost 40 /MWh");
    }
    return properties;
  }

  /** A bus needs a base voltage if the feeder gives none; that of the last bus is likeliest. */
  private static List<String> base(Feeder feeder) {
    if (feeder.getBaseVoltage() != null) {
      return List.of();
    }
    String base = USUAL_BASE;
    for (Element element : feeder.getElements()) {
      if (element instanceof Bus bus && bus.getBaseVoltage() != null) {
        base = Amounts.text(bus.getBaseVoltage());
      }
    }
    return List.of("base " + base);
  }

  /** A first cost would change the objective of a feeder that has been minimising loss. */
  private static boolean usesCosts(Feeder feeder) {
    boolean supplied = false;
    for (Element element : feeder.getElements()) {
      if (element instanceof PowerDevice device && device.getCost() != null) {
        return true;
      }
      supplied |= element.eClass().equals(Kind.SOURCE.type());
    }
    return !supplied;
  }
}
