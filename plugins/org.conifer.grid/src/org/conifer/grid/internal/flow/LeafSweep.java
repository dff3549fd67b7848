package org.conifer.grid.internal.flow;

import java.util.Locale;

/**
 * The power flow with every voltage magnitude fixed, in one sweep from the leaves, as in the proof
 * of Theorem 3 of Lavaei, Tse and Zhang.
 *
 * <p>The power that a bus receives is its own demand plus what it sends on. That puts its line at
 * one of two points of its ellipse, and only the one taken here can meet the angle condition.
 */
final class LeafSweep {
  /** Squared voltages, per unit, that differ by less are equal. */
  private static final double SAME_VOLTAGE = 1e-12;

  private LeafSweep() {}

  static FlowState solve(FlowCase flow) throws NoFlowException {
    FlowState state = new FlowState(flow.heldV.length);
    for (int position = flow.tree.liveCount() - 1; position >= 0; position--) {
      int bus = flow.tree.busAt(position);
      state.v[bus] = flow.heldV[bus];
      if (flow.isRoot(bus)) {
        state.p[bus] = 0;
      } else {
        state.p[bus] += flow.demandP[bus] + flow.shuntP[bus] * state.v[bus];
        state.q[bus] = reactive(flow, bus, state.p[bus]);
        state.p[flow.tree.parent(bus)] += state.at(flow.link[bus].sentP(), bus);
      }
    }
    return state;
  }

  /** The lesser root q of "the link needs the parent's voltage", written to keep its digits. */
  private static double reactive(FlowCase flow, int bus, double p) throws NoFlowException {
    Link.Form needs = flow.link[bus].parentV();
    int parent = flow.tree.parent(bus);
    double excess = needs.at(flow.heldV[bus], p, 0) - flow.heldV[parent];
    double half = needs.perQ() / 2;
    double discriminant = half * half - needs.perL() / flow.heldV[bus] * excess;
    double divisor = half + Math.copySign(Math.sqrt(discriminant), half);
    if (Math.abs(divisor) > 0) {
      return -excess / divisor;
    }
    if (Math.abs(excess) <= SAME_VOLTAGE) {
      return 0;
    }
    String branch = flow.network.branches().get(flow.tree.feeding().get(bus, 0)).name();
    throw new NoFlowException(
        flow.link[bus].isIdeal()
            ? branch + " has no impedance, but its two buses are held at different voltages."
            : String.format(
                Locale.ROOT,
                "At the fixed voltages, no angle across %s delivers the %.4g MW that bus %s needs.",
                branch,
                p * flow.network.baseMva(),
                flow.name(bus)));
  }
}
