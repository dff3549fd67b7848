package org.conifer.formats.internal.opendss.circuit;

import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.grid.internal.Complex;
import org.conifer.model.InputException;
import org.jspecify.annotations.Nullable;

/** What PV systems and batteries share: reactive power within the inverter's size. */
public abstract class Inverter extends Injector {
  double kva;
  private double powerFactor = 1;
  private @Nullable Double requestedKvar;
  private double mostGiven = Double.POSITIVE_INFINITY;
  private @Nullable Double mostAbsorbed;
  private boolean wattsFirst;
  private boolean powerFactorFirst;

  @Override
  void set(String property, Value value, Circuit circuit) throws InputException {
    switch (property) {
      case "kva" -> kva = value.positive();
      case "kvar" -> requestedKvar = value.number();
      case "pf" -> {
        powerFactor = value.powerFactor();
        requestedKvar = null;
      }
      case "kvarmax", "kvarlimit" -> mostGiven = Math.abs(value.number());
      case "kvarmaxabs" -> mostAbsorbed = Math.abs(value.number());
      case "wattpriority" -> wattsFirst = value.yes();
      case "pfpriority" -> powerFactorFirst = value.yes();
      default -> super.set(property, value, circuit);
    }
  }

  /** The output when this much active power is on offer. Reactive power comes first by default. */
  final Complex output(double kw) {
    double wanted = requestedKvar == null ? kw * tangent(powerFactor) : requestedKvar;
    double most = wanted < 0 && mostAbsorbed != null ? mostAbsorbed : mostGiven;
    double kvar = Math.copySign(Math.min(Math.abs(wanted), Math.min(most, kva)), wanted);
    if (powerFactorFirst && wanted != 0) {
      Complex held = new Complex(kw * kvar / wanted, kvar);
      return held.times(Math.min(1, kva / held.abs()));
    }
    double size = Math.hypot(kw, kvar);
    if (size <= kva) {
      return new Complex(kw, kvar);
    }
    if (wattsFirst) {
      double kept = Math.copySign(Math.min(Math.abs(kw), kva), kw);
      return new Complex(kept, Math.copySign(Math.sqrt(kva * kva - kept * kept), kvar));
    }
    return new Complex(Math.copySign(Math.sqrt(kva * kva - kvar * kvar), kw), kvar);
  }
}
