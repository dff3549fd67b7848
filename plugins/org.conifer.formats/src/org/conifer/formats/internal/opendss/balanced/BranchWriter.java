package org.conifer.formats.internal.opendss.balanced;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.conifer.formats.internal.imports.Notes;
import org.conifer.formats.internal.opendss.circuit.CircuitElement;
import org.conifer.formats.internal.opendss.circuit.DssLine;
import org.conifer.formats.internal.opendss.circuit.LengthUnit;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Conductor;
import org.conifer.model.feeder.FeederFactory;
import org.conifer.model.feeder.Line;
import org.conifer.model.feeder.Quantity;
import org.conifer.model.feeder.Transformer;
import org.conifer.model.internal.units.Amounts;
import org.jspecify.annotations.Nullable;

/** Writes links as lines, switches, transformers and regulators, in units that people use. */
final class BranchWriter {
  /** A switch that drops less voltage than this, per unit, with the whole load is ideal. */
  private static final double IDEAL_DROP = 5e-6;

  private static final FeederFactory FACTORY = FeederFactory.eINSTANCE;

  private final Draft draft;
  private final BusTable table;
  private final IntFunction<Bus> buses;
  private final Notes notes;
  private final double loadMva;
  private final Map<Link.PerLength, Conductor> conductors = new HashMap<>();

  BranchWriter(Draft draft, BusTable table, IntFunction<Bus> buses, Notes notes, double loadMva) {
    this.draft = draft;
    this.table = table;
    this.buses = buses;
    this.notes = notes;
    this.loadMva = loadMva;
  }

  void write(Link link) {
    CircuitElement element = link.element();
    Link.Unit unit = link.unit();
    double fromKv = table.get(link.from()).baseKv;
    double toKv = table.get(link.to()).baseKv;
    if (unit == null && fromKv != toKv) {
      // An open tie between trees whose bases differ: a branch that changes the base alone.
      unit = new Link.Unit(Ratio.ONE, 0, 1, Double.POSITIVE_INFINITY, false);
    }
    Branch branch = unit != null ? transformer(link, unit, fromKv, toKv) : line(link, toKv);
    branch.setFrom(buses.apply(link.from()));
    branch.setTo(buses.apply(link.to()));
    branch.setOpen(!link.isClosed());
    draft.add(branch, link.name(), element);
    if (link.isClosed() && Double.isInfinite(link.maxCurrent()) && branch.getRating() == null) {
      notes.add(Remarks.UNRATED, element.fullName(), element.location());
    }
  }

  private Branch line(Link link, double kv) {
    DssLine source = link.element() instanceof DssLine line ? line : null;
    Link.PerLength perLength = link.perLength();
    if (source != null && source.isSwitch() && link.impedance().abs() * loadMva < IDEAL_DROP) {
      notes.add(Remarks.IDEAL_SWITCH, source.fullName(), source.location());
      Branch ideal = FACTORY.createSwitch();
      ideal.setAmpacity(amps(link, kv));
      return ideal;
    }
    if (source != null && perLength != null && !source.isSwitch() && source.multiplier() > 0) {
      Line line = FACTORY.createLine();
      line.setConductor(conductors.computeIfAbsent(perLength, key -> conductor(key, source)));
      LengthUnit unit = source.lengthUnit();
      double length = source.multiplier() * perLength.unit().in(unit);
      line.setLength(
          Amounts.quantity(Amounts.tidy(length * unit.in(usual(unit))), usual(unit).symbol()));
      return line;
    }
    boolean isSwitch = link.impedance().isZero() || (source != null && source.isSwitch());
    Branch branch = isSwitch ? FACTORY.createSwitch() : FACTORY.createLine();
    branch.setR(Draft.quantity(link.impedance().re() * kv * kv, "ohm"));
    branch.setX(Draft.quantity(link.impedance().im() * kv * kv, "ohm"));
    branch.setCharging(Draft.optional(1e6 * link.admittance().im() / (kv * kv), "uS"));
    branch.setAmpacity(amps(link, kv));
    return branch;
  }

  private static @Nullable Quantity amps(Link link, double kv) {
    return Draft.optional(link.maxCurrent() * 1000 / (Math.sqrt(3) * kv), "A");
  }

  /** Metres in place of the units that the language lacks. */
  private static LengthUnit usual(LengthUnit unit) {
    return unit.metres() < LengthUnit.FOOT.metres() ? LengthUnit.METRE : unit;
  }

  private Conductor conductor(Link.PerLength values, DssLine first) {
    LengthUnit unit =
        switch (usual(values.unit())) {
          case METRE -> LengthUnit.KILOMETRE;
          case FOOT -> LengthUnit.KILOFOOT;
          default -> values.unit();
        };
    double factor = unit.in(values.unit());
    Conductor conductor = FACTORY.createConductor();
    conductor.setR(Draft.quantity(values.ohms().re() * factor, "ohm/" + unit.symbol()));
    conductor.setX(Draft.quantity(values.ohms().im() * factor, "ohm/" + unit.symbol()));
    conductor.setCharging(Draft.optional(values.nanofarads() * factor, "nF/" + unit.symbol()));
    conductor.setAmpacity(Draft.optional(values.amps(), "A"));
    draft.add(conductor, values.code(), first.location());
    return conductor;
  }

  private Branch transformer(Link link, Link.Unit unit, double fromKv, double toKv) {
    Ratio ratio = link.unit() == null ? Ratio.fixed(toKv / fromKv) : unit.ratio();
    Transformer transformer =
        ratio.isFree() ? FACTORY.createRegulator() : FACTORY.createTransformer();
    transformer.setBasePower(Draft.quantity(unit.sizeMva() * 1000, "kVA"));
    transformer.setR(Draft.quantity(100 * link.impedance().re() * unit.sizeMva(), "%"));
    transformer.setX(Draft.quantity(100 * link.impedance().im() * unit.sizeMva(), "%"));
    transformer.setNoLoadLoss(Draft.optional(1000 * link.admittance().re(), "kW"));
    if (link.admittance().im() > 0) {
      transformer.setCharging(Draft.quantity(1000 * link.admittance().im(), "kvar"));
    } else {
      transformer.setMagnetizing(Draft.optional(-1000 * link.admittance().im(), "kvar"));
    }
    transformer.setShift(Draft.optional(unit.shiftDegrees(), "deg"));
    transformer.setRating(Draft.optional(unit.maxPower() * 1000, "kVA"));
    transformer.setAmpacity(amps(link, toKv));
    if (ratio.isFree()) {
      transformer.setRatio(Amounts.range(Draft.round(ratio.low()), Draft.round(ratio.high()), ""));
      transformer.setSetRatio(Draft.quantity(ratio.set(), ""));
      notes.add(Remarks.REGULATOR, link.name(), link.element().location());
    } else if (Draft.round(ratio.set()) != 1) {
      transformer.setRatio(Draft.quantity(ratio.set(), ""));
    }
    return transformer;
  }
}
