package org.conifer.grid.internal.flow;

import org.conifer.grid.internal.Groups;
import org.conifer.grid.internal.Topology;

/**
 * Newton's method on the branch flow equations, each step solved exactly by two sweeps.
 *
 * <p>A bus has the unknowns (v, p, q) of {@link FlowState} and three equations: its {@link Link}
 * needs the voltage that the parent has, active power balances, and either reactive power balances
 * or v is held. Linearised, the equations within a subtree leave one free parameter t, so the steps
 * that satisfy them form a line. The sweep from the leaves finds each bus's line from its
 * children's; the sweep from the root then picks each t.
 *
 * <p>The parameter is the bus's step in v, or in q where v is held. A child whose subtree all but
 * pins the voltage, such as a generator behind a switch, lends the bus its own parameter. That
 * pivoting avoids a division by an impedance near 0.
 */
final class TreeNewton {
  /** Largest error accepted: in squared voltage, and in power relative to the largest flow. */
  private static final double TOLERANCE = 1e-11;

  /** Power per squared voltage, relative to the largest flow, above which a child pins its bus. */
  private static final double STIFF = 1e4;

  /** The share of a squared voltage that one step may take away. */
  private static final double GREATEST_FALL = 0.75;

  /** At the point of collapse Newton's method only halves its error each step. */
  private static final int MOST_STEPS = 60;

  private static final int OWN = -1;

  /** For each bus, a quantity that is base + slope t. */
  private static final class Lines {
    final double[] base;
    final double[] slope;

    Lines(int size) {
      base = new double[size];
      slope = new double[size];
    }

    void set(int bus, double newBase, double newSlope) {
      base[bus] = newBase;
      slope[bus] = newSlope;
    }

    double at(int bus, double t) {
      return base[bus] + slope[bus] * t;
    }
  }

  private final FlowCase flow;
  private final Topology tree;
  private final Groups children;
  private final Lines dv;
  private final Lines dp;
  private final Lines dq;
  private final Lines parentDv;
  private final Lines sentP;
  private final Lines sentQ;
  private final int[] pivot;
  private final double[] t;
  private double largestFlow;
  private double powerError;
  private double voltageError;
  private int steps;

  TreeNewton(FlowCase flow) {
    this.flow = flow;
    tree = flow.tree;
    children = tree.children();
    int size = flow.heldV.length;
    dv = new Lines(size);
    dp = new Lines(size);
    dq = new Lines(size);
    parentDv = new Lines(size);
    sentP = new Lines(size);
    sentQ = new Lines(size);
    pivot = new int[size];
    t = new double[size];
  }

  /** The steps taken so far, over all calls. */
  int steps() {
    return steps;
  }

  /**
   * Moves the state towards the flow at a share of the demand, and says whether it got there. One
   * step follows the first that is within tolerance, since errors add up along a chain.
   *
   * @param patience how many steps may leave the error no smaller
   */
  boolean converge(FlowState state, double share, int patience) {
    double previous = Double.POSITIVE_INFINITY;
    int setbacks = 0;
    for (int step = 0; ; step++) {
      double error = linearise(state, share);
      boolean close = error <= TOLERANCE;
      setbacks += error < previous ? 0 : 1;
      boolean stuck = setbacks > patience || step >= MOST_STEPS || !Double.isFinite(error);
      if (error == 0 || (close && previous <= TOLERANCE) || stuck) {
        return close;
      }
      previous = error;
      advance(state);
      steps++;
    }
  }

  /**
   * Whether, at the last solution, each subtree without voltage control rises with its parent's
   * voltage. It falls on the lower half of the nose curve, where no feeder operates.
   */
  boolean isUpperSolution() {
    boolean[] controlled = new boolean[t.length];
    for (int position = tree.liveCount() - 1; position >= 0; position--) {
      int bus = tree.busAt(position);
      if (flow.isRoot(bus)) {
        continue;
      }
      if (controlled[bus] || flow.isHeld(bus)) {
        controlled[tree.parent(bus)] = true;
      } else if (parentDv.slope[bus] * dv.slope[bus] < 0) {
        return false;
      }
    }
    return true;
  }

  /** The sweep from the leaves. Returns the largest error of the state. */
  private double linearise(FlowState state, double share) {
    largestFlow = Double.MIN_NORMAL;
    for (int position = 0; position < tree.liveCount(); position++) {
      int bus = tree.busAt(position);
      double own = Math.abs(flow.demandP[bus]) + Math.abs(flow.demandQ[bus]);
      double delivered = Math.abs(state.p[bus]) + Math.abs(state.q[bus]);
      largestFlow = Math.max(largestFlow, Math.max(own, delivered));
    }
    powerError = 0;
    voltageError = 0;
    for (int position = tree.liveCount() - 1; position >= 0; position--) {
      int bus = tree.busAt(position);
      if (flow.isRoot(bus)) {
        pivot[bus] = OWN;
        dv.set(bus, 0, 0);
      } else {
        chooseParameter(bus);
        balance(state, bus, share);
        Link link = flow.link[bus];
        double error = state.at(link.parentV(), bus) - state.v[tree.parent(bus)];
        voltageError = Math.max(voltageError, Math.abs(error));
        carry(state, bus, link.parentV(), parentDv, error);
        carry(state, bus, link.sentP(), sentP, 0);
        carry(state, bus, link.sentQ(), sentQ, 0);
      }
    }
    return Math.max(voltageError, powerError / largestFlow);
  }

  private void chooseParameter(int bus) {
    pivot[bus] = OWN;
    if (flow.isHeld(bus)) {
      dv.set(bus, 0, 0);
      return;
    }
    dv.set(bus, 0, 1);
    double softest = 1 / STIFF / largestFlow;
    for (int k = 0; k < children.size(bus); k++) {
      int child = children.get(bus, k);
      double softness = Math.abs(parentDv.slope[child]) / power(child);
      if (softness < softest) {
        softest = softness;
        pivot[bus] = child;
        dv.set(bus, parentDv.base[child], parentDv.slope[child]);
      }
    }
  }

  /** Finds the steps in p and q that balance the bus. */
  private void balance(FlowState state, int bus, double share) {
    double errorP = share * flow.demandP[bus] + flow.shuntP[bus] * state.v[bus] - state.p[bus];
    double errorQ = share * flow.demandQ[bus] + flow.shuntQ[bus] * state.v[bus] - state.q[bus];
    dp.set(bus, flow.shuntP[bus] * dv.base[bus], flow.shuntP[bus] * dv.slope[bus]);
    dq.set(bus, flow.shuntQ[bus] * dv.base[bus], flow.shuntQ[bus] * dv.slope[bus]);
    for (int k = 0; k < children.size(bus); k++) {
      int child = children.get(bus, k);
      errorP += state.at(flow.link[child].sentP(), child);
      errorQ += state.at(flow.link[child].sentQ(), child);
      double base = childBase(bus, child);
      double slope = childSlope(bus, child);
      dp.base[bus] += sentP.at(child, base);
      dq.base[bus] += sentQ.at(child, base);
      dp.slope[bus] += sentP.slope[child] * slope;
      dq.slope[bus] += sentQ.slope[child] * slope;
    }
    dp.base[bus] += errorP;
    powerError = Math.max(powerError, Math.abs(errorP));
    if (flow.isHeld(bus)) {
      dq.set(bus, 0, 1);
    } else {
      dq.base[bus] += errorQ;
      powerError = Math.max(powerError, Math.abs(errorQ));
    }
  }

  /**
   * A child's parameter where its bus's is 0. Of two devices that pin one voltage, the second keeps
   * the reactive power that it has: no great flow is spent on a gap that is only rounding.
   */
  private double childBase(int bus, int child) {
    if (child == pivot[bus] || parentDv.slope[child] == 0) {
      return 0;
    }
    double gap = dv.base[bus] - parentDv.base[child];
    double step = gap / parentDv.slope[child];
    boolean rounding = Math.abs(gap) < TOLERANCE && Math.abs(step) * power(child) > largestFlow;
    return rounding ? 0 : step;
  }

  /** The power that a unit of the child's parameter draws from its parent. */
  private double power(int child) {
    return Math.abs(sentP.slope[child]) + Math.abs(sentQ.slope[child]);
  }

  private double childSlope(int bus, int child) {
    if (child == pivot[bus]) {
      return 1;
    }
    return parentDv.slope[child] == 0 ? 0 : dv.slope[bus] / parentDv.slope[child];
  }

  /** Carries the bus's line of steps through one of its link's functions. */
  private void carry(FlowState state, int bus, Link.Form form, Lines result, double error) {
    double v = state.v[bus];
    double p = state.p[bus];
    double q = state.q[bus];
    result.set(
        bus,
        error + form.change(v, p, q, dv.base[bus], dp.base[bus], dq.base[bus]),
        form.change(v, p, q, dv.slope[bus], dp.slope[bus], dq.slope[bus]));
  }

  /** The sweep from the root. The step is shortened to keep every voltage positive. */
  private void advance(FlowState state) {
    double length = 1;
    for (int position = 0; position < tree.liveCount(); position++) {
      int bus = tree.busAt(position);
      int parent = tree.parent(bus);
      t[bus] = parent < 0 ? 0 : childBase(parent, bus) + childSlope(parent, bus) * t[parent];
      double fall = -dv.at(bus, t[bus]);
      if (length * fall > GREATEST_FALL * state.v[bus]) {
        length = GREATEST_FALL * state.v[bus] / fall;
      }
    }
    for (int position = 0; position < tree.liveCount(); position++) {
      int bus = tree.busAt(position);
      state.v[bus] += length * dv.at(bus, t[bus]);
      state.p[bus] += length * dp.at(bus, t[bus]);
      state.q[bus] += length * dq.at(bus, t[bus]);
    }
  }
}
