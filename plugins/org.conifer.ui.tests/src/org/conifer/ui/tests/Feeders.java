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

  /** With twice the load, Far can reach only 0.9237 pu, and must have 0.95. */
  public static final String INFEASIBLE =
      TWO_BUSES.replace("p 0.5 MW  q 0.2 Mvar", "p 1 MW  q 0.4 Mvar").replace("0.9 ..", "0.95 ..");

  private Feeders() {}
}
