package org.conifer.opf.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.conifer.conic.internal.ConeProgram;
import org.conifer.conic.internal.Solution;
import org.conifer.conic.internal.Status;
import org.conifer.opf.internal.relax.Feed;
import org.conifer.opf.internal.relax.Relaxation;

/**
 * Finds a true operating point near a solution of a relaxation, by the penalty convex-concave
 * procedure.
 *
 * <p>The physical loss f = |z| (p² + q²) / u is convex, so its tangent t at the last solution lies
 * below it. Each round solves the relaxation with a penalty times m - t added for each branch. That
 * is at least the phantom loss m - f, and is 0 at a true point that stays where it is. With enough
 * penalty every cone is tight, the objective falls from round to round, and at the end the
 * multipliers are those of the AC problem. Too much penalty only slows it, so each branch gets a
 * little more than the gain from burning power there, which the multipliers show.
 */
public final class LocalSearch {
  private static final int MAX_ROUNDS = 40;
  private static final double GAP = 1e-9;
  private static final double FIRST_PENALTY = 1;
  private static final double PENALTY_GROWTH = 4;
  private static final double LARGEST_PENALTY = 1e5;

  /** A penalty is this multiple of the gain from burning, plus a floor. */
  private static final double PENALTY_MARGIN = org.conifer.conic.internal.Stats.tune("pm", 1.15);

  /** The floor, relative to the greatest gain. */
  private static final double PENALTY_FLOOR = 0.01;

  /** A relative gain below this ends the search. */
  private static final double SETTLED = 3e-9;

  /** A branch with more phantom loss than this, relative to the feeder's size, is burning. */
  private static final double BURNING = 1e-7;

  private final Relaxation relaxation;
  private final Budget budget;
  private final List<Feed> arcs;
  private final double[] penalty;

  private LocalSearch(Relaxation relaxation, Budget budget) {
    this.relaxation = relaxation;
    this.budget = budget;
    arcs = relaxation.arcs();
    penalty = new double[arcs.size()];
    Arrays.fill(penalty, FIRST_PENALTY);
  }

  /** The best point found from a start, if any. */
  public static Optional<Candidate> from(Solution start, Relaxation relaxation, Budget budget) {
    return new LocalSearch(relaxation, budget).run(start);
  }

  private Optional<Candidate> run(Solution start) {
    Optional<Candidate> best = Optional.empty();
    Solution at = start;
    double floor = PENALTY_FLOOR;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      ConeRun run = new ConeRun(relaxation, penalised(at), budget);
      Solution next = run.to(GAP);
      if (next.status() != Status.SOLVED && next.status() != Status.STALLED) {
        break;
      }
      Optional<Candidate> found = Candidate.of(relaxation, next, false);
      if (found.isEmpty()
          && next.status() == Status.SOLVED
          && relaxation.phantomLoss(next) < 100 * BURNING) {
        next = run.to(GAP / 300);
        found = Candidate.of(relaxation, next, false);
      }
      if (org.conifer.conic.internal.Stats.tune("v", 0) > 0)
        System.err.printf(
            "local %d %s ph %.1e val %s maxpen %.2g its %d%n",
            round,
            next.status(),
            relaxation.phantomLoss(next),
            found.map(Candidate::value),
            Arrays.stream(penalty).max().orElse(0),
            budget.iterations());
      at = next;
      boolean tight = found.isPresent() && relaxation.phantomLoss(next) < 100 * BURNING;
      if (found.isPresent()) {
        double gain =
            best.isEmpty()
                ? Double.POSITIVE_INFINITY
                : (best.get().value() - found.get().value()) / found.get().reference();
        if (tight && Math.abs(gain) < SETTLED) {
          return found.map(Candidate::withPrices);
        }
        best = gain > 0 ? found : best;
      }
      if (tight) {
        followMultipliers(next, floor);
      } else if (!raisePenalties(next, best.isEmpty())) {
        break;
      } else if (best.isPresent()) {
        floor = Math.min(1, 2 * floor);
      }
    }
    return best;
  }

  private ConeProgram penalised(Solution at) {
    ConeProgram program = new ConeProgram(relaxation.program());
    for (int k = 0; k < arcs.size(); k++) {
      Feed arc = arcs.get(k);
      double u = Math.max(1e-6, arc.uScale() * at.value(arc.u()));
      double p = at.value(arc.p()) / u;
      double q = at.value(arc.q()) / u;
      double weight = penalty[k] * arc.impedance();
      program.addCost(arc.m(), penalty[k], 0);
      program.addCost(arc.p(), -2 * weight * p, 0);
      program.addCost(arc.q(), -2 * weight * q, 0);
      program.addCost(arc.u(), weight * (p * p + q * q) * arc.uScale(), 0);
    }
    return program;
  }

  private void followMultipliers(Solution solution, double floor) {
    double greatest = 0.1;
    for (int k = 0; k < arcs.size(); k++) {
      double ofLoss =
          solution.coneMultiplier(relaxation.program().coneStart(arcs.get(k).cone()) + 1);
      penalty[k] = Math.max(0, penalty[k] - ofLoss);
      greatest = Math.max(greatest, penalty[k]);
    }
    for (int k = 0; k < arcs.size(); k++) {
      penalty[k] = (PENALTY_MARGIN + floor) * penalty[k] + floor * greatest;
    }
  }

  /** Returns false if they are too high to be of use. */
  private boolean raisePenalties(Solution solution, boolean steeply) {
    double greatest = 0;
    for (int k = 0; k < arcs.size(); k++) {
      greatest =
          arcs.get(k).phantomLoss(solution) > BURNING ? Math.max(greatest, penalty[k]) : greatest;
    }
    double highest = 0;
    for (int k = 0; k < arcs.size(); k++) {
      penalty[k] =
          steeply || greatest == 0 ? PENALTY_GROWTH * penalty[k] : 2 * penalty[k] + greatest / 2;
      highest = Math.max(highest, penalty[k]);
    }
    return highest > 0 && highest <= LARGEST_PENALTY;
  }
}
