package org.conifer.ui.tests;

/** Small feeders whose answers are known in closed form. */
public final class Feeders {
  /**
   * A line of 0.05 + j0.05 pu on 1 MVA feeds 0.5 MW and 0.2 Mvar. Far is then at 0.963555 pu, the
   * import is 0.515618 MW, and the price at Far is 21.1126. The critical angle is 45 degrees.
   */
  public static final String TWO_BUSES =
      """
      // Two buses.
      feeder Two {
        base 10 kV
        minimize cost
      }

      bus Near { voltage 1 pu }
      bus Far { voltage 0.9 .. 1.1 pu }

      source Grid at Near { cost 20 /MWh }

      line Link from Near to Far { r 5 ohm  x 5 ohm }

      load Town at Far { p 0.5 MW  q 0.2 Mvar } // at its peak
      """;

  /** With twice the load, Far can reach only 0.92367 pu, and must have 0.95. */
  public static final String INFEASIBLE =
      TWO_BUSES.replace("p 0.5 MW  q 0.2 Mvar", "p 1 MW  q 0.4 Mvar").replace("0.9 ..", "0.95 ..");

  private Feeders() {}

  /**
   * A feasible feeder without warnings: a binary tree of buses B1, B2 and so on, fed at B1. A
   * generator at B2 leaves the angle of line L2 to its stated limits.
   */
  public static String tree(int buses) {
    StringBuilder text =
        new StringBuilder(
            """
 feeder Tree { base 20 kV  voltage 0.9 .. 1.1 pu }
 bus B1 { voltage 1 pu }
 source Grid at B1 { cost 40 /MWh }
 generator Peaker at B2 { p 0 .. 90000 MW  cost 90 /MWh }
 """);
    for (int bus = 2; bus <= buses; bus++) {
      String limit = bus == 2 ? "  angle -5 .. 5 deg" : "";
      text.append("bus B" + bus + "\n")
          .append(
              "line L"
                  + bus
                  + " from B"
                  + bus / 2
                  + " to B"
                  + bus
                  + " { r 0.2 ohm  x 0.3 ohm"
                  + limit
                  + " }\n")
          .append("load D" + bus + " at B" + bus + " { p 2 kW  q 0.5 kvar }\n");
    }
    return text.toString();
  }
}
