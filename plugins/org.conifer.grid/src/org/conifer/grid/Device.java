package org.conifer.grid;

import java.util.OptionalDouble;

/**
 * A source, generator or load in service. Powers are per unit and in the device's own sign: output
 * for sources and generators, consumption for loads.
 *
 * @param bus index of its bus
 * @param qPerP if present, q = qPerP p as well: a fixed power factor
 */
public record Device(
    String name,
    Kind kind,
    int bus,
    Interval p,
    Interval q,
    OptionalDouble qPerP,
    Cost cost,
    SetPoint setPoint) {

  /** A tree is live only if it has a source. */
  public enum Kind {
    SOURCE,
    GENERATOR,
    LOAD
  }

  /** A device whose set point is the power nearest to 0 within its limits. */
  public static Device of(String name, Kind kind, int bus, Interval p, Interval q, Cost cost) {
    return new Device(
        name,
        kind,
        bus,
        p,
        q,
        OptionalDouble.empty(),
        cost,
        SetPoint.power(p.clamp(0), q.clamp(0)));
  }

  /** A fixed load. */
  public static Device load(String name, int bus, double p, double q) {
    return of(name, Kind.LOAD, bus, Interval.of(p), Interval.of(q), Cost.NONE);
  }

  /** Turns its own sign into injection: -1 for a load, else 1. */
  public int sign() {
    return kind == Kind.LOAD ? -1 : 1;
  }

  public Device withLimits(Interval newP, Interval newQ) {
    return new Device(name, kind, bus, newP, newQ, qPerP, cost, setPoint);
  }

  public Device withCost(Cost newCost) {
    return new Device(name, kind, bus, p, q, qPerP, newCost, setPoint);
  }
}
