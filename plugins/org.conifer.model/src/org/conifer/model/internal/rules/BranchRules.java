package org.conifer.model.internal.rules;

import static org.conifer.model.internal.rules.Findings.name;
import static org.conifer.model.internal.rules.Findings.subject;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.conifer.grid.Admittance;
import org.conifer.grid.Branch.Kind;
import org.conifer.grid.BranchLimits;
import org.conifer.grid.Interval;
import org.conifer.grid.Tap;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Conductor;
import org.conifer.model.feeder.FeederPackage;
import org.conifer.model.feeder.Line;
import org.conifer.model.feeder.Regulator;
import org.conifer.model.feeder.Switch;
import org.conifer.model.feeder.Transformer;
import org.conifer.model.internal.Finding;
import org.conifer.model.internal.Finding.Fix;
import org.conifer.model.internal.rules.Bases.Scale;
import org.conifer.model.internal.units.Amounts;
import org.conifer.model.internal.units.Dimension;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Checks lines, switches, transformers and regulators, and puts them in per unit. */
final class BranchRules {
  private static final FeederPackage MODEL = FeederPackage.eINSTANCE;

  /** Nominal voltages this close, relatively, are one level written with different rounding. */
  private static final double SAME_LEVEL = 1e-3;

  private static final Interval USUAL_REGULATOR = new Interval(0.9, 1.1);

  /** A per-unit ratio outside this is more likely a turns ratio. */
  private static final Interval USUAL_RATIOS = new Interval(0.5, 2);

  private static final Interval RATIOS = new Interval(1e-6, 1e6);

  private record Wire(
      @Nullable Measure r,
      @Nullable Measure x,
      @Nullable Measure charging,
      @Nullable Measure ampacity) {
    static final Wire NONE = new Wire(null, null, null, null);
  }

  private final Inventory inventory;
  private final Findings findings;
  private final Values values;
  private final Bases bases;
  private final BusRules buses;
  private final Map<Conductor, Wire> wires = new HashMap<>();

  BranchRules(Inventory inventory, Findings findings, Values values, Bases bases, BusRules buses) {
    this.inventory = inventory;
    this.findings = findings;
    this.values = values;
    this.bases = bases;
    this.buses = buses;
    for (Conductor conductor : inventory.conductors) {
      wires.put(
          conductor,
          new Wire(
              values.notNegative(conductor, MODEL.getConductor_R()),
              values.value(conductor, MODEL.getConductor_X()),
              values.value(conductor, MODEL.getConductor_Charging()),
              values.positive(conductor, MODEL.getConductor_Ampacity())));
    }
  }

  /** The branch in per unit; after a fault its figures mean nothing. */
  org.conifer.grid.Branch read(Branch branch) {
    checkEnds(branch);
    Scale plain = bases.at(branch, buses.kv(branch.getTo()));
    Measure rating = values.positive(branch, MODEL.getBranch_Rating());
    Scale scale = plain;
    Wire wire = Wire.NONE;
    Tap tap = Tap.NONE;
    double g = 0;
    double b = 0;
    if (branch instanceof Line line) {
      scale = plain.withLength(Bases.orUnknown(values.notNegative(line, MODEL.getLine_Length())));
      wire = wireOf(line);
    } else if (branch instanceof Transformer transformer) {
      scale = ownScale(transformer, rating, plain);
      tap = tap(transformer, plain);
      g = scale.perUnit(values.notNegative(branch, MODEL.getTransformer_NoLoadLoss()), 0);
      b = -scale.value(MODEL.getTransformer_Magnetizing(), 0);
    }
    double r = scale.perUnit(or(values.notNegative(branch, MODEL.getBranch_R()), wire.r()), 0);
    double x = scale.perUnit(or(values.value(branch, MODEL.getBranch_X()), wire.x()), 0);
    b += scale.perUnit(or(values.value(branch, MODEL.getBranch_Charging()), wire.charging()), 0);
    g += scale.perUnit(values.notNegative(branch, MODEL.getBranch_Leakage()), 0);
    checkImpedance(branch);
    Admittance half = g == 0 && b == 0 ? Admittance.NONE : new Admittance(g / 2, b / 2 + 0.0);
    return new org.conifer.grid.Branch(
        Findings.nameOrEmpty(branch),
        kind(branch, tap),
        inventory.indexOf(branch.getFrom()),
        inventory.indexOf(branch.getTo()),
        r,
        x,
        half,
        half,
        tap,
        limits(branch, plain, rating, wire));
  }

  private static @Nullable Measure or(@Nullable Measure own, @Nullable Measure shared) {
    return own != null ? own : shared;
  }

  private static Kind kind(Branch branch, Tap tap) {
    if (branch instanceof Transformer) {
      return branch instanceof Regulator || !tap.ratio().isFixed()
          ? Kind.REGULATOR
          : Kind.TRANSFORMER;
    }
    return branch instanceof Switch ? Kind.SWITCH : Kind.LINE;
  }

  private Wire wireOf(Line line) {
    if (line.getConductor() != null && !wires.containsKey(line.getConductor())) {
      findings.fault();
    }
    return wires.getOrDefault(line.getConductor(), Wire.NONE);
  }

  private void checkEnds(Branch branch) {
    Bus from = branch.getFrom();
    Bus to = branch.getTo();
    if (inventory.indexOf(from) < 0 || inventory.indexOf(to) < 0) {
      findings.fault();
    } else if (from.equals(to)) {
      findings.error(
          "self-loop",
          branch,
          MODEL.getBranch_To(),
          subject(branch) + " starts and ends at " + subject(to) + "; lead it to another bus");
    } else if (!(branch instanceof Transformer) && buses.sound) {
      checkLevels(branch, from, to);
    }
  }

  private void checkLevels(Branch branch, Bus from, Bus to) {
    double fromKv = buses.kv(from);
    double toKv = buses.kv(to);
    if (!(Math.abs(fromKv - toKv) > SAME_LEVEL * Math.max(fromKv, toKv))) {
      return;
    }

    findings.error(
        "voltage-levels",
        branch,
        null,
        subject(branch)
            + " joins "
            + subject(from)
            + " at "
            + level(fromKv)
            + " to "
            + subject(to)
            + " at "
            + level(toKv)
            + "; make it a transformer, or give both buses the same base",
        rebase(to, fromKv),
        rebase(from, toKv));
  }

  private static Fix rebase(Bus bus, double kv) {
    String level = level(kv);
    return new Fix(
        "Give bus " + name(bus) + " base " + level, bus, MODEL.getBus_BaseVoltage(), level);
  }

  private static String level(double kv) {
    return kv < 1 ? Amounts.number(kv * 1e3, 6) + " V" : Amounts.number(kv, 6) + " kV";
  }

  private void checkImpedance(Branch branch) {
    if (branch instanceof Switch
        || branch instanceof Regulator
        || branch.getR() != null
        || branch.getX() != null) {
      return;
    }
    Conductor conductor = branch instanceof Line line ? line.getConductor() : null;
    if (conductor == null
        || (!conductor.eIsProxy() && conductor.getR() == null && conductor.getX() == null)) {
      findings.warning(
          Finding.NO_IMPEDANCE,
          branch,
          null,
          subject(branch)
              + " has no impedance, so it loses nothing; give it r and x"
              + (branch instanceof Line
                  ? " or a conductor that has them, or make it a switch"
                  : ""));
    }
  }

  /** Percent on a transformer refers to its base power, else its rating, else the feeder's base. */
  private Scale ownScale(Transformer transformer, @Nullable Measure rating, Scale plain) {
    Measure base = values.positive(transformer, MODEL.getTransformer_BasePower());
    if (base != null) {
      return plain.withBasePower(base.value());
    }
    if (rating != null && rating.dimension() == Dimension.APPARENT_POWER) {
      return plain.withBasePower(rating.value());
    }
    if (rating != null) {
      return plain.withBasePower(rating.value() * bases.mva());
    }
    boolean atFault =
        transformer.getBasePower() != null
            || (transformer.getRating() != null
                && !Amounts.text(transformer.getRating()).startsWith("Inf"));
    return atFault ? plain.withBasePower(1) : plain;
  }

  private Tap tap(Transformer transformer, Scale scale) {
    EStructuralFeature feature = MODEL.getTransformer_Ratio();
    Interval ratio = scale.range(feature);
    if (ratio == null) {
      ratio = transformer instanceof Regulator ? USUAL_REGULATOR : Interval.of(1);
      if (transformer instanceof Regulator && transformer.getRatio() == null) {
        findings.warning(
            "ratio-assumed",
            transformer,
            null,
            subject(transformer) + " has no ratio, so 0.9 .. 1.1 is assumed; give it its range",
            new Fix("Add ratio 0.9 .. 1.1", transformer, feature, "0.9 .. 1.1"));
      }
    } else if (!RATIOS.contains(ratio.low()) || !RATIOS.contains(ratio.high())) {
      values.outOfRange(transformer, feature, "give finite limits above 0, such as 0.9 .. 1.1");
    } else if (ratio.low() > USUAL_RATIOS.high() || ratio.high() < USUAL_RATIOS.low()) {
      findings.warning(
          "unusual-ratio",
          transformer,
          feature,
          Values.stated(transformer, feature)
              + ", but the ratio is in per unit, and the bases of its buses already set the turns;"
              + " leave it out for the nominal tap",
          new Fix("Remove the ratio", transformer, feature, null));
    }
    Measure set = values.positive(transformer, MODEL.getTransformer_SetRatio());
    return new Tap(
        ratio, scale.perUnit(set, ratio.clamp(1)), scale.value(MODEL.getTransformer_Shift(), 0));
  }

  private BranchLimits limits(Branch branch, Scale scale, @Nullable Measure rating, Wire wire) {
    // "ampacity Inf" on a line lifts the limit of its conductor.
    Measure current =
        branch.getAmpacity() == null
            ? wire.ampacity()
            : values.positive(branch, MODEL.getBranch_Ampacity());
    Measure flow = values.positive(branch, MODEL.getBranch_Flow());
    Measure loss = values.positive(branch, MODEL.getBranch_Loss());
    if (current == null
        && rating == null
        && flow == null
        && loss == null
        && branch.getAngle() == null) {
      return BranchLimits.NONE;
    }
    return new BranchLimits(
        limit(scale, current),
        limit(scale, rating),
        limit(scale, flow),
        limit(scale, loss),
        angle(branch, scale));
  }

  private static OptionalDouble limit(Scale scale, @Nullable Measure measure) {
    return measure == null ? OptionalDouble.empty() : OptionalDouble.of(scale.perUnit(measure, 0));
  }

  /** An end at half a turn or beyond limits nothing. */
  private Interval angle(Branch branch, Scale scale) {
    EStructuralFeature feature = MODEL.getBranch_Angle();
    Interval angle = scale.range(feature);
    if (angle == null) {
      return Interval.ALL;
    }
    if (angle.low() >= Math.PI || angle.high() <= -Math.PI) {
      values.outOfRange(branch, feature, "allow an angle between -180 and 180 deg");
      return Interval.ALL;
    }
    if (angle.isFixed()) {
      double size = Amounts.tidy(Math.toDegrees(Math.abs(angle.low())));
      String range = Amounts.text(Amounts.range(-size, size, "deg"));
      findings.warning(
          "fixed-angle",
          branch,
          feature,
          Values.stated(branch, feature)
              + ", which forces exactly that angle; for a limit write a range, such as -5 .. 5 deg",
          size == 0
              ? new Fix("Remove the angle", branch, feature, null)
              : new Fix("Change to " + range, branch, feature, range));
    }
    return new Interval(
        angle.low() <= -Math.PI ? Double.NEGATIVE_INFINITY : angle.low(),
        angle.high() >= Math.PI ? Double.POSITIVE_INFINITY : angle.high());
  }
}
