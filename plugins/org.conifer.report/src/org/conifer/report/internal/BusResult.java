package org.conifer.report.internal;

import java.util.OptionalDouble;
import org.conifer.grid.Interval;
import org.conifer.model.internal.ElementId;

/**
 * A bus at the operating point. The voltage of a bus that no source reaches is NaN.
 *
 * @param limitsPu its voltage limits
 * @param pricePerMWh what a little more load adds to the objective; MW per MW if that is loss
 * @param parent the index in {@link Results#buses} of the next bus towards the source, or -1
 * @param depth the number of buses between it and the source, itself included; 0 at the source
 */
public record BusResult(
    String name,
    double baseKv,
    Interval limitsPu,
    double vmPu,
    double vaDeg,
    OptionalDouble pricePerMWh,
    OptionalDouble pricePerMvarh,
    int parent,
    int depth) {

  public ElementId id() {
    return new ElementId(ElementId.Category.BUS, name);
  }

  public boolean isLive() {
    return !Double.isNaN(vmPu);
  }
}
