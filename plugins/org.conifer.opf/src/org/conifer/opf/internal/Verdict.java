package org.conifer.opf.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.conifer.conic.internal.Status;
import org.conifer.grid.Network;
import org.conifer.grid.internal.Guarantee;
import org.conifer.grid.internal.Topology;
import org.conifer.opf.Evidence;
import org.conifer.opf.Outcome;
import org.conifer.opf.Outcome.Proof;
import org.conifer.opf.Outcome.Reason;
import org.conifer.opf.SolveOptions;
import org.conifer.opf.internal.check.AcCheck;
import org.conifer.opf.internal.relax.Feed;
import org.conifer.opf.internal.relax.Relaxation;
import org.conifer.opf.internal.relax.Scale;
import org.conifer.opf.internal.search.Budget;
import org.conifer.opf.internal.search.Candidate;
import org.conifer.opf.internal.search.GlobalSearch;
import org.conifer.opf.internal.search.PlainSolve;

/**
 * One solve, from network to outcome: the plain relaxation; if that settles nothing, the search;
 * and after a proof of infeasibility, the explanation.
 */
public final class Verdict {
  /** A branch is named as inexact if it has this share of the worst phantom loss. */
  private static final double NAMED_SHARE = 1e-3;

  /** A phantom loss below this share of the feeder's size is not clearly one. */
  private static final double CLEARLY_INEXACT = 1e-6;

  /** Flows this many times above or below the guess at the feeder's size call for a new guess. */
  private static final double MISJUDGED = 100;

  /** Flows below this share of the guess are the solver's rounding: nothing flows. */
  private static final double IDLE = 1e-9;

  /** Powers this many times the feeder's size, with no bound on the cost, are running away. */
  private static final double RUNAWAY = 1e5;

  private final Network network;
  private final Topology topology;
  private final SolveOptions options;
  private final Budget budget;
  private Relaxation relaxation;
  private PlainSolve plain;

  private Verdict(Network network, SolveOptions options) {
    this.network = network;
    this.options = options;
    budget = new Budget(options);
    budget.progress("Solving the relaxation");
    topology = new Topology(network);
    relaxation = new Relaxation(network, topology, Scale.of(network, topology));
    plain = PlainSolve.of(relaxation, budget);
  }

  public static Outcome on(Network network, SolveOptions options) {
    Verdict verdict = new Verdict(network, options);
    verdict.correctScale();
    return verdict.decide();
  }

  /** Tolerances are relative to the feeder's size, so a wild guess at it is put right. */
  private void correctScale() {
    Status status = plain.solution().status();
    if (plain.isInfeasible() || (status != Status.SOLVED && status != Status.STALLED)) {
      return;
    }
    double flow = relaxation.throughput(plain.solution());
    if ((flow > MISJUDGED && !plain.isOptimal()) || (flow > IDLE && flow < 1 / MISJUDGED)) {
      Scale scale = Scale.of(network, topology, relaxation.scale().power() * flow);
      Relaxation rescaled = new Relaxation(network, topology, scale);
      PlainSolve again = PlainSolve.of(rescaled, budget);
      if (again.isOptimal()
          || (flow < 1 && !plain.isOptimal() && again.solution().status() == Status.SOLVED)) {
        relaxation = rescaled;
        plain = again;
      }
    }
  }

  private Outcome decide() {
    budget.startClock();
    if (plain.isInfeasible()) {
      return infeasible(Proof.DUAL_RAY);
    }
    if (plain.isOptimal()) {
      return solved(plain.candidate().orElseThrow(), plain.bound());
    }
    if (runsAway() && !GlobalSearch.intervalsBoundObjective(relaxation)) {
      return undecided(Reason.UNBOUNDED, Double.NEGATIVE_INFINITY);
    }
    if (!budget.isSpent() && hullIsInexact()) {
      return infeasible(Proof.INEXACT_HULL);
    }
    if (budget.isSpent() || options.relaxationOnly()) {
      Reason reason = budget.isSpent() ? stopReason() : Reason.INEXACT;
      return plain
          .candidate()
          .filter(found -> budget.isSpent())
          .map(found -> solved(found, plain.bound()))
          .orElseGet(() -> undecided(reason, plain.bound()));
    }
    GlobalSearch.Result result = GlobalSearch.run(relaxation, plain, budget);
    if (result.best().isPresent()) {
      return solved(result.best().get(), result.bound());
    }
    return result.bound() == Double.POSITIVE_INFINITY
        ? infeasible(result.proof())
        : undecided(stopReason(), result.bound());
  }

  /**
   * Section III-E of the paper. Under Theorem 3, if any operating point exists, one has the hull's
   * least loss. That the solver's optimum is inexact does not yet prove that no other is exact, so
   * the search must show that no point comes near that loss.
   */
  private boolean hullIsInexact() {
    Network forLoss = network.withGoal(Network.Goal.LOSS);
    if (plain.candidate().isPresent()
        || !Guarantee.of(forLoss).restsOn(Guarantee.Theorem.FIXED_VOLTAGES)) {
      return false;
    }
    Relaxation hull = new Relaxation(forLoss, topology, Scale.of(forLoss, topology));
    PlainSolve least = PlainSolve.of(hull, budget);
    if (least.solution().status() != Status.SOLVED
        || least.candidate().isPresent()
        || hull.phantomLoss(least.solution()) < CLEARLY_INEXACT) {
      return false;
    }
    double loss = least.solution().objective();
    return GlobalSearch.findsNothingBelow(
        loss + Outcome.OPTIMAL_GAP * Math.max(1, loss), hull, least, budget);
  }

  /** The relaxation also looks so when it burns a million times the load in a tiny impedance. */
  private boolean runsAway() {
    return plain.solution().status() == Status.UNBOUNDED
        || (plain.bound() == Double.NEGATIVE_INFINITY
            && relaxation.throughput(plain.solution()) > RUNAWAY);
  }

  private Outcome infeasible(Proof proof) {
    if (options.relaxationOnly()) {
      return new Outcome.Infeasible(proof, List.of(), false);
    }
    return new Explanation(network, topology, relaxation.scale(), budget).explain(proof);
  }

  private Outcome solved(Candidate found, double bound) {
    AcCheck check = found.check();
    double money = relaxation.scale().money();
    boolean exact = found.isProvenBy(plain.bound());
    Evidence evidence =
        new Evidence(
            check.mismatch(),
            check.violation(),
            exact,
            Math.min(plain.bound() * money, check.objective()),
            exact ? List.of() : inexactBranches(),
            budget.iterations(),
            budget.nodes());
    // The multipliers of an exact relaxation hold at each of its optima.
    Optional<Candidate> priced = Optional.of(found).filter(Candidate::priced);
    return new Outcome.Solved(
        check.point(),
        check.objective(),
        Math.min(bound * money, check.objective()),
        found.gap(bound),
        priced
            .map(Candidate::solution)
            .or(() -> Optional.of(plain.solution()).filter(any -> exact))
            .map(relaxation::prices),
        check.binding(),
        evidence);
  }

  private List<Integer> inexactBranches() {
    Comparator<Feed> byPhantom =
        Comparator.comparingDouble(arc -> arc.phantomLoss(plain.solution()));
    double worst =
        relaxation.arcs().stream()
            .mapToDouble(arc -> arc.phantomLoss(plain.solution()))
            .max()
            .orElse(0);
    double least = Math.max(NAMED_SHARE * worst, CLEARLY_INEXACT / 10);
    return relaxation.arcs().stream()
        .filter(arc -> arc.phantomLoss(plain.solution()) >= least)
        .sorted(byPhantom.reversed())
        .map(Feed::branchIndex)
        .toList();
  }

  private Reason stopReason() {
    return budget.isCancelled()
        ? Reason.CANCELLED
        : budget.isSpent() ? Reason.TIME_LIMIT : Reason.NUMERICAL;
  }

  private Outcome undecided(Reason reason, double bound) {
    String explanation =
        switch (reason) {
          case CANCELLED -> "The solve was cancelled before it found an operating point.";
          case TIME_LIMIT ->
              "Time ran out with neither an operating point nor a proof that there is none. Allow more time.";
          case UNBOUNDED ->
              "The cost can fall without end. Give limits to the sources, generators and loads that have none, and to the voltages.";
          case INEXACT -> "The relaxation is not exact, and no more was asked for.";
          case NUMERICAL ->
              "Rounding errors hid the answer. The limits may leave next to no room: ease the tightest a little.";
        };
    return new Outcome.Undecided(
        reason,
        explanation,
        Double.isFinite(bound)
            ? OptionalDouble.of(bound * relaxation.scale().money())
            : OptionalDouble.empty());
  }
}
