package org.conifer.grid;

/**
 * A closed line, switch or transformer, per unit.
 *
 * <pre>
 * from ──(tap)──┬── r + jx ──┬── to
 *           fromShunt     toShunt
 * </pre>
 *
 * @param from index of a bus
 * @param to index of another bus
 * @param r resistance; r, x or both may be 0
 */
public record Branch(
    String name,
    Kind kind,
    int from,
    int to,
    double r,
    double x,
    Admittance fromShunt,
    Admittance toShunt,
    Tap tap,
    BranchLimits limits) {

  /** What the user called it; the equations are the same for all. */
  public enum Kind {
    LINE,
    SWITCH,
    TRANSFORMER,
    REGULATOR
  }

  /** A line with no charging and no limits. */
  public static Branch line(String name, int from, int to, double r, double x) {
    return new Branch(
        name,
        Kind.LINE,
        from,
        to,
        r,
        x,
        Admittance.NONE,
        Admittance.NONE,
        Tap.NONE,
        BranchLimits.NONE);
  }

  public Branch withLimits(BranchLimits newLimits) {
    return new Branch(name, kind, from, to, r, x, fromShunt, toShunt, tap, newLimits);
  }

  public Branch withTap(Tap newTap) {
    return new Branch(name, kind, from, to, r, x, fromShunt, toShunt, newTap, limits);
  }

  public Branch withShunts(Admittance atFrom, Admittance atTo) {
    return new Branch(name, kind, from, to, r, x, atFrom, atTo, tap, limits);
  }

  /** The magnitude of the series impedance. */
  public double impedance() {
    return Math.sqrt(r * r + x * x);
  }
}
