package org.conifer.opf.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.conifer.conic.internal.ConeProgram;
import org.conifer.conic.internal.Solution;
import org.conifer.conic.internal.Status;
import org.conifer.opf.internal.relax.Feed;
import org.conifer.opf.internal.relax.Relaxation;
import org.conifer.opf.internal.relax.Tangent;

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
  private static final double PENALTY_MARGIN = 1.15;

  /** The floor, relative to the greatest gain. */
  private static final double PENALTY_FLOOR = 0.01;

  /** A relative gain below this ends the search. */
  private static final double SETTLED = 3e-9;

  /** A branch with more phantom loss than this, relative to the feeder's size, is burning. */
  private static final double BURNING = 1e-7;

  /** Phantom loss that moves by less than this share, as penalties rise, will not go away. */
  private static final double STUCK = 1e-4;

  private static final int STUCK_ROUNDS = 3;

  /**
   * A solution that burns this many times the feeder's size is a worse start than a plain guess.
   */
  private static final double WILD = 3;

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

  /** The best point found from a solution of a relaxation, if any. */
  public static Optional<Candidate> from(Solution start, Relaxation relaxation, Budget budget) {
    boolean wild = !(relaxation.phantomLoss(start) < WILD);
    IntToDoubleFunction values = wild ? relaxation.program()::start : start::value;
    return from(Tangent.at(values, relaxation.arcs()), relaxation, budget);
  }

  static Optional<Candidate> from(Tangent start, Relaxation relaxation, Budget budget) {
    return new LocalSearch(relaxation, budget).run(start);
  }

  private Optional<Candidate> run(Tangent start) {
    Optional<Candidate> best = Optional.empty();
    Tangent at = start;
    double previous = Double.POSITIVE_INFINITY;
    double phantomBefore = Double.POSITIVE_INFINITY;
    double floor = PENALTY_FLOOR;
    int stuck = 0;
    for (int round = 0; round < MAX_ROUNDS && stuck < STUCK_ROUNDS; round++) {
      ConeRun run = new ConeRun(relaxation, penalised(at), budget);
      Solution next = run.to(GAP);
      if (next.status() != Status.SOLVED && next.status() != Status.STALLED) {
        break;
      }
      double phantom = relaxation.phantomLoss(next);
      Optional<Candidate> found = run.candidate(next);
      at = found.isPresent() ? found.get().tangent() : Tangent.at(next::value, arcs);
      boolean tight = found.isPresent() && phantom < ConeRun.TIGHT;
      boolean isBest =
          found.isPresent()
              && (best.isEmpty() || found.get().gap(best.get().value()) < 10 * SETTLED);
      best = isBest ? found : best;
      if (tight && Math.abs(previous - found.get().value()) < SETTLED * found.get().reference()) {
        return isBest ? found.map(Candidate::withPrices) : best;
      }
      previous = found.map(Candidate::value).orElse(Double.POSITIVE_INFINITY);
      stuck =
          found.isEmpty() && Math.abs(phantom - phantomBefore) < STUCK * phantom ? stuck + 1 : 0;
      phantomBefore = phantom;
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

  private ConeProgram penalised(Tangent at) {
    ConeProgram program = new ConeProgram(relaxation.program());
    for (int k = 0; k < arcs.size(); k++) {
      Feed arc = arcs.get(k);
      double p = at.active(k);
      double q = at.reactive(k);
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
