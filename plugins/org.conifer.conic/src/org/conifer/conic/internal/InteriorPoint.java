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

  /** The share of the way to the boundary that a step takes when the predictor gets nowhere. */
  private static final double CAUTIOUS_SHARE = 0.95;

  /** The same when the predictor gets all the way. */
  private static final double BOLD_SHARE = 0.995;

  /** Limits of the share of the complementarity that a step aims to keep. */
  private static final double MIN_CENTERING = 1e-4;

  private static final double MAX_CENTERING = 0.25;

  /** A predictor that gets less far than this says little, and its second-order term is damped. */
  private static final double TRUSTED_REACH = 0.25;

  /**
   * After a step this short, or this many steps, the program may have no solution; tau is freed.
   */
  private static final double DOUBTFUL_STEP = 0.25;

  private static final int DOUBTFUL_COUNT = 20;

  /** Steps shorter than this, several times running, mean that the method has stalled. */
  private static final double SHORT_STEP = 1e-3;

  private static final int SHORT_STEPS_ALLOWED = 4;

  /** A primal ray's residual, relative to its gain. Regularisation stops its growth soon after. */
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
  private boolean embedded;

  /**
   * When to stop.
   *
   * @param gap the duality gap, relative to the objective
   * @param objectiveFloor an objective nearer to 0 than this counts as this
   * @param residual the largest error in any constraint or condition of optimality; and in a dual
   *     ray, relative to what it proves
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
    at.start(cones, startGap, degree);
    newton = new NewtonStep(form, cones, at);
    direction = new Direction(form.size, at.s.length);
    target = new double[at.s.length];
  }

  /** Iterates until there is a verdict, or until {@code interrupted} says to stop. */
  public Solution run(Tolerance tolerance, BooleanSupplier interrupted) {
    while (!hasConverged(tolerance)) {
      if (embedded && at.isDualRay(tolerance.residual())) {
        return solution(Status.INFEASIBLE);
      }
      if (embedded && at.isPrimalRay(PRIMAL_RAY_TOLERANCE)) {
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
    if (!newton.prepare(embedded)) {
      return false;
    }
    double mu = (at.complementarity + at.kappa) / degree;
    newton.predict(target, direction);
    double reach = longestStep(1);
    double centering = Math.max(MIN_CENTERING, Math.min(MAX_CENTERING, Math.pow(1 - reach, 3)));
    double weight = Math.min(1, reach / TRUSTED_REACH);
    for (Cones family : cones) {
      family.aim(at.s, at.z, direction, centering * mu, weight, target);
    }
    double kappaTarget = centering * mu - at.kappa - weight * direction.tau * direction.kappa;
    newton.correct(1 - centering, target, kappaTarget, refinements, direction);
    double share = CAUTIOUS_SHARE + (BOLD_SHARE - CAUTIOUS_SHARE) * reach * reach;
    return move(share * longestStep(1 / share), 1 - centering);
  }

  /** Moves, and learns from how far the residuals are from what the direction promised. */
  private boolean move(double length, double removedShare) {
    double promised = (1 - length * removedShare) / (1 + length * direction.tau) * residual();
    double tolerated = SPOILT * (Math.max(promised, residual()) + RESIDUAL_FLOOR);
    at.move(direction, length);
    if (residual() > 2 * promised + RESIDUAL_FLOOR) {
      refinements = Math.min(MAX_REFINEMENTS, refinements + 1);
    }
    if (!(residual() <= tolerated && Double.isFinite(at.residualGap + at.complementarity))) {
      at.swap(direction);
      return false;
    }
    embedded |= length < DOUBTFUL_STEP || iterations >= DOUBTFUL_COUNT;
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
