package org.conifer.opf.internal.relax;

import java.util.List;
import org.conifer.conic.internal.Solution;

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

  /** The tangent at a solution, exact or not. */
  public static Tangent at(Solution solution, List<Feed> arcs) {
    Tangent tangent = new Tangent(arcs.size());
    for (int k = 0; k < arcs.size(); k++) {
      Feed arc = arcs.get(k);
      double u = Math.max(LEAST_VOLTAGE, arc.uScale * solution.value(arc.u));
      tangent.active[k] = solution.value(arc.p) / u;
      tangent.reactive[k] = solution.value(arc.q) / u;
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
