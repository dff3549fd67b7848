package org.conifer.formats.internal.opendss.circuit;

import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.grid.internal.Complex;
import org.conifer.model.InputException;
import org.jspecify.annotations.Nullable;

/** Solar panels at their irradiance and temperature, behind an inverter. */
public final class PvSystem extends Inverter {
  private double peakKw = 500;
  private double irradiance = 1;
  private double temperature = 25;
  private double ceilingPercent = 100;
  private double cutOutPercent = 20;
  private @Nullable Curve efficiency;
  private @Nullable Curve derating;

  PvSystem() {
    kva = 500;
  }

  @Override
  void set(String property, Value value, Circuit circuit) throws InputException {
    switch (property) {
      case "pmpp" -> peakKw = value.notNegative();
      case "irradiance" -> irradiance = value.notNegative();
      case "temperature" -> temperature = value.number();
      case "%pmpp", "pctpmpp" -> ceilingPercent = value.notNegative();
      case "%cutout" -> cutOutPercent = value.number();
      case "effcurve" -> efficiency = circuit.require(Curve.class, value, DssClass.XY_CURVE);
      case "p-tcurve" -> derating = circuit.require(Curve.class, value, DssClass.XY_CURVE);
      default -> super.set(property, value, circuit);
    }
  }

  @Override
  public Complex power(Circuit circuit) throws InputException {
    double panelKw = peakKw * irradiance * (derating == null ? 1 : derating.at(temperature));
    if (panelKw < cutOutPercent / 100 * kva) {
      return output(0);
    }
    double kw = panelKw * (efficiency == null ? 1 : efficiency.at(panelKw / kva));
    return output(Math.min(kw, peakKw * ceilingPercent / 100));
  }
}
