package org.conifer.formats.internal.opendss.circuit;

import org.conifer.formats.internal.imports.Note;
import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.grid.internal.Complex;
import org.conifer.model.InputException;

/** A load or an induction machine. The last property that can size it decides how it is sized. */
public final class DssLoad extends Injector {
  private static final Note KVAR_LOST =
      Note.warning(
          "dss-kvar-lost",
          "as in OpenDSS, kW after kvar discards the kvar for a power factor of 0.88 or the one"
              + " given; write kW first to keep both");

  private enum Sized {
    KW_AND_PF,
    KW_AND_KVAR,
    KVA,
    TRANSFORMER,
    ENERGY
  }

  private Sized sized = Sized.KW_AND_PF;
  private double kw;
  private double kvar;
  private double powerFactor;
  private double kva;
  private double transformerKva;
  private double allocation = 0.5;
  private double kwh;
  private double days = 30;
  private double peakOverMean = 4;
  private boolean powerFactorWritten;
  private boolean kvarJustWritten;
  private boolean scaled = true;

  DssLoad(double kw, double powerFactor) {
    this.kw = kw;
    this.powerFactor = powerFactor;
  }

  @Override
  void set(String property, Value value, Circuit circuit) throws InputException {
    switch (property) {
      case "kw" -> kw = value.number();
      case "kvar" -> kvar = value.number();
      case "pf" -> powerFactor = value.powerFactor();
      case "kva" -> kva = value.number();
      case "xfkva" -> transformerKva = value.number();
      case "kwh" -> kwh = value.number();
      case "kwhdays" -> days = value.positive();
      case "allocationfactor" -> allocation = value.number();
      case "cfactor" -> peakOverMean = value.number();
      case "status" -> scaled = value.initial() != 'f' && value.initial() != 'e';
      case "yearly", "daily", "duty" -> actualPeak(value, circuit).ifPresent(this::takePeak);
      default -> super.set(property, value, circuit);
    }
    if (property.equals("pf") || property.equals("kvar")) {
      powerFactorWritten = property.equals("pf");
      kvarJustWritten = !powerFactorWritten;
    }
    if (type() == DssClass.LOAD) {
      resize(property);
    }
  }

  private void resize(String property) {
    switch (property) {
      case "kw" -> sized = Sized.KW_AND_PF;
      case "kvar" -> sized = Sized.KW_AND_KVAR;
      case "kva" -> sized = Sized.KVA;
      case "xfkva", "allocationfactor" -> allocate(Sized.TRANSFORMER);
      case "kwh", "kwhdays", "cfactor" -> allocate(Sized.ENERGY);
      default -> {}
    }
  }

  /** Works out the kW at once, with the power factor so far, as OpenDSS does. */
  private void allocate(Sized how) {
    sized = how;
    if (how == Sized.ENERGY) {
      kw = kwh / (24 * days) * peakOverMean;
    } else if (transformerKva > 0) {
      kw = transformerKva * allocation * Math.abs(powerFactor);
    }
  }

  private void takePeak(Complex peak) {
    kw = peak.re();
    kvar = peak.im();
    sized = powerFactorWritten ? Sized.KW_AND_PF : Sized.KW_AND_KVAR;
  }

  /** Sets the allocation or peak factor that a value names, as an option does for every load. */
  public void setFactor(Value factor, Circuit circuit) throws InputException {
    set(factor.name(), factor, circuit);
    endEdit(circuit);
  }

  @Override
  void endEdit(Circuit circuit) {
    if (sized == Sized.KW_AND_KVAR) {
      powerFactor = kw == 0 && kvar == 0 ? powerFactor : powerFactor(kw, kvar);
    } else {
      kw = sized == Sized.KVA ? kva * Math.abs(powerFactor) : kw;
      kvar = kw * tangent(powerFactor);
      if (kvarJustWritten && sized == Sized.KW_AND_PF) {
        circuit.notes().add(KVAR_LOST, fullName(), location());
      }
    }
    kvarJustWritten = false;
  }

  @Override
  public Complex power(Circuit circuit) {
    boolean multiplied = scaled && type() == DssClass.LOAD;
    return new Complex(kw, kvar).times(multiplied ? circuit.settings().loadMultiplier : 1);
  }
}
