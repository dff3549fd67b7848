package org.conifer.grid;

import java.util.OptionalDouble;

/**
 * What a branch may carry, per unit.
 *
 * @param current bounds |S| / |V| at each end, V being the voltage of the bus there
 * @param apparentPower bounds |S| at each end
 * @param activePower bounds the active power that enters at each end
 * @param loss bounds the sum of the active powers that enter at both ends
 * @param angleRad bounds the angle of the from bus, less the phase shift, less that of the to bus
 */
public record BranchLimits(
    OptionalDouble current,
    OptionalDouble apparentPower,
    OptionalDouble activePower,
    OptionalDouble loss,
    Interval angleRad) {
  public static final BranchLimits NONE =
      new BranchLimits(
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          Interval.ALL);

  public BranchLimits withCurrent(double limit) {
    return new BranchLimits(OptionalDouble.of(limit), apparentPower, activePower, loss, angleRad);
  }

  public BranchLimits withApparentPower(double limit) {
    return new BranchLimits(current, OptionalDouble.of(limit), activePower, loss, angleRad);
  }

  public BranchLimits withActivePower(double limit) {
    return new BranchLimits(current, apparentPower, OptionalDouble.of(limit), loss, angleRad);
  }

  public BranchLimits withLoss(double limit) {
    return new BranchLimits(
        current, apparentPower, activePower, OptionalDouble.of(limit), angleRad);
  }

  public BranchLimits withAngleRad(Interval limits) {
    return new BranchLimits(current, apparentPower, activePower, loss, limits);
  }
}
