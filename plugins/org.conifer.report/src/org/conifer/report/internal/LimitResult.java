package org.conifer.report.internal;

import java.util.OptionalDouble;
import org.conifer.model.internal.ElementId;
import org.conifer.opf.Limit;

/**
 * A limit that binds, that a power flow passes, or that cannot be met.
 *
 * @param value the limit as given
 * @param reached what the operating point reaches; for a conflict, the limit that would do
 * @param alternative of a conflict: moving this limit alone would do, in place of all those that
 *     are no alternative
 * @param unit of both figures: pu, MW, Mvar, MVA, A or deg; empty for a ratio
 * @param label a few words for a diagram, such as "at max voltage" or "needs 0.5589 MVA"
 * @param sentence all of it, naming the element, in the units that the file uses
 */
public record LimitResult(
    ElementId element,
    Limit.Kind kind,
    double value,
    OptionalDouble reached,
    boolean alternative,
    String unit,
    String label,
    String sentence) {

  /** The limit's name in JSON and CSV. */
  public String key() {
    return switch (kind) {
      case VOLTAGE_MIN -> "vmin";
      case VOLTAGE_MAX -> "vmax";
      case P_MIN -> "pmin";
      case P_MAX -> "pmax";
      case Q_MIN -> "qmin";
      case Q_MAX -> "qmax";
      case CURRENT -> "ampacity";
      case APPARENT_POWER -> "rating";
      case ACTIVE_POWER -> "flow";
      case LOSS -> "loss";
      case ANGLE_MIN -> "angleMin";
      case ANGLE_MAX -> "angleMax";
      case RATIO_MIN -> "ratioMin";
      case RATIO_MAX -> "ratioMax";
    };
  }
}
