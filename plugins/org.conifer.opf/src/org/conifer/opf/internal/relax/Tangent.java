package org.conifer.opf.internal.relax;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/** For each arc of a relaxation, p / u and q / u: all that the tangent of its loss depends on. */
public final class Tangent {
  /** Stands in for a squared voltage that has collapsed. */
  private static final double LEAST_VOLTAGE = 1e-6;

  final double[] active;
  final double[] reactive;

  Tangent(int arcCount) {
    active = new double[arcCount];
    reactive = new double[arcCount];
  }

  /** The tangent at some values of the variables, exact or not. */
  public static Tangent at(IntToDoubleFunction values, List<Feed> arcs) {
    Tangent tangent = new Tangent(arcs.size());
    for (int k = 0; k < arcs.size(); k++) {
      Feed arc = arcs.get(k);
      double u = Math.max(LEAST_VOLTAGE, arc.uScale * values.applyAsDouble(arc.u));
      tangent.active[k] = values.applyAsDouble(arc.p) / u;
      tangent.reactive[k] = values.applyAsDouble(arc.q) / u;
    }
    return tangent;
  }

  public double active(int arc) {
    return active[arc];
  }

  public double reactive(int arc) {
    return reactive[arc];
  }
}
