package org.conifer.opf.internal.relax;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.conifer.conic.internal.ConeProgram;
import org.conifer.grid.Cost;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.opf.Limit;

/**
 * The devices in the relaxation. A device's active power is a constant plus its pieces: none if it
 * is fixed, one if its cost is a polynomial, and one for each segment of a piecewise cost, which
 * convexity fills in order. Past a soft limit, the limit's slack supplies the rest.
 */
final class Dispatch {
  /** A range wider than this many times the feeder's size says nothing about where to start. */
  private static final double WIDE = 2;

  private static final double START_MARGIN = 0.1;

  private final Network network;
  private final List<Device> devices;
  private final ConeProgram program;
  private final Scale scale;
  private final Slacks slacks;
  private final boolean priced;
  private final double[] constantP;
  private final int[] firstPiece;
  private final int[] endPiece;
  private final int[] reactive;

  Dispatch(Network network, ConeProgram program, Scale scale, Slacks slacks) {
    this.network = network;
    this.program = program;
    this.scale = scale;
    this.slacks = slacks;
    devices = network.devices();
    priced = network.goal() == Network.Goal.COST && slacks.isEmpty();
    constantP = new double[devices.size()];
    firstPiece = new int[devices.size()];
    endPiece = new int[devices.size()];
    reactive = new int[devices.size()];
  }

  /** Declares a device's variables, with their limits and costs. */
  void declare(int d) {
    Device device = devices.get(d);
    double low = device.p().low();
    double high = device.p().high();
    double tie = isTied(device) ? device.qPerP().getAsDouble() : 0;
    if (tie != 0) {
      low = Math.max(low, (tie > 0 ? device.q().low() : device.q().high()) / tie);
      high = Math.min(high, (tie > 0 ? device.q().high() : device.q().low()) / tie);
      if (low > high && low - high <= 1e-9 * Math.abs(high)) {
        low = device.p().clamp(low);
        high = low;
      }
    }
    firstPiece[d] = program.size();
    if (low == high) {
      constantP[d] = low / scale.power();
      program.addConstantCost(priced ? device.cost().at(low) / scale.money() : 0);
    } else if (priced && low < high && device.cost() instanceof Cost.Piecewise curve) {
      declareSegments(d, curve, new Interval(low, high));
    } else {
      int piece = variable(low, high);
      if (priced && device.cost() instanceof Cost.Polynomial cost) {
        requireConvex(device, cost.quadratic() >= 0);
        double perMoney = scale.power() / scale.money();
        program.addCost(
            piece, cost.linear() * perMoney, 2 * cost.quadratic() * scale.power() * perMoney);
        program.addConstantCost(cost.constant() / scale.money());
      }
    }
    endPiece[d] = program.size();
    boolean hasChoice = !network.reactiveIgnored() && !isTied(device) && !device.q().isFixed();
    reactive[d] = hasChoice ? variable(device.q().low(), device.q().high()) : Feed.NONE;
  }

  private boolean isTied(Device device) {
    return device.qPerP().isPresent() && !network.reactiveIgnored();
  }

  /** Each piece is the part of its segment that lies between the power and the anchor. */
  private void declareSegments(int d, Cost.Piecewise curve, Interval range) {
    double anchor = range.clamp(0);
    constantP[d] = anchor / scale.power();
    program.addConstantCost(curve.at(anchor) / scale.money());
    int last = curve.points().size() - 2;
    for (int segment = 0; segment <= last; segment++) {
      double slope = curve.slope(segment);
      requireConvex(
          devices.get(d),
          segment == 0 || slope >= curve.slope(segment - 1) - 1e-6 * Math.abs(slope));
      double left = segment == 0 ? range.low() : range.clamp(curve.points().get(segment).p());
      double right =
          segment == last ? range.high() : range.clamp(curve.points().get(segment + 1).p());
      if (left < right) {
        double nearest = new Interval(left, right).clamp(anchor);
        program.addCost(
            variable(left - nearest, right - nearest), slope * scale.power() / scale.money(), 0);
      }
    }
  }

  private static void requireConvex(Device device, boolean convex) {
    if (!convex) {
      throw new IllegalArgumentException("the cost of " + device.name() + " is not convex");
    }
  }

  private int variable(double lowPu, double highPu) {
    double low = lowPu / scale.power();
    double high = highPu / scale.power();
    int variable = program.addVariable(low, high);
    program.setStart(variable, high - low <= WIDE ? (low + high) / 2 : inside(variable, 0));
    return variable;
  }

  private double inside(int variable, double value) {
    double margin = Math.min(START_MARGIN, (program.upper(variable) - program.lower(variable)) / 4);
    return Math.max(
        program.lower(variable) + margin, Math.min(program.upper(variable) - margin, value));
  }

  /** Adds what a device draws to the balances of its bus. */
  void connect(int d, int balanceP, int balanceQ) {
    Device device = devices.get(d);
    double draws = -device.sign();
    addActive(d, draws, balanceP);
    if (balanceQ == Feed.NONE) {
      return;
    }
    if (isTied(device)) {
      addActive(d, draws * device.qPerP().getAsDouble(), balanceQ);
      return;
    }
    if (reactive[d] == Feed.NONE) {
      program.addConstant(balanceQ, draws * device.q().low() / scale.power());
    } else {
      program.addTerm(balanceQ, draws, reactive[d]);
    }
    addSlack(balanceQ, draws, Limit.Kind.Q_MAX, d);
    addSlack(balanceQ, -draws, Limit.Kind.Q_MIN, d);
  }

  private void addActive(int d, double factor, int equation) {
    program.addConstant(equation, factor * constantP[d]);
    for (int piece = firstPiece[d]; piece < endPiece[d]; piece++) {
      program.addTerm(equation, factor, piece);
    }
    addSlack(equation, factor, Limit.Kind.P_MAX, d);
    addSlack(equation, -factor, Limit.Kind.P_MIN, d);
  }

  private void addSlack(int equation, double factor, Limit.Kind kind, int d) {
    int slack = slacks.of(kind, d);
    if (slack != Feed.NONE) {
      program.addTerm(equation, factor, slack);
    }
  }

  /** A device's active power, in the solver's units, given the values of the variables. */
  double p(int d, IntToDoubleFunction values) {
    double sum =
        constantP[d] + beyond(Limit.Kind.P_MAX, d, values) - beyond(Limit.Kind.P_MIN, d, values);
    for (int piece = firstPiece[d]; piece < endPiece[d]; piece++) {
      sum += within(piece, values);
    }
    return sum;
  }

  double q(int d, IntToDoubleFunction values) {
    Device device = devices.get(d);
    if (device.qPerP().isPresent()) {
      return device.qPerP().getAsDouble() * p(d, values);
    }
    double own =
        reactive[d] == Feed.NONE
            ? device.q().clamp(0) / scale.power()
            : within(reactive[d], values);
    return own + beyond(Limit.Kind.Q_MAX, d, values) - beyond(Limit.Kind.Q_MIN, d, values);
  }

  private double within(int variable, IntToDoubleFunction values) {
    return Math.max(
        program.lower(variable), Math.min(program.upper(variable), values.applyAsDouble(variable)));
  }

  private double beyond(Limit.Kind kind, int d, IntToDoubleFunction values) {
    int slack = slacks.of(kind, d);
    return slack == Feed.NONE ? 0 : within(slack, values);
  }

  /** Moves a source's start towards supplying more, and returns its marginal cost there. */
  double startSource(int d, double moreP, double moreQ) {
    if (reactive[d] != Feed.NONE) {
      program.setStart(reactive[d], inside(reactive[d], program.start(reactive[d]) + moreQ));
    }
    if (firstPiece[d] == endPiece[d]) {
      return 0;
    }
    int piece = endPiece[d] - 1;
    program.setStart(piece, inside(piece, program.start(piece) + moreP));
    return program.linear(piece) + program.curvature(piece) * program.start(piece);
  }
}
