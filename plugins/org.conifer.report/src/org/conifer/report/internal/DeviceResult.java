package org.conifer.report.internal;

import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.model.internal.ElementId;

/**
 * A source, generator or load in service, in its own sign: output, or for a load consumption. The
 * figures of a device that no source reaches are NaN.
 *
 * @param limitsMW of its active power
 * @param flexible whether the solver had a choice of its active or reactive power
 * @param costPerHour negative for what a load is worth
 */
public record DeviceResult(
    String name,
    Device.Kind kind,
    String bus,
    double pMW,
    double qMvar,
    Interval limitsMW,
    boolean flexible,
    double costPerHour) {

  public ElementId id() {
    return new ElementId(ElementId.Category.DEVICE, name);
  }

  public boolean isLive() {
    return !Double.isNaN(pMW);
  }

  public boolean isLoad() {
    return kind == Device.Kind.LOAD;
  }
}
