package org.conifer.report.internal;

import java.util.OptionalDouble;
import org.conifer.grid.Branch;
import org.conifer.model.internal.ElementId;

/**
 * A closed branch at the operating point. Powers are those that enter it at each end. The figures
 * of a branch that no source reaches are NaN.
 *
 * @param currentA the greater of its ends' currents; of a transformer, in amperes of the to side
 * @param loading the greatest share of its current, apparent power or active power limit that it
 *     uses, 1 being all of it; absent if it has none of these
 * @param angleDeg the angle of the from bus, less the phase shift, less that of the to bus
 * @param ratio of its tap; 1 on a line
 */
public record BranchResult(
    String name,
    Branch.Kind kind,
    String from,
    String to,
    double pFromMW,
    double qFromMvar,
    double pToMW,
    double qToMvar,
    double currentA,
    OptionalDouble loading,
    double angleDeg,
    double ratio) {

  public ElementId id() {
    return new ElementId(ElementId.Category.BRANCH, name);
  }

  public boolean isLive() {
    return !Double.isNaN(pFromMW);
  }

  public double lossMW() {
    return pFromMW + pToMW;
  }
}
