package org.conifer.opf.internal.relax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.conifer.conic.internal.Affine;
import org.conifer.conic.internal.ConeProgram;
import org.conifer.conic.internal.Solution;
import org.conifer.grid.Admittance;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.grid.internal.Groups;
import org.conifer.grid.internal.Topology;
import org.conifer.opf.Limit;
import org.conifer.opf.Prices;

/**
 * The cone relaxation of a network, in branch-flow form: see {@link Feed}. It equals the 2x2
 * semidefinite form of Lavaei, Tse and Zhang, section IV.
 *
 * <p>At each bus, what its devices, shunts and branches draw sums to 0, so the multiplier of that
 * balance is the price. Unknowns are declared leaves first, and each equation follows the variable
 * that it determines. Then the factors have no fill beyond one bus and its parent, and no pivot
 * depends on the smallest eigenvalue of a cone's scaling, which rounding destroys.
 */
public final class Relaxation {
  /** About how far from the optimum the start is, in the units of {@link Scale}. */
  public static final double START_GAP = 0.3;

  /** With soft limits, loss at this price keeps the cones tight where nothing else does. */
  private static final double LOSS_PRICE_WHEN_SOFT = 1e-4;

  private static final double VOLTAGE_MARGIN = 0.05;

  final Network network;
  final Topology topology;
  final Scale scale;
  final ConeProgram program;
  final Dispatch dispatch;

  /** The squared voltage of each bus, and its balances. */
  final int[] voltage;

  final int[] balanceP;
  final int[] balanceQ;

  /** Of each live bus but the roots, leaves first. */
  final List<Feed> feeds;

  private final List<Feed> arcs;
  private final Slacks slacks;
  private final BranchLimitLaws limits;
  private final Affine row = new Affine();

  public Relaxation(Network network, Topology topology, Scale scale) {
    this(network, topology, scale, Map.of());
  }

  /**
   * A relaxation in which some limits may be passed, and the price of that is minimised.
   *
   * @param softLimits the price of passing each, by a squared per-unit voltage, a radian or a power
   *     in the units of the scale; if there are none, the network's own goal holds
   */
  public Relaxation(
      Network network, Topology topology, Scale scale, Map<Limit, Double> softLimits) {
    this.network = network;
    this.topology = topology;
    this.scale = scale;
    program =
        new ConeProgram(7 * topology.liveCount() + network.devices().size() + softLimits.size());
    slacks = new Slacks(program, softLimits);
    dispatch = new Dispatch(network, program, scale, slacks);
    voltage = new int[network.buses().size()];
    balanceP = new int[voltage.length];
    balanceQ = new int[voltage.length];
    limits = new BranchLimitLaws(program, slacks, scale.power(), voltage);
    feeds = new ArrayList<>(topology.liveCount());
    arcs = new ArrayList<>(topology.liveCount());
    for (int position = topology.liveCount() - 1; position >= 0; position--) {
      declare(topology.busAt(position));
    }
    for (int position = topology.liveCount() - 1; position >= 0; position--) {
      connectEquipment(topology.busAt(position));
    }

    for (Feed feed : feeds) {
      connectTap(feed);
      addOhmsLaw(feed);

      connectBranches(feed);
    }
    StartingPoint.set(this);
  }

  private void declare(int bus) {
    for (int k = 0; k < topology.devices().size(bus); k++) {
      dispatch.declare(topology.devices().get(bus, k));
    }
    if (topology.parent(bus) < 0) {
      balanceP[bus] = program.addEquation();
      balanceQ[bus] = network.reactiveIgnored() ? Feed.NONE : program.addEquation();
      voltage[bus] = declareVoltage(bus);
      return;
    }
    for (int k = 0; k < topology.feeding().size(bus); k++) {
      int index = topology.feeding().get(bus, k);
      limits.declare(index, network.branches().get(index).limits());
    }
    Feed feed = new Feed(network, topology.feeding(), bus, topology.parent(bus), scale.power());
    feed.p = program.addFreeVariable();
    balanceP[bus] = program.addEquation();
    feed.q = program.addFreeVariable();
    balanceQ[bus] = network.reactiveIgnored() ? Feed.NONE : program.addEquation();
    voltage[bus] = declareVoltage(bus);
    feed.u = voltage[bus];
    if (feed.isRegulated() && feed.tapAtParent()) {
      feed.a = program.addVariable(0, Double.POSITIVE_INFINITY);
    } else if (feed.isRegulated()) {
      feed.u = program.addVariable(0, Double.POSITIVE_INFINITY);
    }
    if (feed.z > 0) {
      // With u fixed, the drop determines m; otherwise it determines u.
      boolean lossFirst = program.lower(feed.u) == program.upper(feed.u);
      feed.m = lossFirst ? program.addFreeVariable() : Feed.NONE;
      feed.drop = program.addEquation();
      feed.m = lossFirst ? feed.m : program.addFreeVariable();
      arcs.add(feed);
    } else {
      feed.drop = program.addEquation();
    }
    feeds.add(feed);
  }

  private int declareVoltage(int bus) {
    Interval limits = network.buses().get(bus).voltage();
    double low = limits.low() > 0 ? limits.low() * limits.low() : 0;
    double high = Math.copySign(limits.high() * limits.high(), limits.high());
    boolean softLow = slacks.isSoft(Limit.Kind.VOLTAGE_MIN, bus);
    boolean softHigh = slacks.isSoft(Limit.Kind.VOLTAGE_MAX, bus);
    int v = program.addVariable(softLow ? 0 : low, softHigh ? Double.POSITIVE_INFINITY : high);
    if (softLow) {
      program.addInequality(
          slacks.add(1, Limit.Kind.VOLTAGE_MIN, bus, row.reset(-low).plus(1, v)), VOLTAGE_MARGIN);
    }
    if (softHigh) {
      program.addInequality(
          slacks.add(1, Limit.Kind.VOLTAGE_MAX, bus, row.reset(high).plus(-1, v)), VOLTAGE_MARGIN);
    }
    return v;
  }

  private void connectEquipment(int bus) {
    for (int k = 0; k < topology.devices().size(bus); k++) {
      dispatch.connect(topology.devices().get(bus, k), balanceP[bus], balanceQ[bus]);
    }
    for (int k = 0; k < topology.shunts().size(bus); k++) {
      Admittance shunt = network.shunts().get(topology.shunts().get(bus, k)).admittance();
      program.addTerm(balanceP[bus], shunt.g() / scale.power(), voltage[bus]);
      if (!network.reactiveIgnored()) {
        program.addTerm(balanceQ[bus], -shunt.b() / scale.power(), voltage[bus]);
      }
    }
  }

  /**
   * A fixed ratio scales a bus's voltage. A range leaves the inner voltage between two scalings.
   */
  private void connectTap(Feed feed) {
    Interval ratio = feed.branch.tap().ratio();
    if (feed.a == Feed.NONE) {
      feed.a = voltage[feed.parent];
    }
    if (feed.isRegulated()) {
      int inner = feed.tapAtParent() ? feed.a : feed.u;
      int outer = voltage[feed.branch.from()];
      double margin = (ratio.high() - ratio.low()) / 2;
      program.addInequality(
          row.reset(0).plus(1, outer).plus(-ratio.low() * ratio.low(), inner), margin);
      program.addInequality(
          row.reset(0).plus(-1, outer).plus(ratio.high() * ratio.high(), inner), margin);
    } else {
      feed.aScale = feed.toA(ratio.low()).absSquared();
      feed.uScale = feed.toU(ratio.low()).absSquared();
    }
  }

  private void addOhmsLaw(Feed feed) {
    // Between fixed voltages only terms of the size of z are left, so the equation is scaled up.
    boolean pinned =
        program.lower(feed.a) == program.upper(feed.a)
            && program.lower(feed.u) == program.upper(feed.u);
    double factor = pinned && feed.z > 0 ? 1 / feed.z : 1;
    feed.addToEquation(
        new Form(-factor, factor, 2 * factor * feed.r, 2 * factor * feed.x, factor * feed.z),
        program,
        feed.drop);
    if (feed.m != Feed.NONE) {
      double root = Math.sqrt(feed.z);
      program.addConeRow(row.reset(0).plus(feed.uScale / 2, feed.u));
      program.addConeRow(row.reset(0).plus(1, feed.m));
      program.addConeRow(row.reset(0).plus(root, feed.p));
      program.addConeRow(row.reset(0).plus(root, feed.q));
      feed.cone = program.endCone();
    }
  }

  private void connectBranches(Feed feed) {
    Groups feeding = topology.feeding();
    Form busP = Form.ZERO;
    Form busQ = Form.ZERO;
    Form parentP = Form.ZERO;
    Form parentQ = Form.ZERO;
    for (int k = 0; k < feeding.size(feed.bus); k++) {
      int index = feeding.get(feed.bus, k);
      BranchForms forms =
          new BranchForms(feed, index, network.branches().get(index), scale.power());
      busP = busP.plus(1, forms.busP());
      busQ = busQ.plus(1, forms.busQ());
      parentP = parentP.plus(1, forms.parentP());
      parentQ = parentQ.plus(1, forms.parentQ());
      limits.add(feed, index, forms);
    }
    feed.addToEquation(busP, program, balanceP[feed.bus]);
    feed.addToEquation(parentP, program, balanceP[feed.parent]);
    if (!network.reactiveIgnored()) {
      feed.addToEquation(busQ, program, balanceQ[feed.bus]);
      feed.addToEquation(parentQ, program, balanceQ[feed.parent]);
    }
    if (slacks.isEmpty() && network.goal() == Network.Goal.LOSS) {
      feed.addToObjective(busP.plus(1, parentP), program);
    }
    if (!slacks.isEmpty() && feed.m != Feed.NONE) {
      program.addCost(feed.m, LOSS_PRICE_WHEN_SOFT, 0);
    }
  }

  public Network network() {
    return network;
  }

  public Topology topology() {
    return topology;
  }

  public Scale scale() {
    return scale;
  }

  /** Shared: copy it before changing it. */
  public ConeProgram program() {
    return program;
  }

  /** The feeds that have a cone, leaves first. Where all those cones are tight, physics holds. */
  public List<Feed> arcs() {
    return arcs;
  }

  /** Whether the objective is the price of passing soft limits, not the network's own. */
  public boolean hasSoftLimits() {
    return !slacks.isEmpty();
  }

  public boolean isSoft(Limit.Kind kind, int index) {
    return slacks.isSoft(kind, index);
  }

  /** The sum of the phantom losses of a solution, relative to the feeder's size. */
  public double phantomLoss(Solution solution) {
    double sum = 0;
    for (Feed arc : arcs) {
      sum += Math.abs(arc.phantomLoss(solution));
    }
    return sum;
  }

  /** The power that a solution sends through the feeder, relative to the guess at its size. */
  public double throughput(Solution solution) {
    IntToDoubleFunction values = solution::value;
    double sum = 0;
    for (int d = 0; d < network.devices().size(); d++) {
      if (topology.isLive(network.devices().get(d).bus())) {
        sum += Math.abs(dispatch.p(d, values)) + Math.abs(dispatch.q(d, values));
      }
    }
    return sum / 2;
  }

  public Prices prices(Solution solution) {
    double perMw = scale.money() / (scale.power() * network.baseMva());
    double[] active = new double[voltage.length];
    double[] reactive = new double[voltage.length];
    for (int bus = 0; bus < voltage.length; bus++) {
      boolean live = topology.isLive(bus);
      active[bus] = live ? perMw * solution.value(balanceP[bus]) : Double.NaN;
      reactive[bus] =
          !live
              ? Double.NaN
              : network.reactiveIgnored() ? 0 : perMw * solution.value(balanceQ[bus]);
    }
    return new BusPrices(active, reactive);
  }
}
