package org.conifer.opf.internal.search;

import java.util.Optional;
import org.conifer.conic.internal.ConeProgram;
import org.conifer.conic.internal.Solution;
import org.conifer.conic.internal.Status;
import org.conifer.opf.internal.check.Box;
import org.conifer.opf.internal.check.DualCheck;
import org.conifer.opf.internal.relax.Relaxation;

/**
 * The plain relaxation, solved and checked.
 *
 * @param bound proven; positive infinity if the relaxation is proven infeasible
 * @param candidate the operating point behind the solution, if there is one
 */
public record PlainSolve(Solution solution, double bound, Optional<Candidate> candidate) {
  /** Small programs are solved this far, which costs little and gives prices more digits. */
  private static final double TIGHTEST_GAP = 1e-10;

  /** Large ones are solved this far, and further only if the checks ask for it. */
  private static final double LOOSEST_GAP = 1e-7;

  private static final double GAP_PER_UNKNOWN = 1e-11;

  /** Below this, more iterations only gather rounding errors. */
  private static final double FINAL_GAP = 1e-13;

  /** The factor by which the gap is cut each time that the checks ask for more. */
  private static final double TIGHTENING = 30;

  /** A phantom loss that then keeps more than this share is there to stay. */
  private static final double PHANTOM_DECAY = 0.6;

  /**
   * Relative to the feeder's size: a phantom loss that needs no second look, and one that is none.
   */
  private static final double PLAIN_PHANTOM = 1e-3;

  private static final double LEAST_PHANTOM = 1e-8;

  /** A checked bound this near the solver's objective, in the solver's units, is good enough. */
  private static final double LEAST_LAG = 1e-11;

  public static PlainSolve of(Relaxation relaxation, Budget budget) {
    ConeProgram program = relaxation.program();
    Box box = new Box(program);
    ConeRun run = new ConeRun(relaxation, program, budget);
    double gap = Math.max(TIGHTEST_GAP, Math.min(LOOSEST_GAP, GAP_PER_UNKNOWN * program.size()));
    double bound = Double.NEGATIVE_INFINITY;
    double phantomBefore = PLAIN_PHANTOM;
    Optional<Candidate> best = Optional.empty();
    while (true) {
      Solution solution = run.to(gap);
      boolean solved = solution.status() == Status.SOLVED;
      if (!solved && DualCheck.provesInfeasible(program, solution, box)) {
        return new PlainSolve(solution, Double.POSITIVE_INFINITY, Optional.empty());
      }
      if (solution.status() == Status.INFEASIBLE && gap >= FINAL_GAP) {
        gap /= TIGHTENING;
        continue;
      }
      if (!solved && solution.status() != Status.STALLED) {
        return new PlainSolve(solution, bound, best);
      }
      bound = Math.max(bound, DualCheck.of(program, solution, box).bound());
      Optional<Candidate> found = Candidate.of(relaxation, solution, true);
      best = found.isPresent() ? found : best;
      if (best.isPresent() && best.get().isProvenBy(bound)) {
        return new PlainSolve(solution, bound, best);
      }
      double phantom = relaxation.phantomLoss(solution);
      boolean stays = phantom > LEAST_PHANTOM && phantom > PHANTOM_DECAY * phantomBefore;
      boolean boundLags = !(solution.objective() - bound <= 2 * gap * Math.abs(bound) + LEAST_LAG);
      if (!solved || gap < FINAL_GAP || (stays && !boundLags)) {
        boolean exact = best.isPresent() && best.get().isProvenBy(solution.objective());
        return new PlainSolve(solution, bound, best.map(c -> exact ? c : c.withoutPrices()));
      }
      phantomBefore = phantom;
      gap /= TIGHTENING;
    }
  }

  public boolean isInfeasible() {
    return bound == Double.POSITIVE_INFINITY;
  }

  public boolean isOptimal() {
    return candidate.isPresent() && candidate.get().isProvenBy(bound);
  }
}
