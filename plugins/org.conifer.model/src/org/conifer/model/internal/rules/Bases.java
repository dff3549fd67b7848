package org.conifer.model.internal.rules;

import static org.conifer.model.internal.rules.Findings.subject;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.conifer.grid.Interval;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.FeederPackage;
import org.conifer.model.internal.Finding.Fix;
import org.conifer.model.internal.units.Dimension;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * The feeder's bases, and the conversion of values to per unit on them. A base that a value needs
 * and the file lacks is reported once. NaN stands for a base, or a result, that is not known.
 */
final class Bases {
  private static final FeederPackage MODEL = FeederPackage.eINSTANCE;

  private final Feeder feeder;
  private final Findings findings;
  private final Values values;
  private final double statedMva;
  private final double hertz;
  private final double feederKv;
  private final Set<Object> reported = Collections.newSetFromMap(new IdentityHashMap<>());

  Bases(Feeder feeder, Findings findings, Values values) {
    this.feeder = feeder;
    this.findings = findings;
    this.values = values;
    feederKv = orUnknown(values.positive(feeder, MODEL.getFeeder_BaseVoltage()));
    statedMva = orUnknown(values.positive(feeder, MODEL.getFeeder_BasePower()));
    hertz = orUnknown(values.positive(feeder, MODEL.getFeeder_Frequency()));
  }

  static double orUnknown(@Nullable Measure measure) {
    return measure == null ? Double.NaN : measure.value();
  }

  /** The base power of the network. */
  double mva() {
    return Double.isNaN(statedMva) ? 1 : statedMva;
  }

  double feederKv() {
    return feederKv;
  }

  boolean reportedMissingVoltage() {
    return reported.contains(MODEL.getFeeder_BaseVoltage());
  }

  /** The scale of an element on a voltage level. */
  Scale at(EObject element, double kv) {
    return new Scale(element, kv, statedMva, Double.NaN);
  }

  /** What the values of one element refer to. */
  final class Scale {
    private final EObject element;
    private final double kv;
    private final double ownMva;
    private final double km;

    private Scale(EObject element, double kv, double ownMva, double km) {
      this.element = element;
      this.kv = kv;
      this.ownMva = ownMva;
      this.km = km;
    }

    Scale withLength(double lengthKm) {
      return new Scale(element, kv, ownMva, lengthKm);
    }

    /** Values written in pu or percent refer to this power instead of the feeder's. */
    Scale withBasePower(double baseMva) {
      return new Scale(element, kv, baseMva, km);
    }

    /** One value of the element in per unit, or {@code absent}. */
    double value(EStructuralFeature feature, double absent) {
      return perUnit(values.value(element, feature), absent);
    }

    /** A range of the element in per unit; null if it is absent or at fault. */
    @Nullable Interval range(EStructuralFeature feature) {
      Values.Ends ends = values.range(element, feature);
      if (ends == null) {
        return null;
      }
      double low = perUnit(ends.low(), Double.NEGATIVE_INFINITY);
      double high = perUnit(ends.high(), Double.POSITIVE_INFINITY);
      if (low > high) {
        values.reportReversed(element, feature);
      }
      return low <= high ? new Interval(low, high) : null;
    }

    double perUnit(@Nullable Measure measure, double absent) {
      if (measure == null) {
        return absent;
      }
      int before = findings.faults();
      double result = convert(measure);
      if (Math.abs(result) <= Values.LARGEST) {
        return result;
      }
      if (findings.faults() == before) {
        values.tooLarge(measure.owner(), measure.property());
      }
      return Double.NaN;
    }

    private double convert(Measure measure) {
      double value =
          measure.dimension().isPerLength() ? measure.value() * km(measure) : measure.value();
      return switch (measure.dimension()) {
        case PER_UNIT -> rebase(measure);
        case VOLTAGE -> value / kv(measure);
        case ACTIVE_POWER, REACTIVE_POWER, APPARENT_POWER -> value / mva();
        case CURRENT -> value * Math.sqrt(3) * kv(measure) / mva();
        case IMPEDANCE, IMPEDANCE_PER_LENGTH -> value / ohms(measure);
        case ADMITTANCE, ADMITTANCE_PER_LENGTH -> value * ohms(measure);
        case CAPACITANCE, CAPACITANCE_PER_LENGTH ->
            2 * Math.PI * hertz(measure) * value * ohms(measure);
        default -> value;
      };
    }

    private double rebase(Measure measure) {
      var dimensions = measure.property().dimensions();
      if (dimensions.contains(Dimension.VOLTAGE) || dimensions.contains(Dimension.NUMBER)) {
        return measure.value();
      }
      if (Double.isNaN(ownMva)) {
        missing(
            "missing-base-power",
            measure,
            MODEL.getFeeder_BasePower(),
            MODEL.getTransformer().isInstance(element)
                ? "a base power; give the transformer a rating or a base power"
                : "a base power; add one to the feeder, such as 'base power 1 MVA'",
            "1 MVA",
            "10 MVA",
            "100 MVA");
      }
      return dimensions.contains(Dimension.IMPEDANCE)
          ? measure.value() * (mva() / ownMva)
          : measure.value() * (ownMva / mva());
    }

    private double ohms(Measure measure) {
      double base = kv(measure);
      return base * base / mva();
    }

    private double kv(Measure measure) {
      if (Double.isNaN(kv)) {
        missing(
            "missing-base-voltage",
            measure,
            MODEL.getFeeder_BaseVoltage(),
            "a nominal voltage; add one to the feeder or to the bus, such as 'base 12.47 kV'",
            "12.47 kV",
            "11 kV",
            "20 kV");
      }
      return kv;
    }

    private double hertz(Measure measure) {
      if (Double.isNaN(hertz)) {
        missing(
            "missing-frequency",
            measure,
            MODEL.getFeeder_Frequency(),
            "the frequency; add 'frequency 60 Hz' or 'frequency 50 Hz' to the feeder",
            "60 Hz",
            "50 Hz");
      }
      return hertz;
    }

    private double km(Measure measure) {
      if (Double.isNaN(km)) {
        findings.fault();
        if (!element.eIsSet(MODEL.getLine_Length()) && reported.add(element)) {
          findings.error(
              "missing-length",
              element,
              null,
              subject(element)
                  + " has its "
                  + measure.property().keyword()
                  + " per length, but no length; add one, such as 'length 1 km'",
              new Fix("Add length 1 km", element, MODEL.getLine_Length(), "1 km"));
        }
      }
      return km;
    }
  }

  private void missing(
      String code, Measure measure, EStructuralFeature base, String need, String... examples) {
    findings.fault();
    if (feeder.eIsSet(base) || !reported.add(base)) {
      return;
    }
    Fix[] fixes = new Fix[examples.length];
    for (int i = 0; i < fixes.length; i++) {
      fixes[i] = new Fix("Give the feeder " + examples[i], feeder, base, examples[i]);
    }
    findings.error(
        code,
        measure.owner(),
        measure.property().feature(),
        Values.stated(measure.owner(), measure.property().feature()) + ", which needs " + need,
        fixes);
  }
}
