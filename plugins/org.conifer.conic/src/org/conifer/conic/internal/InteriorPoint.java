package org.conifer.conic.internal;

import java.util.function.BooleanSupplier;

/**
 * A primal-dual interior-point method for a {@link ConeProgram}: homogeneous embedding,
 * Nesterov-Todd scaling and Mehrotra's predictor-corrector. Its work arrays are made once.
 *
 * <p>{@link #run} may be called again with a tighter tolerance, and goes on from where it was.
 */
public final class InteriorPoint {
  private static final int MAX_ITERATIONS = 150;

  /** The share of the way to the boundary that a step takes. */
  private final double STEP_SHARE = Stats.tune("share", 0.95),
      LATE = Stats.tune("late", 0.99),
      MIN_CENTERING = Stats.tune("minc", 1e-4),
      POWER = Stats.tune("power", 3),
      DAMP = Stats.tune("damp", 0.2),
      MAXC = Stats.tune("maxc", 0.25),
      START = Stats.tune("start", 1);

  /** Steps shorter than this, several times running, mean that the method has stalled. */
  private static final double SHORT_STEP = 1e-3;

  private static final int SHORT_STEPS_ALLOWED = 4;

  /** A ray's residual, relative to what it proves. */
  private static final double RAY_TOLERANCE = 1e-9;

  /** The same for a primal ray, whose growth the regularisation stops sooner. */
  private static final double PRIMAL_RAY_TOLERANCE = 1e-6;

  /** Residuals below this are rounding. */
  private static final double RESIDUAL_FLOOR = 1e-13;

  private static final int MAX_REFINEMENTS = 3;

  /** A step that multiplies the residuals by this is taken back, and tried again with more care. */
  private static final double SPOILT = 10;

  private static final int FAILURES_ALLOWED = 4;

  private final StandardForm form;
  private final Cones[] cones;
  private final Iterate at;
  private final NewtonStep newton;
  private final Direction direction;
  private final double[] target;
  private final int degree;
  private int iterations;
  private int refinements;
  private int shortSteps;
  private int failures;

  /**
   * When to stop.
   *
   * @param gap the duality gap, relative to the objective
   * @param objectiveFloor an objective nearer to 0 than this counts as this
   * @param residual the largest error in any constraint or condition of optimality
   */
  public record Tolerance(double gap, double objectiveFloor, double residual) {}

  /**
   * Prepares a solve.
   *
   * @param startGap about how far the objective at the program's guess is from the optimum
   */
  public InteriorPoint(ConeProgram program, double startGap) {
    form = new StandardForm(program);
    cones = new Cones[] {new HalfLines(form), new RotatedCones(form)};
    degree = cones[0].degree() + cones[1].degree() + 1;
    at = new Iterate(form);
    at.start(cones, START * startGap, degree);
    newton = new NewtonStep(form, cones, at);
    direction = new Direction(form.size, at.s.length);
    target = new double[at.s.length];
  }

  /** Iterates until there is a verdict, or until {@code interrupted} says to stop. */
  public Solution run(Tolerance tolerance, BooleanSupplier interrupted) {
    while (!hasConverged(tolerance)) {
      if (at.kappa > at.complementarity && at.isDualRay(RAY_TOLERANCE)) {
        return solution(Status.INFEASIBLE);
      }
      if (at.kappa > at.complementarity && at.isPrimalRay(PRIMAL_RAY_TOLERANCE)) {
        return solution(Status.UNBOUNDED);
      }
      if (interrupted.getAsBoolean()) {
        return solution(Status.INTERRUPTED);
      }
      if (iterations >= MAX_ITERATIONS
          || shortSteps >= SHORT_STEPS_ALLOWED
          || failures >= FAILURES_ALLOWED) {
        return solution(Status.STALLED);
      }
      if (!step() && ++failures > 1) {
        newton.stiffen();
      }
    }
    return solution(Status.SOLVED);
  }

  public int iterations() {
    return iterations;
  }

  private boolean hasConverged(Tolerance tolerance) {
    double size = Math.max(Math.abs(at.objective), tolerance.objectiveFloor());
    return at.complementarity + at.residualGap <= tolerance.gap() * size
        && at.primalResidual <= tolerance.residual()
        && at.dualResidual <= tolerance.residual();
  }

  /**
   * One predictor-corrector step. Returns false if rounding has spoilt it; nothing has moved then.
   */
  private boolean step() {
    iterations++;
    if (!newton.prepare()) {
      return false;
    }
    double mu = (at.complementarity + at.kappa) / degree;
    newton.predict(direction);
    double reach = longestStep(1);
    double centering = Math.max(MIN_CENTERING, Math.min(MAXC, Math.pow(1 - reach, POWER)));
    double weight = Math.min(1, reach / DAMP);
    for (Cones family : cones) {
      family.aim(at.s, at.z, direction, centering * mu, weight, target);
    }
    double kappaTarget = centering * mu - at.kappa - weight * direction.tau * direction.kappa;
    newton.correct(1 - centering, target, kappaTarget, refinements, direction);
    double share = STEP_SHARE + (LATE - STEP_SHARE) * reach * reach;
    double length = share * longestStep(1 / share);
    double expected = (1 - length * (1 - centering)) / (1 + length * direction.tau) * residual();
    double before = Math.max(expected, residual());
    at.move(direction, length);
    if (Stats.TRACE)
      System.err.printf(
          "%3d obj %.10e sz %.1e rg %.1e k %.1e p %.1e d %.1e reach %.3f len %.3f tau %.1e ref %d retr %d%n",
          iterations,
          at.objective,
          at.complementarity,
          at.residualGap,
          at.kappa,
          at.primalResidual,
          at.dualResidual,
          reach,
          length,
          direction.tau,
          refinements,
          Stats.retries);
    if (residual() > 2 * expected + RESIDUAL_FLOOR) {
      refinements = Math.min(MAX_REFINEMENTS, refinements + 1);
    }
    if (!(residual() <= SPOILT * (before + RESIDUAL_FLOOR)
        && Double.isFinite(at.residualGap + at.complementarity))) {
      at.swap(direction);
      return false;
    }
    shortSteps = length < SHORT_STEP ? shortSteps + 1 : 0;
    return true;
  }

  private double residual() {
    return Math.max(at.primalResidual, at.dualResidual);
  }

  private double longestStep(double limit) {
    double step = limit;
    if (direction.tau < 0) {
      step = Math.min(step, -1 / direction.tau);
    }
    if (direction.kappa < 0) {
      step = Math.min(step, -at.kappa / direction.kappa);
    }
    for (Cones family : cones) {
      step = family.longestStep(at.s, at.z, direction, step);
    }
    return step;
  }

  private Solution solution(Status status) {
    return new Solution(status, at.objective, form, at.w, at.z);
  }
}
