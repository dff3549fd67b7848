package org.conifer.formats.internal.matpower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.conifer.grid.Branch;
import org.conifer.grid.Cost;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.grid.Shunt;
import org.conifer.grid.internal.Topology;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Load;
import org.conifer.model.feeder.PowerDevice;
import org.conifer.model.internal.Analysis;

/** A network rearranged as MATPOWER wants it, per unit: sums at buses, and rows of the rest. */
final class CaseExport {
  /** A branch, closed or not. */
  record BranchRow(Branch branch, boolean closed) {}

  final Network network;
  final List<BranchRow> branches = new ArrayList<>();
  final List<GeneratorRow> generators = new ArrayList<>();

  /** Names of the loads that became generators, and of the shunts that are left out. */
  final List<String> loadsAsGenerators = new ArrayList<>();

  final List<String> shuntsOff = new ArrayList<>();

  final int[] type;
  final double[] pd;
  final double[] qd;
  final double[] gs;
  final double[] bs;

  /** The voltage held in a power flow, or NaN. */
  final double[] held;

  /**
   * The voltage at no load, from which MATPOWER's iterations start. From a flat start they fail
   * where a tap or shift drives a huge current through a small impedance.
   */
  final double[] magnitude;

  final double[] angleRad;

  private final Topology tree;

  /** Rows that carry only reactive power; they go last, so that the rest keep their order. */
  private final List<GeneratorRow> reactiveRows = new ArrayList<>();

  CaseExport(Analysis analysis, Network network) {
    this.network = network;
    tree = new Topology(network);
    int size = network.buses().size();
    type = new int[size];
    pd = new double[size];
    qd = new double[size];
    gs = new double[size];
    bs = new double[size];
    held = new double[size];
    magnitude = new double[size];
    angleRad = new double[size];
    Arrays.fill(magnitude, 1);
    Arrays.fill(held, Double.NaN);
    List<PowerDevice> loads = new ArrayList<>();
    for (Element element : analysis.feeder().getElements()) {
      if (element instanceof org.conifer.model.feeder.Branch branch) {
        addBranch(analysis.perUnit(branch).orElseThrow(), !branch.isOpen());
      } else if (element instanceof Load load) {
        loads.add(load);
      } else if (element instanceof PowerDevice device) {
        addGenerator(analysis.perUnit(device).orElseThrow(), !device.isOff());
      } else if (element instanceof org.conifer.model.feeder.Device shunt && shunt.isOff()) {
        shuntsOff.add(shunt.getName());
      }
    }
    putSourcesFirst();
    for (PowerDevice load : loads) {
      addLoad(analysis.perUnit(load).orElseThrow(), !load.isOff());
    }
    for (Shunt shunt : network.shunts()) {
      gs[shunt.bus()] += shunt.admittance().g();
      bs[shunt.bus()] += shunt.admittance().b();
    }
    generators.addAll(reactiveRows);
    if (network.reactiveIgnored()) {
      freeReactivePower();
    }
    setTypesAndVoltages();
  }

  private void addBranch(Branch branch, boolean closed) {
    branches.add(new BranchRow(branch, closed));
    if (closed) {
      double ratio = branch.tap().setRatio();
      gs[branch.from()] += branch.fromShunt().g() / (ratio * ratio);
      gs[branch.to()] += branch.toShunt().g();
    }
  }

  private void addGenerator(Device device, boolean on) {
    if (on && (Double.isNaN(held[device.bus()]) || isRoot(device.name(), device.bus()))) {
      held[device.bus()] = device.setPoint().voltage().orElse(Double.NaN);
    }
    GeneratorRow row = GeneratorRow.of(device, on);
    if (row.looksDispatchable() && row.qPerP() == 0 && !row.q().equals(GeneratorRow.ZERO)) {
      generators.add(row.withoutReactive());
      reactiveRows.add(
          GeneratorRow.reactiveOnly("Q of " + row.name(), row.bus(), on, row.q(), row.setQ()));
    } else {
      generators.add(row);
    }
  }

  private boolean isRoot(String name, int bus) {
    if (!tree.isLive(bus) || tree.parent(bus) >= 0) {
      return false;
    }
    return network.devices().get(tree.source(bus)).name().equals(name);
  }

  /** MATPOWER takes the first generator at a reference bus for the source. */
  private void putSourcesFirst() {
    int[] first = new int[type.length];
    Arrays.fill(first, -1);
    for (int k = 0; k < generators.size(); k++) {
      GeneratorRow row = generators.get(k);
      if (row.on() && first[row.bus()] < 0) {
        first[row.bus()] = k;
      } else if (row.on() && isRoot(row.name(), row.bus())) {
        generators.set(k, generators.set(first[row.bus()], row));
      }
    }
  }

  private void addLoad(Device load, boolean on) {
    boolean fixed =
        load.p().isFixed()
            && load.q().isFixed()
            && load.p().contains(load.setPoint().p())
            && load.q().contains(load.setPoint().q())
            && isFree(load.cost());
    if (on && fixed) {
      pd[load.bus()] += load.p().low();
      qd[load.bus()] += load.q().low();
    } else {
      loadsAsGenerators.add(load.name());
      addGenerator(load, on);
    }
  }

  static boolean isFree(Cost cost) {
    return cost instanceof Cost.Polynomial terms
        && terms.constant() == 0
        && terms.linear() == 0
        && terms.quadratic() == 0;
  }

  /** Gives each bus that has none a generator of unlimited reactive power. */
  private void freeReactivePower() {
    boolean[] free = new boolean[type.length];
    for (GeneratorRow row : generators) {
      free[row.bus()] |= row.on() && row.qPerP() == 0 && row.q().equals(Interval.ALL);
    }
    for (int bus = 0; bus < free.length; bus++) {
      if (tree.isLive(bus) && !free[bus]) {
        generators.add(GeneratorRow.reactiveOnly("free Q", bus, true, Interval.ALL, 0));
      }
      if (Double.isNaN(held[bus])) {
        held[bus] = network.buses().get(bus).voltage().clamp(1);
      }
    }
  }

  private void setTypesAndVoltages() {
    Arrays.fill(type, BusImport.ISOLATED);
    for (int position = 0; position < tree.liveCount(); position++) {
      int bus = tree.busAt(position);
      if (tree.parent(bus) < 0) {
        type[bus] = BusImport.REFERENCE;
        magnitude[bus] = held[bus];
        angleRad[bus] = network.devices().get(tree.source(bus)).setPoint().angleRad();
      } else {
        type[bus] = Double.isNaN(held[bus]) ? 1 : BusImport.PV;
        Branch feeding = network.branches().get(tree.feeding().get(bus, 0));
        double ratio = feeding.tap().setRatio();
        magnitude[bus] = magnitude[tree.parent(bus)] * (feeding.to() == bus ? 1 / ratio : ratio);
        double shift = feeding.tap().shiftRad();
        angleRad[bus] = angleRad[tree.parent(bus)] + (feeding.to() == bus ? -shift : shift);
      }
    }
  }
}
