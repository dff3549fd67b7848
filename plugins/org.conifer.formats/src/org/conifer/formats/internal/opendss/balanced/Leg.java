package org.conifer.formats.internal.opendss.balanced;

import org.conifer.formats.internal.opendss.circuit.DssTransformer;
import org.conifer.grid.internal.Complex;

/**
 * A two-winding transformer, or one arm of a three-winding one's star, before the bases of its
 * buses are known.
 *
 * @param impedance per unit of the transformer's own size, like {@code admittance}
 */
record Leg(
    DssTransformer transformer,
    String name,
    End from,
    End to,
    int phases,
    Complex impedance,
    Complex admittance,
    double shiftDegrees,
    double ratingKva) {

  /**
   * One side.
   *
   * @param kv rated, as that of a three-phase system, line to line
   */
  record End(int bus, double kv, Ratio tap, Wiring wiring) {
    boolean splitPhase() {
      return wiring == Wiring.SPLIT_PHASE;
    }
  }

  /** How a side is connected, as far as the equivalent depends on it. */
  enum Wiring {
    PLAIN,
    /** One winding between two phases of three, as in an open delta. */
    ACROSS_PHASES,
    /** One winding whose ends are opposite phases about ground. */
    SPLIT_PHASE
  }

  /** A winding's impedance in ohms grows with the square of its tap, as in OpenDSS. */
  Link link(BusTable buses) {
    Ratio first = from.tap().times(from.kv() / buses.get(from.bus()).baseKv);
    Ratio second = to.tap().times(to.kv() / buses.get(to.bus()).baseKv);
    double mva = transformer.windings().get(0).kva() / 1000;
    double scale = second.set() * second.set() / mva;
    return new Link(
        transformer,
        name,
        from.bus(),
        to.bus(),
        phases,
        impedance.times(scale),
        admittance.times(1 / scale),
        Double.POSITIVE_INFINITY,
        new Link.Unit(
            first.over(second),
            shiftDegrees,
            mva,
            ratingKva / 1000,
            to.wiring() == Wiring.ACROSS_PHASES),
        null);
  }
}
