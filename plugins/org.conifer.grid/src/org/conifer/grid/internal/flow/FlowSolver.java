package org.conifer.grid.internal.flow;

import java.util.Arrays;
import java.util.Locale;
import org.conifer.grid.Network;
import org.conifer.grid.PowerFlow;
import org.conifer.grid.internal.Topology;

/**
 * Finds a power flow: by Newton's method from the voltages at no load and, if that fails or ends on
 * a low-voltage solution, by raising the demand from nothing in steps. How far those steps get is
 * what a user is told of a feeder that collapses.
 */
public final class FlowSolver {
  /** Newton steps that may fail to lower the error: from a guess, and from a nearby solution. */
  private static final int COLD_PATIENCE = 8;

  private static final int WARM_PATIENCE = 1;

  /** The least rise in demand worth trying, relative to the demand reached. */
  private static final double LEAST_RISE = 2e-4;

  /** Below this share of the demand, the set points are out of all proportion. */
  private static final double LEAST_SHARE = 1e-12;

  /** Squared voltages, per unit, that differ by less are equal. */
  private static final double SAME_VOLTAGE = 1e-11;

  private final FlowCase flow;
  private final Topology tree;
  private final TreeNewton newton;

  private FlowSolver(FlowCase flow) {
    this.flow = flow;
    tree = flow.tree;
    newton = new TreeNewton(flow);
  }

  /** See {@link PowerFlow#solve}. */
  public static PowerFlow solve(Network network) {
    Topology tree;
    try {
      tree = new Topology(network);
    } catch (IllegalArgumentException loop) {
      return new PowerFlow.Failed("The network is not radial: " + loop.getMessage() + ".");
    }
    try {
      FlowCase flow = new FlowCase(network, tree);
      if (network.reactiveIgnored()) {
        return new PowerFlow.Converged(FlowPoint.of(flow, LeafSweep.solve(flow)), 0);
      }
      FlowSolver solver = new FlowSolver(flow);
      FlowState state = solver.search();
      return new PowerFlow.Converged(FlowPoint.of(flow, state), solver.newton.steps());
    } catch (NoFlowException failure) {
      return new PowerFlow.Failed(String.valueOf(failure.getMessage()));
    }
  }

  private FlowState search() throws NoFlowException {
    requireCompatibleSetPoints();
    FlowState direct = start(1, false);
    boolean solved = newton.converge(direct, 1, COLD_PATIENCE);
    if (!solved && firstControlledBus() >= 0) {
      direct = start(1, true);
      solved = newton.converge(direct, 1, COLD_PATIENCE);
    }
    if (solved && newton.isUpperSolution()) {
      return direct;
    }
    try {
      return raiseDemand();
    } catch (NoFlowException failure) {
      if (solved) {
        return direct;
      }
      throw failure;
    }
  }

  /**
   * Voltages at no load, and flows without losses.
   *
   * @param nudged gives voltage controls some reactive power: across a pure resistance, none has no
   *     first-order effect on the voltage, so Newton's method could not leave it
   */
  private FlowState start(double share, boolean nudged) {
    FlowState state = new FlowState(flow.heldV.length);
    for (int position = 0; position < tree.liveCount(); position++) {
      int bus = tree.busAt(position);
      state.v[bus] =
          flow.isHeld(bus)
              ? flow.heldV[bus]
              : state.v[tree.parent(bus)] / flow.link[bus].parentV().perV();
    }
    for (int position = tree.liveCount() - 1; position >= 0; position--) {
      int bus = tree.busAt(position);
      int parent = tree.parent(bus);
      if (parent >= 0) {
        state.p[bus] += share * flow.demandP[bus] + flow.shuntP[bus] * state.v[bus];
        state.q[bus] += share * flow.demandQ[bus] + flow.shuntQ[bus] * state.v[bus];
        if (nudged && flow.isHeld(bus)) {
          state.q[bus] += Math.abs(state.p[bus]);
        }
        if (!flow.isRoot(parent)) {
          state.p[parent] += state.p[bus];
          state.q[parent] += state.q[bus];
        }
      }
    }
    return state;
  }

  private FlowState raiseDemand() throws NoFlowException {
    FlowState reached = start(0, false);
    if (!newton.converge(reached, 0, COLD_PATIENCE)) {
      int controlled = firstControlledBus();
      throw new NoFlowException(
          controlled < 0
              ? "No power flow was found, even with no load: check the shunts and impedances."
              : "No power flow was found that holds the voltage set points, such as that of bus "
                  + flow.name(controlled)
                  + ".");
    }
    double share = 0;
    double rise = 0.5;
    while (share < 1) {
      double next = Math.min(1, share + rise);
      FlowState trial = reached.copy();
      if (newton.converge(trial, next, WARM_PATIENCE) && newton.isUpperSolution()) {
        reached = trial;
        share = next;
      } else {
        rise = (next - share) / 2;
        if (rise < Math.max(LEAST_RISE * share, LEAST_SHARE)) {
          throw new NoFlowException(collapse(reached, share));
        }
      }
    }
    return reached;
  }

  private String collapse(FlowState last, double share) {
    int weakest = tree.busAt(0);
    for (int position = 1; position < tree.liveCount(); position++) {
      if (last.v[tree.busAt(position)] < last.v[weakest]) {
        weakest = tree.busAt(position);
      }
    }
    return String.format(
        Locale.ROOT,
        "The feeder cannot carry its set points: the flow collapses at about %.4g %% of them,"
            + " where the lowest voltage is %.2f pu, at bus %s.",
        100 * share,
        Math.sqrt(last.v[weakest]),
        flow.name(weakest));
  }

  private int firstControlledBus() {
    for (int position = 0; position < tree.liveCount(); position++) {
      int bus = tree.busAt(position);
      if (flow.isHeld(bus) && !flow.isRoot(bus)) {
        return bus;
      }
    }
    return -1;
  }

  /** Buses that no impedance separates cannot be held at different voltages. */
  private void requireCompatibleSetPoints() throws NoFlowException {
    double[] pinned = flow.heldV.clone();
    int[] pinnedBy = new int[pinned.length];
    Arrays.setAll(pinnedBy, bus -> bus);
    for (int position = tree.liveCount() - 1; position >= 0; position--) {
      int bus = tree.busAt(position);
      int parent = tree.parent(bus);
      if (parent < 0 || Double.isNaN(pinned[bus]) || !flow.link[bus].isIdeal()) {
        continue;
      }
      double needed = pinned[bus] * flow.link[bus].parentV().perV();
      if (Double.isNaN(pinned[parent])) {
        pinned[parent] = needed;
        pinnedBy[parent] = pinnedBy[bus];
      } else if (Math.abs(pinned[parent] - needed) > SAME_VOLTAGE) {
        throw new NoFlowException(
            "Buses "
                + flow.name(pinnedBy[parent])
                + " and "
                + flow.name(pinnedBy[bus])
                + " are held at different voltages, with no impedance between them.");
      }
    }
  }
}
