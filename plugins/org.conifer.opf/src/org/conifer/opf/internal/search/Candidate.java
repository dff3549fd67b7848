package org.conifer.opf.internal.search;

import java.util.Optional;
import org.conifer.conic.internal.ConeProgram;
import org.conifer.conic.internal.Solution;
import org.conifer.opf.Outcome;
import org.conifer.opf.internal.check.AcCheck;
import org.conifer.opf.internal.relax.Recovery;
import org.conifer.opf.internal.relax.Relaxation;
import org.conifer.opf.internal.relax.Scale;
import org.conifer.opf.internal.relax.Tangent;

/**
 * An operating point that passed the AC check.
 *
 * @param solution what it was recovered from
 * @param value its objective, in the solver's units
 * @param reference what a gap is relative to, in the same units
 * @param priced whether the solution's multipliers are the prices at this point
 */
public record Candidate(
    AcCheck check,
    Tangent tangent,
    Solution solution,
    double value,
    double reference,
    boolean priced) {
  /**
   * An objective that is next to 0, as when costs and earnings cancel, is no measure for a gap. It
   * then counts as this share of the money that changes hands.
   */
  static final double OBJECTIVE_FLOOR = 1e-3;

  /** When next to nothing flows, errors are relative to this share of the feeder's size. */
  private static final double SIZE_FLOOR = 1e-2;

  /** The point behind a solution, if it passes the check. */
  static Optional<Candidate> of(Relaxation relaxation, Solution solution, boolean priced) {
    if (relaxation.hasSoftLimits() && !(relaxation.phantomLoss(solution) < ConeRun.TIGHT)) {
      // The price of the slacks is known only for the solution, so the point must be that solution.
      return Optional.empty();
    }
    Scale scale = relaxation.scale();
    Recovery recovery = Recovery.of(relaxation, solution);
    AcCheck check =
        new AcCheck(
            relaxation.network(),
            relaxation.topology(),
            recovery.point(),
            SIZE_FLOOR * scale.power(),
            relaxation::isSoft);
    if (!check.passed()) {
      return Optional.empty();
    }
    if (relaxation.hasSoftLimits()) {
      double value = softObjective(relaxation.program(), solution);
      return Optional.of(
          new Candidate(check, recovery.tangent(), solution, value, Math.max(value, 1), false));
    }
    double floor = OBJECTIVE_FLOOR * Math.max(check.turnover(), scale.leastMoney());
    double reference = Math.max(Math.abs(check.objective()), floor);
    return Optional.of(
        new Candidate(
            check,
            recovery.tangent(),
            solution,
            check.objective() / scale.money(),
            reference / scale.money(),
            priced));
  }

  private static double softObjective(ConeProgram program, Solution solution) {
    double sum = 0;
    for (int j = 0; j < program.size(); j++) {
      sum += program.isEquation(j) ? 0 : program.linear(j) * solution.value(j);
    }
    return sum;
  }

  Candidate withPrices() {
    return new Candidate(check, tangent, solution, value, reference, true);
  }

  Candidate withPricesOf(Candidate other) {
    return new Candidate(check, tangent, other.solution, value, reference, true);
  }

  Candidate withoutPrices() {
    return new Candidate(check, tangent, solution, value, reference, false);
  }

  /** The relative distance down to a bound. */
  public double gap(double bound) {
    return Math.max(0, value - bound) / reference;
  }

  public boolean isProvenBy(double bound) {
    return gap(bound) <= Outcome.OPTIMAL_GAP;
  }
}
