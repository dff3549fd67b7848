package org.conifer.opf.internal.search;

import java.util.Optional;
import org.conifer.conic.internal.ConeProgram;
import org.conifer.conic.internal.InteriorPoint;
import org.conifer.conic.internal.Solution;
import org.conifer.conic.internal.Status;
import org.conifer.opf.internal.relax.Relaxation;

/** One cone program, solved within a budget, and further on demand. */
final class ConeRun {
  /** Residuals may be this large; the checks that follow charge them in full. */
  private static final double RESIDUAL = 1e-7;

  /** A solution with less phantom loss than this, relative to the feeder's size, is tight. */
  static final double TIGHT = 1e-5;

  /** How far a tight solution is taken if its point fails the check. */
  private static final double FINE_GAP = 3e-12;

  private final Relaxation relaxation;
  private final InteriorPoint solver;
  private final Budget budget;
  private final double objectiveFloor;

  ConeRun(Relaxation relaxation, ConeProgram program, Budget budget) {
    this.relaxation = relaxation;
    this.budget = budget;
    solver = new InteriorPoint(program, Relaxation.START_GAP);
    objectiveFloor =
        relaxation.hasSoftLimits()
            ? 1
            : Math.max(
                1e-6,
                Candidate.OBJECTIVE_FLOOR
                    * relaxation.scale().leastMoney()
                    / relaxation.scale().money());
  }

  /** The point behind this run's last solution; or, if only accuracy is lacking, a later one. */
  Optional<Candidate> candidate(Solution last) {
    Optional<Candidate> found = Candidate.of(relaxation, last, false);
    boolean near =
        found.isEmpty() && last.status() == Status.SOLVED && relaxation.phantomLoss(last) < TIGHT;
    return near ? Candidate.of(relaxation, to(FINE_GAP), false) : found;
  }

  /** Goes on until the relative duality gap is this small. */
  Solution to(double gap) {
    int before = solver.iterations();
    Solution solution =
        solver.run(
            new InteriorPoint.Tolerance(gap, objectiveFloor, Math.min(RESIDUAL, 10 * gap)),
            budget::isSpent);
    budget.addIterations(solver.iterations() - before);
    return solution;
  }
}
