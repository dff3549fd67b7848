package org.conifer.diagram.internal;

import java.util.Optional;
import org.conifer.diagram.internal.scene.Scene;
import org.conifer.grid.Interval;
import org.conifer.model.internal.ElementId;
import org.conifer.report.internal.BusResult;
import org.conifer.report.internal.ElementWords;
import org.conifer.report.internal.Figures;
import org.conifer.report.internal.Results;

/** Voltages, and prices, along the feeder. */
public final class VoltageProfile {
  private static final Profile.Measure VOLTAGE =
      new Profile.Measure(
          "Voltage profile",
          "Voltage, pu",
          BusResult::vmPu,
          Figures::voltage,
          BusResult::limitsPu,
          0.001,
          0.1);

  private VoltageProfile() {}

  public static Scene scene(Results results, double width, double height) {
    return scene(results, Optional.empty(), width, height);
  }

  /** The profile, with the path from the source to one bus picked out. */
  public static Scene scene(
      Results results, Optional<ElementId> selected, double width, double height) {
    return Profile.scene(VOLTAGE, results, selected, width, height);
  }

  public static Scene prices(Results results, double width, double height) {
    boolean money = results.minimisesCost();
    Profile.Measure price =
        new Profile.Measure(
            money ? "Prices along the feeder" : "Marginal losses along the feeder",
            money ? "Price, per MWh" : "Marginal loss, MW/MW",
            bus -> bus.pricePerMWh().orElse(Double.NaN),
            value -> ElementWords.price(value, money),
            bus -> Interval.ALL,
            money ? 0.01 : 1e-4,
            0);
    return Profile.scene(price, results, Optional.empty(), width, height);
  }
}
