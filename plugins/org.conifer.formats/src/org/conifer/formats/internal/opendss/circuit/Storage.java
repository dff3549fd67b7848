package org.conifer.formats.internal.opendss.circuit;

import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.grid.internal.Complex;
import org.conifer.model.InputException;

/** A battery in the state that is written: idling, charging or discharging. */
public final class Storage extends Inverter {
  private double ratedKw = 25;
  private double ratedKwh = 50;
  private double storedPercent = 100;
  private double reservePercent = 20;
  private double dischargePercent = 100;
  private double chargePercent = 100;
  private double idlingPercent = 1;
  private char state = 'i';
  private boolean kvaWritten;

  Storage() {
    kva = ratedKw;
  }

  @Override
  void set(String property, Value value, Circuit circuit) throws InputException {
    switch (property) {
      case "kwrated" -> {
        ratedKw = value.positive();
        kva = kvaWritten ? kva : ratedKw;
      }
      case "kwhrated" -> {
        ratedKwh = value.positive();
        storedPercent = 100;
      }
      case "kwhstored" -> storedPercent = 100 * value.number() / ratedKwh;
      case "%stored" -> storedPercent = value.number();
      case "%reserve" -> reservePercent = value.number();
      case "%discharge" -> dischargePercent = value.number();
      case "%charge" -> chargePercent = value.number();
      case "%idlingkw" -> idlingPercent = value.number();
      case "state" -> state = value.initial();
      case "kw" -> setKw(value.number());
      default -> super.set(property, value, circuit);
    }
    kvaWritten |= property.equals("kva");
  }

  private void setKw(double kw) {
    state = kw > 0 ? 'd' : kw < 0 ? 'c' : 'i';
    dischargePercent = kw > 0 ? 100 * kw / ratedKw : dischargePercent;
    chargePercent = kw < 0 ? -100 * kw / ratedKw : chargePercent;
  }

  /** A battery that is full cannot charge, and one at its reserve cannot discharge. */
  @Override
  public Complex power(Circuit circuit) {
    double percent = -idlingPercent;
    if (state == 'd' && storedPercent > reservePercent) {
      percent = dischargePercent;
    } else if (state == 'c' && storedPercent < 100) {
      percent = -chargePercent;
    }
    return output(ratedKw * percent / 100);
  }
}
