package org.conifer.formats.internal.opendss.balanced;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.conifer.formats.internal.opendss.circuit.Circuit;
import org.conifer.formats.internal.opendss.circuit.CircuitElement;
import org.conifer.model.internal.units.Amounts;
import org.jspecify.annotations.Nullable;

/**
 * Gives each bus its base voltage. As in OpenDSS, that is the listed base nearest to its voltage at
 * no load; where none is near, it is the rated voltage of the winding that feeds it.
 */
final class VoltageLevels {
  /** How far a listed base may be from a voltage, as a share of it, to be its base. */
  private static final double NEAR = 0.12;

  /** A way to a neighbour: through a transformer from one end to the other, or along a line. */
  private record Step(int bus, boolean closed, Leg.@Nullable End near, Leg.@Nullable End far) {}

  private final Circuit circuit;
  private final BusTable buses;
  private final List<List<Step>> steps = new ArrayList<>();

  /** Steps through open branches, taken once all that is connected has its base. */
  private final Deque<Runnable> postponed = new ArrayDeque<>();

  VoltageLevels(Circuit circuit, BusTable buses) {
    this.circuit = circuit;
    this.buses = buses;
    for (int i = 0; i < buses.size(); i++) {
      steps.add(new ArrayList<>(2));
    }
  }

  void join(CircuitElement line) {
    int from = buses.find(line.terminal(1));
    int to = buses.find(line.terminal(2));
    steps.get(from).add(new Step(to, line.conducts(), null, null));
    steps.get(to).add(new Step(from, line.conducts(), null, null));
  }

  void join(Leg leg) {
    boolean closed = leg.transformer().conducts();
    steps.get(leg.from().bus()).add(new Step(leg.to().bus(), closed, leg.from(), leg.to()));
    steps.get(leg.to().bus()).add(new Step(leg.from().bus(), closed, leg.to(), leg.from()));
  }

  /** Spreads bases from a bus of a rated voltage, unless it has one already. */
  void spreadFrom(int start, double kv) {
    spread(start, nearestBase(kv, kv), false);
  }

  /** Carries on to the buses that are behind open branches. */
  void spreadPastOpenBranches() {
    while (!postponed.isEmpty()) {
      postponed.remove().run();
    }
  }

  private void spread(int start, double baseKv, boolean splitPhase) {
    Deque<Integer> queue = new ArrayDeque<>();
    assign(start, baseKv, splitPhase, queue);
    while (!queue.isEmpty()) {
      int at = queue.remove();
      BusTable.Entry here = buses.get(at);
      for (Step step : steps.get(at)) {
        if (buses.get(step.bus()).baseKv > 0) {
          continue;
        }
        double kv = baseBeyond(here, step);
        Leg.End far = step.far();
        boolean split = far == null ? here.splitPhase : far.splitPhase();
        if (step.closed()) {
          assign(step.bus(), kv, split, queue);
        } else {
          postponed.add(() -> spread(step.bus(), kv, split));
        }
      }
    }
  }

  private double baseBeyond(BusTable.Entry here, Step step) {
    Leg.End near = step.near();
    Leg.End far = step.far();
    if (near == null || far == null || near.kv() == far.kv()) {
      return here.baseKv;
    }
    Double stated = circuit.baseKv(buses.get(step.bus()).name);
    return stated != null ? stated : nearestBase(here.baseKv * far.kv() / near.kv(), far.kv());
  }

  private void assign(int bus, double baseKv, boolean splitPhase, Deque<Integer> queue) {
    BusTable.Entry entry = buses.get(bus);
    if (entry.baseKv == 0) {
      entry.baseKv = baseKv;
      entry.splitPhase = splitPhase;
      queue.add(bus);
    }
  }

  private double nearestBase(double kv, double ratedKv) {
    double best = Amounts.round(ratedKv, 5);
    double least = NEAR;
    for (double base : circuit.settings().voltageBasesKv) {
      if (Math.abs(1 - kv / base) < least) {
        least = Math.abs(1 - kv / base);
        best = base;
      }
    }
    return best;
  }
}
