package org.conifer.formats.internal.opendss.balanced;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.conifer.formats.internal.opendss.circuit.Circuit;
import org.conifer.formats.internal.opendss.circuit.DssClass;
import org.conifer.formats.internal.opendss.circuit.DssObject;
import org.conifer.formats.internal.opendss.circuit.DssTransformer;
import org.conifer.formats.internal.opendss.circuit.RegControl;
import org.conifer.formats.internal.opendss.circuit.Terminal;
import org.conifer.formats.internal.opendss.circuit.Winding;
import org.conifer.grid.internal.Complex;
import org.conifer.model.InputException;

/** Turns transformers into legs between buses. */
final class Transformers {
  private static final double ROOT_3 = Math.sqrt(3);
  private static final int ALL_PHASES = 7;

  /** A lone winding between two phases is a two-wire service if it has no more kV than this. */
  private static final double SERVICE_KV = 0.6;

  private final Circuit circuit;
  private final BusTable buses;

  /** The winding, counted from 0, whose tap a control moves. */
  private final IdentityHashMap<DssTransformer, Integer> regulated = new IdentityHashMap<>();

  /** By bus, the phases that single-phase secondaries feed. */
  private final Map<Integer, Integer> fedPhases = new HashMap<>();

  private final List<Leg> legs = new ArrayList<>();

  private Transformers(Circuit circuit, BusTable buses) {
    this.circuit = circuit;
    this.buses = buses;
  }

  /** The legs of transformers, all of whose buses are in the table. */
  static List<Leg> legs(List<DssTransformer> transformers, Circuit circuit, BusTable buses)
      throws InputException {
    Transformers reduction = new Transformers(circuit, buses);
    for (DssObject object : circuit.all(DssClass.REG_CONTROL)) {
      if (object instanceof RegControl control && control.acts(circuit)) {
        reduction.regulated.put(control.transformer(circuit), control.tapWinding() - 1);
      }
    }
    for (DssTransformer t : transformers) {
      for (int w = 1; t.phases() == 1 && t.conducts() && w < t.windings().size(); w++) {
        reduction.fedPhases.merge(reduction.bus(t, w), phases(t, w), (a, b) -> a | b);
      }
    }
    for (DssTransformer transformer : transformers) {
      reduction.add(transformer);
    }
    return reduction.legs;
  }

  private void add(DssTransformer t) throws InputException {
    int count = t.windings().size();
    if (count > 3) {
      if (t.isEnabled()) {
        circuit.notes().add(Remarks.MANY_WINDINGS, t.fullName(), t.location());
      }
    } else if (bus(t, 0) == bus(t, 1) && (count == 2 || bus(t, 0) == bus(t, 2))) {
      circuit.notes().add(Remarks.NO_PHASE, t.fullName(), t.location());
    } else if (count == 2) {
      addPair(t, 0, 1, end(t, 1), t.starImpedance(0).plus(t.starImpedance(1)));
    } else if (bus(t, 1) == bus(t, 2)) {
      addHalves(t);
    } else if (bus(t, 0) == bus(t, 1) || bus(t, 0) == bus(t, 2)) {
      int other = bus(t, 0) == bus(t, 1) ? 2 : 1;
      Complex halves = t.starImpedance(0).plus(t.starImpedance(3 - other)).times(0.25);
      addPair(t, 0, other, end(t, other), halves.plus(t.starImpedance(other)));
    } else {
      addStar(t);
    }
  }

  private void addPair(DssTransformer t, int first, int second, Leg.End to, Complex impedance) {
    if (to.splitPhase()) {
      circuit.notes().add(Remarks.CENTRE_TAP, t.fullName(), t.location());
    }
    legs.add(
        new Leg(
            t,
            t.name(),
            end(t, first),
            to,
            phases(t, first),
            impedance,
            t.coreAdmittance(),
            shift(t, second),
            t.ratingKva()));
  }

  /** Two secondaries on one bus each carry half of the power, and so a quarter of the loss. */
  private void addHalves(DssTransformer t) {
    Leg.End half = end(t, 1);
    Leg.End to = half;
    if (t.phases() == 1 && phases(t, 1) != phases(t, 2)) {
      double kv = t.windings().get(1).kv();
      boolean fourWireDelta = fedPhases.getOrDefault(half.bus(), 0) == ALL_PHASES;
      to =
          new Leg.End(
              half.bus(), kv * (fourWireDelta ? 2 : ROOT_3), half.tap(), wiring(!fourWireDelta));
    }
    Complex halves = t.starImpedance(1).plus(t.starImpedance(2)).times(0.25);
    addPair(t, 0, 1, to, t.starImpedance(0).plus(halves));
  }

  /** The units of a bank share one star point, so that they can merge. */
  private void addStar(DssTransformer t) throws InputException {
    if (!t.isEnabled()) {
      circuit.notes().add(Remarks.DISABLED, t.fullName(), t.location());
      return;
    }
    String key = bus(t, 0) + "." + bus(t, 1) + "." + bus(t, 2);
    key += t.phases() == 3 ? "." + t.name() : "";
    Leg.End first = end(t, 0);
    int point = buses.add(key, t.name() + "_star", t.location());
    Leg.End star = new Leg.End(point, first.kv(), Ratio.ONE, Leg.Wiring.PLAIN);
    int phases = phases(t, 0);
    Complex core = t.coreAdmittance();
    legs.add(new Leg(t, t.name(), first, star, phases, t.starImpedance(0), core, 0, t.ratingKva()));
    for (int w = 1; w < 3; w++) {
      legs.add(
          new Leg(
              t,
              t.name() + "_" + (w + 1),
              star,
              end(t, w),
              phases,
              t.starImpedance(w),
              Complex.ZERO,
              shift(t, w),
              Double.POSITIVE_INFINITY));
    }
    circuit.notes().add(Remarks.STAR, t.fullName(), t.location());
  }

  private Leg.End end(DssTransformer t, int index) {
    Winding winding = t.windings().get(index);
    Ratio tap =
        regulated.getOrDefault(t, -1) == index && winding.minTap() < winding.maxTap()
            ? new Ratio(winding.minTap(), winding.tap(), winding.maxTap())
            : Ratio.fixed(winding.tap());
    int bus = bus(t, index);
    if (t.phases() > 1) {
      return new Leg.End(bus, winding.kv(), tap, Leg.Wiring.PLAIN);
    }
    if (Integer.bitCount(phases(t, index)) < 2) {
      return new Leg.End(bus, winding.kv() * ROOT_3, tap, Leg.Wiring.PLAIN);
    }
    boolean service =
        index > 0
            && winding.kv() <= SERVICE_KV
            && winding.kv() < t.windings().get(0).kv()
            && fedPhases.getOrDefault(bus, 0) != ALL_PHASES;
    return new Leg.End(bus, winding.kv() * (service ? ROOT_3 / 2 : 1), tap, wiring(service));
  }

  private static Leg.Wiring wiring(boolean splitPhase) {
    return splitPhase ? Leg.Wiring.SPLIT_PHASE : Leg.Wiring.ACROSS_PHASES;
  }

  /** Between delta and wye, the lower voltage lags by 30 degrees unless the script says lead. */
  private static double shift(DssTransformer t, int index) {
    Winding first = t.windings().get(0);
    Winding other = t.windings().get(index);
    if (t.phases() != 3 || first.delta() == other.delta()) {
      return 0;
    }
    return (first.kv() >= other.kv()) == t.lowSideLeads() ? -30 : 30;
  }

  private int bus(DssTransformer t, int winding) {
    return buses.find(t.terminal(winding + 1));
  }

  /** The phases at a winding's ends. */
  private static int phases(DssTransformer t, int winding) {
    Terminal terminal = Objects.requireNonNull(t.terminal(winding + 1));
    return terminal.phaseMask(t.phases() == 1 ? 2 : t.phases(), t.phases());
  }
}
