package org.conifer.opf.internal.search;

import java.util.List;
import org.conifer.conic.internal.ConeProgram;
import org.conifer.conic.internal.Solution;
import org.conifer.conic.internal.Status;
import org.conifer.opf.internal.check.Box;
import org.conifer.opf.internal.check.DualCheck;
import org.conifer.opf.internal.relax.Relaxation;

/**
 * Narrows the ranges of a node by solving its relaxation with a tilted objective. A bound B on
 * objective + weight x means weight x &gt;= B - cutoff at every point under the cutoff. That needs
 * no constraint on the objective, which would be dense and leave the solver only a sliver to work
 * in. With no cutoff, x alone is minimised.
 */
final class Probes {
  private static final int PER_ROUND = 6;

  /**
   * By what factor a probe would narrow a range if the objective rose steeply from the solution.
   */
  private static final double REACH = 8;

  /** A probe is solved to this share of the node's own gap, and at least to the next figure. */
  private static final double GAP_SHARE = 0.02;

  private static final double LOOSEST_GAP = 1e-5;

  /** A range that the probes of its neighbours have cut to this share needs none of its own. */
  private static final double NARROWED = 0.8;

  /** An end nearer to the solution than this share of the range has little to give. */
  private static final double NEAR = 0.1;

  /** Stands for the distance to an open end. */
  private static final double FAR = 100;

  private final Relaxation relaxation;
  private final Propagation propagation;
  private final Budget budget;
  private final Node node;
  private final Box box;
  private final double cutoff;

  Probes(Relaxation relaxation, Propagation propagation, Budget budget, Node node, double cutoff) {
    this.relaxation = relaxation;
    this.propagation = propagation;
    this.budget = budget;
    this.node = node;
    this.cutoff = cutoff;
    box = node.box;
  }

  /** Probes the loosest variables from both sides. Returns false if the node can be dropped. */
  boolean narrow(List<Looseness> loosest, Solution solution) {
    Box before = new Box(box);
    int probed = 0;
    for (int k = 0; k < loosest.size() && probed < PER_ROUND && !budget.isSpent(); k++) {
      int j = loosest.get(k).variable();
      if (box.width(j) >= NARROWED * before.width(j)) {
        probed++;
        if (!probe(j, 1, solution.value(j) - box.low[j])
            || !probe(j, -1, box.high[j] - solution.value(j))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Bounds a variable from below (side 1) or above (side -1); that end is a distance away. */
  private boolean probe(int j, int side, double distance) {
    if (!(distance > NEAR * Math.min(FAR, box.width(j)))) {
      return true;
    }
    ConeProgram program = node.tighten(relaxation).program();
    double room = cutoff - node.bound;
    boolean tilted = Double.isFinite(room);
    if (!tilted) {
      program.clearObjective();
    }
    double level = tilted ? cutoff : 0;
    double weight = tilted ? side * REACH * room / Math.min(distance, FAR) : side;
    program.addCost(j, weight, 0);
    double gap = tilted ? Math.min(LOOSEST_GAP, GAP_SHARE * room / Math.abs(cutoff)) : LOOSEST_GAP;
    Solution solution = new ConeRun(relaxation, program, budget).to(Math.max(Node.BOUND_GAP, gap));
    if (solution.status() != Status.SOLVED && DualCheck.provesInfeasible(program, solution, box)) {
      return false;
    }
    DualCheck check = DualCheck.of(program, solution, new Box(box));
    double most = level + weight * (side > 0 ? box.high[j] : box.low[j]);
    if (check.bound() > most) {
      return false;
    }
    check.narrow(box, most);
    double end = (check.bound() - level) / weight;
    box.low[j] = side > 0 && end > box.low[j] ? end : box.low[j];
    box.high[j] = side < 0 && end < box.high[j] ? end : box.high[j];
    node.restricted.set(j);
    return propagation.narrow(box);
  }
}
