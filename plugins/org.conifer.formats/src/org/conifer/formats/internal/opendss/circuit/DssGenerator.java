package org.conifer.formats.internal.opendss.circuit;

import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.grid.internal.Complex;
import org.conifer.model.InputException;

/** A generator. Setting kW, kvar or the power factor resets its reactive limits to twice kvar. */
public final class DssGenerator extends Injector {
  private static final int HOLDS_VOLTAGE = 3;

  private double kw = 1000;
  private double kvar = 60;
  private double powerFactor = 0.88;
  private double maxKvar = 120;
  private double minKvar = -120;
  private double voltagePu = 1;
  private boolean scaled = true;

  @Override
  void set(String property, Value value, Circuit circuit) throws InputException {
    switch (property) {
      case "kw" -> setPower(value.number(), powerFactor);
      case "pf" -> setPower(kw, value.powerFactor());
      case "kvar" -> setKvar(value.number());
      case "maxkvar" -> maxKvar = value.number();
      case "minkvar" -> minKvar = value.number();
      case "vpu" -> voltagePu = value.positive();
      case "status" -> scaled = value.initial() != 'f';
      case "yearly", "daily", "duty" -> actualPeak(value, circuit).ifPresent(this::takePeak);
      default -> super.set(property, value, circuit);
    }
  }

  private void takePeak(Complex peak) {
    kw = peak.re();
    setKvar(peak.im());
  }

  private void setPower(double newKw, double newPowerFactor) {
    kw = newKw;
    setKvar(newPowerFactor == 0 ? kvar : kw * tangent(newPowerFactor));
    powerFactor = newPowerFactor;
  }

  private void setKvar(double newKvar) {
    kvar = newKvar;
    powerFactor = powerFactor(kw, kvar);
    maxKvar = 2 * Math.abs(kvar);
    minKvar = -maxKvar;
  }

  @Override
  public Complex power(Circuit circuit) {
    return new Complex(kw, kvar).times(scaled ? circuit.settings().generatorMultiplier : 1);
  }

  public boolean holdsVoltage() {
    return model() == HOLDS_VOLTAGE;
  }

  /** The voltage that it holds, line to line. */
  public double heldKv() {
    return voltagePu * lineKv();
  }

  public double minKvar() {
    return minKvar;
  }

  public double maxKvar() {
    return maxKvar;
  }
}
