package org.conifer.diagram.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.conifer.diagram.internal.layout.Layout;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Device;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.FeederFactory;
import org.conifer.model.feeder.Line;
import org.conifer.model.feeder.Load;
import org.conifer.model.feeder.Position;
import org.conifer.model.feeder.Source;
import org.conifer.model.internal.Analysis;
import org.conifer.model.internal.units.Amounts;
import org.conifer.opf.Opf;
import org.conifer.opf.SolveOptions;
import org.conifer.report.internal.Results;

/** Builds 10 kV feeders whose first bus, B0, is held at 1 pu by a source that costs 20 per MWh. */
final class Builder {
  static final FeederFactory MAKE = FeederFactory.eINSTANCE;

  final Feeder feeder = MAKE.createFeeder();
  final List<Bus> buses = new ArrayList<>();
  final Source source = MAKE.createSource();

  Builder() {
    feeder.setBaseVoltage(Amounts.quantity(10, "kV"));
    feeder.setVoltage(Amounts.range(0.9, 1.1, "pu"));
    bus().setVoltage(Amounts.quantity(1, "pu"));
    source.setCost(MAKE.createCost());
    source.getCost().getTerms().add(Amounts.quantity(20, "/MWh"));
    attach(source, 0);
  }

  /** A line of 0.05 + j0.05 pu to a load; see the tests for its closed-form figures. */
  static Builder twoBuses(double megawatts, double megavars) {
    Builder builder = new Builder();
    builder.bus();
    builder.line(0, 1, 5);
    builder.load(1, megawatts, megavars);
    return builder;
  }

  /** A solvable tree, in which each bus continues the last one with the given chance. */
  static Builder tree(int size, double chain, Random random) {
    Builder builder = new Builder();
    for (int bus = 1; bus < size; bus++) {
      builder.bus();
      int parent = random.nextDouble() < chain ? bus - 1 : random.nextInt(bus);
      boolean reversed = random.nextInt(5) == 0;
      builder
          .line(reversed ? bus : parent, reversed ? parent : bus, 3.0 / size)
          .setRating(Amounts.quantity(5, "MVA"));
      for (int loads = random.nextInt(7) / 3; loads > 0; loads--) {
        builder.load(bus, random.nextDouble() / size, random.nextDouble() / size / 3);
      }
    }
    return builder;
  }

  Bus bus() {
    Bus bus = add(MAKE.createBus(), "B" + buses.size());
    buses.add(bus);
    return bus;
  }

  Line line(int from, int to, double ohms) {
    Line line = join(MAKE.createLine(), from, to);
    line.setR(Amounts.quantity(ohms, "ohm"));
    line.setX(Amounts.quantity(ohms, "ohm"));
    return line;
  }

  Load load(int bus, double megawatts, double megavars) {
    Load load = attach(MAKE.createLoad(), bus);
    load.setP(Amounts.quantity(megawatts, "MW"));
    load.setQ(Amounts.quantity(megavars, "Mvar"));
    return load;
  }

  <T extends Branch> T join(T branch, int from, int to) {
    branch.setFrom(buses.get(from));
    branch.setTo(buses.get(to));
    return add(branch, "L" + feeder.getElements().size());
  }

  <T extends Device> T attach(T device, int bus) {
    device.setBus(buses.get(bus));
    return add(device, "D" + feeder.getElements().size());
  }

  void place(int bus, double x, double y) {
    Position position = MAKE.createPosition();
    position.setX(x);
    position.setY(y);
    buses.get(bus).setPosition(position);
  }

  <T> T first(Class<T> kind) {
    return feeder.getElements().stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .findFirst()
        .orElseThrow();
  }

  private <T extends Element> T add(T element, String name) {
    element.setName(name);
    feeder.getElements().add(element);
    return element;
  }

  Results solve() {
    Analysis analysis = Analysis.of(feeder);
    return Results.of(analysis, Opf.solve(analysis.network().orElseThrow(), SolveOptions.DEFAULT));
  }

  OneLine draw() {
    return draw(Optional.empty(), false, Colouring.ANGLE_MARGIN);
  }

  OneLine drawSolved(Colouring colouring) {
    return draw(Optional.of(solve()), false, colouring);
  }

  OneLine draw(Optional<Results> results, boolean stale, Colouring colouring) {
    return new OneLine(
        Layout.of(feeder), new Facts(Analysis.of(feeder), results, stale), colouring);
  }
}
