package org.conifer.opf.internal.search;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.conifer.conic.internal.ConeProgram;
import org.conifer.conic.internal.Solution;
import org.conifer.conic.internal.Status;
import org.conifer.opf.Outcome;
import org.conifer.opf.internal.check.Box;
import org.conifer.opf.internal.check.DualCheck;
import org.conifer.opf.internal.relax.Relaxation;

/**
 * Closes the gap of an inexact relaxation, by branch and bound.
 *
 * <p>It looks only for points below a cutoff, just under the best objective found. A box is
 * narrowed in three ways, each of which tightens the cuts of {@link Node}: by {@link Propagation},
 * by the multipliers of its bound, and by {@link Probes}. Only when those gain little is it split,
 * since splits multiply across laterals while the others add. Every bound goes through {@link
 * DualCheck}.
 */
public final class GlobalSearch {
  /** The cutoff's distance below the best objective, as a share of the gap that is optimal. */
  private static final double CUTOFF_MARGIN = 0.89;

  /** Relative differences in the objective; see {@link #offer}. */
  private static final double PRICES_WORTH = 0.5 * Outcome.OPTIMAL_GAP;

  private static final double SAME_OPTIMUM = 1e-4;

  /** A round of cuts that closes less than this share of a node's gap is followed by probes. */
  private static final double WORTH_REPEATING = 0.15;

  /** A round of probes that closes less than this share is followed by a split. */
  private static final double WORTH_PROBING = 0.05;

  /** Probes cost many solves, so they are tried only at depths that are multiples of this. */
  private static final int PROBING_DEPTHS = 4;

  /** Local searches grow rarer by this factor, counted in bounds. */
  private static final int LOCAL_SEARCH_SPACING = 4;

  /** A split leaves at least this share of the range on each side. */
  private static final double LEAST_SHARE = 0.25;

  /** Open nodes may hold this many ranges in all, which is 256 MB. */
  private static final long MAX_RANGES = 16_000_000;

  private final Relaxation relaxation;
  private final Budget budget;
  private final Propagation propagation;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(Comparator.comparingDouble(node -> node.bound));
  private Optional<Candidate> best;
  private double ceiling = Double.POSITIVE_INFINITY;

  /** The least bound of the nodes that could not be split. */
  private double unsplit = Double.POSITIVE_INFINITY;

  private int solves;
  private long nextLocalSearch = LOCAL_SEARCH_SPACING;
  private Outcome.Proof proof = Outcome.Proof.EMPTY_INTERVAL;

  /**
   * What the search found.
   *
   * @param bound positive infinity if there is no operating point below the ceiling
   * @param proof how that was shown
   */
  public record Result(Optional<Candidate> best, double bound, Outcome.Proof proof) {}

  private GlobalSearch(Relaxation relaxation, PlainSolve plain, Budget budget) {
    this.relaxation = relaxation;
    this.budget = budget;
    propagation = new Propagation(relaxation);
    best = plain.candidate();
  }

  public static Result run(Relaxation relaxation, PlainSolve plain, Budget budget) {
    return new GlobalSearch(relaxation, plain, budget).search(plain);
  }

  /** Whether interval passes alone, which cost less than a solve, prove that there is no point. */
  public static boolean intervalsRuleOut(Relaxation relaxation) {
    return !new Propagation(relaxation).narrow(new Box(relaxation.program()));
  }

  /** Whether interval passes show that the objective has a lower end. */
  public static boolean intervalsBoundObjective(Relaxation relaxation) {
    ConeProgram program = relaxation.program();
    Box box = new Box(program);
    return !new Propagation(relaxation).narrow(box)
        || IntStream.range(0, program.size())
            .filter(
                j -> !program.isEquation(j) && program.linear(j) != 0 && program.curvature(j) == 0)
            .allMatch(j -> Double.isFinite(program.linear(j) > 0 ? box.low[j] : box.high[j]));
  }

  /** Whether it is proven that no operating point has an objective below a ceiling. */
  public static boolean findsNothingBelow(
      double ceiling, Relaxation relaxation, PlainSolve plain, Budget budget) {
    GlobalSearch search = new GlobalSearch(relaxation, plain, budget);
    search.ceiling = ceiling;
    search.nextLocalSearch = Long.MAX_VALUE;
    Node root = new Node(new Box(relaxation.program()), plain.bound());
    DualCheck.of(relaxation.program(), plain.solution(), root.box).narrow(root.box, ceiling);
    if (search.propagation.narrow(root.box)) {
      search.process(root);
    }
    return search.best.isEmpty()
        && search.open.isEmpty()
        && search.unsplit == Double.POSITIVE_INFINITY;
  }

  private Result search(PlainSolve plain) {
    Node root = new Node(new Box(relaxation.program()), plain.bound());
    if (propagation.narrow(root.box)) {
      budget.progress("Looking for an operating point");
      searchLocally(plain.solution());
      open.add(root);
    }
    while (!open.isEmpty()
        && !budget.isSpent()
        && (long) open.size() * root.box.low.length < MAX_RANGES) {
      Node node = open.poll();
      if (node.bound < cutoff()) {
        process(node);
      }
    }
    best.filter(found -> !found.priced())
        .ifPresent(
            found -> LocalSearch.from(found.tangent(), relaxation, budget).ifPresent(this::offer));
    double bound =
        Math.min(Math.min(cutoff(), unsplit), open.isEmpty() ? cutoff() : open.element().bound);
    return new Result(best, Math.max(bound, plain.bound()), proof);
  }

  private double cutoff() {
    return best.map(
            found -> found.value() - CUTOFF_MARGIN * Outcome.OPTIMAL_GAP * found.reference())
        .orElse(ceiling);
  }

  /** Raises a node's bound while that pays. Then it is dropped, split, or put back. */
  private void process(Node node) {
    boolean mayProbe = node.depth % PROBING_DEPTHS == 0;
    boolean probing = false;
    while (!budget.isSpent()) {
      double before = node.bound;
      Node.Tightened tightened = node.tighten(relaxation);
      Optional<Solution> solved = raiseBound(node, tightened.program());
      if (solved.isEmpty()) {
        return;
      }
      report(node);
      double gain = (node.bound - before) / (cutoff() - before);
      if (gain >= WORTH_REPEATING && !probing) {
        continue;
      }
      List<Looseness> loosest =
          Looseness.of(relaxation.arcs(), tightened.firstCut(), solved.get(), node.box);
      if (!mayProbe || (probing && !(gain >= WORTH_PROBING))) {
        split(node, loosest, solved.get());
        return;
      }
      probing = true;
      if (!new Probes(relaxation, propagation, budget, node, cutoff())
          .narrow(loosest, solved.get())) {
        return;
      }
    }
    open.add(node);
  }

  /** Solves a node's relaxation and narrows its box. Empty if the node can be dropped. */
  private Optional<Solution> raiseBound(Node node, ConeProgram program) {
    ConeRun run = new ConeRun(relaxation, program, budget);
    Solution solution = run.to(Node.BOUND_GAP);
    budget.addNode();
    proof = node.depth > 0 ? Outcome.Proof.BRANCHING : Outcome.Proof.DUAL_RAY;
    if (solution.status() != Status.SOLVED
        && DualCheck.provesInfeasible(program, solution, node.box)) {
      return Optional.empty();
    }
    DualCheck check = DualCheck.of(program, solution, new Box(node.box));
    node.bound = Math.max(node.bound, check.bound());
    if (node.bound < cutoff() && solution.status() != Status.INTERRUPTED) {
      run.candidate(solution).ifPresent(this::offer);
      if (++solves >= nextLocalSearch) {
        nextLocalSearch *= LOCAL_SEARCH_SPACING;
        searchLocally(solution);
      }
    }
    if (node.bound >= cutoff()) {
      return Optional.empty();
    }
    check.narrow(node.box, cutoff());
    return propagation.narrow(node.box) ? Optional.of(solution) : Optional.empty();
  }

  private void split(Node node, List<Looseness> loosest, Solution solution) {
    if (loosest.isEmpty()) {
      unsplit = Math.min(unsplit, node.bound);
      return;
    }
    int j = loosest.get(0).variable();
    double margin =
        Double.isFinite(node.box.width(j))
            ? LEAST_SHARE * node.box.width(j)
            : 0.5 * Math.max(1, Math.abs(solution.value(j)));
    double at =
        Math.max(node.box.low[j] + margin, Math.min(node.box.high[j] - margin, solution.value(j)));
    if (!Double.isFinite(at)) {
      unsplit = Math.min(unsplit, node.bound);
      return;
    }
    Node below = new Node(node);
    Node above = new Node(node);
    below.box.high[j] = at;
    above.box.low[j] = at;
    for (Node child : List.of(below, above)) {
      child.restricted.set(j);
      if (propagation.narrow(child.box)) {
        open.add(child);
      }
    }
    proof = Outcome.Proof.BRANCHING;
  }

  private void searchLocally(Solution start) {
    LocalSearch.from(start, relaxation, budget).ifPresent(this::offer);
  }

  /**
   * A point that leans on the check's tolerance can beat the same optimum found cleanly, with its
   * prices. So one with prices is preferred unless it is worse by a good part of an optimal gap,
   * and even then lends them to a neighbour that has none.
   */
  private void offer(Candidate found) {
    Candidate held = best.orElse(found);
    double gain = (held.value() - found.value()) / held.reference();
    double preference = PRICES_WORTH * ((found.priced() ? 1 : 0) - (held.priced() ? 1 : 0));
    if (gain + preference >= 0) {
      best = Optional.of(found);
    } else if (found.priced() && !held.priced() && gain > -SAME_OPTIMUM) {
      best = Optional.of(held.withPricesOf(found));
    }
  }

  private void report(Node node) {
    double bound = open.isEmpty() ? node.bound : Math.min(node.bound, open.element().bound);
    budget.progress(
        best.map(
                found ->
                    String.format(Locale.ROOT, "Closing the gap: %.2g %%", 100 * found.gap(bound)))
            .orElse("Looking for an operating point, or a proof that there is none"));
  }
}
