package org.conifer.opf.internal.search;

import org.conifer.conic.internal.ConeProgram;
import org.conifer.conic.internal.InteriorPoint;
import org.conifer.conic.internal.Solution;
import org.conifer.opf.internal.relax.Relaxation;

/** One cone program, solved within a budget, and further on demand. */
final class ConeRun {
  /** Residuals may be this large; the checks that follow charge them in full. */
  private static final double RESIDUAL = 1e-7;

  private final InteriorPoint solver;
  private final Budget budget;
  private final double objectiveFloor;

  ConeRun(Relaxation relaxation, ConeProgram program, Budget budget) {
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
