package org.conifer.report.internal;

import java.util.Optional;
import org.conifer.grid.Network;
import org.conifer.model.feeder.Amount;
import org.conifer.model.feeder.Quantity;
import org.conifer.model.feeder.Range;
import org.conifer.model.internal.Analysis;
import org.conifer.model.internal.units.Dimension;
import org.conifer.model.internal.units.Unit;
import org.conifer.model.internal.units.Units;
import org.conifer.opf.Limit;
import org.jspecify.annotations.Nullable;

/** Finds the unit in which the user wrote a limit, so that a sentence can answer in it. */
final class WrittenUnits {
  private WrittenUnits() {}

  static LimitUnit of(Analysis analysis, Network network, Limit limit) {
    LimitUnit standard = LimitUnit.standard(network, limit);
    Optional<Unit> written = Units.find(spelling(amount(analysis, limit), limit.kind().isLower()));
    if (written.isEmpty()) {
      return standard;
    }
    Unit unit = written.get();
    double inModelUnits =
        switch (unit.dimension()) {
          case VOLTAGE -> network.buses().get(limit.index()).baseKv();
          case ACTIVE_POWER, REACTIVE_POWER, APPARENT_POWER -> network.baseMva();
          case CURRENT -> standard.perUnit() / 1e3;
          case ANGLE -> 1;
          default -> Double.NaN;
        };
    if (unit.dimension() == Dimension.PER_UNIT && limit.kind().owner() == Limit.Owner.BUS) {
      inModelUnits = 1;
    }
    return Double.isNaN(inModelUnits)
        ? standard
        : new LimitUnit(unit.symbol(), unit.fromStandard(inModelUnits));
  }

  private static @Nullable Amount amount(Analysis analysis, Limit limit) {
    int index = limit.index();
    return switch (limit.kind()) {
      case VOLTAGE_MIN, VOLTAGE_MAX -> {
        Amount own = analysis.bus(index).getVoltage();
        yield own != null ? own : analysis.feeder().getVoltage();
      }
      case P_MIN, P_MAX -> analysis.device(index).getP();
      case Q_MIN, Q_MAX -> analysis.device(index).getQ();
      case CURRENT -> analysis.branch(index).getAmpacity();
      case APPARENT_POWER -> analysis.branch(index).getRating();
      case ACTIVE_POWER -> analysis.branch(index).getFlow();
      case LOSS -> analysis.branch(index).getLoss();
      case ANGLE_MIN, ANGLE_MAX -> analysis.branch(index).getAngle();
      case RATIO_MIN, RATIO_MAX -> null;
    };
  }

  private static @Nullable String spelling(@Nullable Amount amount, boolean lower) {
    if (amount instanceof Range range) {
      String own = spelling(lower ? range.getLow() : range.getHigh(), lower);
      return own != null ? own : spelling(lower ? range.getHigh() : range.getLow(), lower);
    }
    return amount instanceof Quantity quantity ? quantity.getUnit() : null;
  }
}
