package org.conifer.opf.internal.search;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.PriorityQueue;
import org.conifer.conic.internal.ConeProgram;
import org.conifer.conic.internal.Solution;
import org.conifer.conic.internal.Stats;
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
 * by the multipliers of its bound, and by probes. Only when those gain little is it split, since
 * splits multiply across laterals while the others add. Every bound goes through {@link DualCheck}.
 */
public final class GlobalSearch {
  /** The cutoff's distance below the best objective, as a share of the gap that is optimal. */
  private static final double CUTOFF_MARGIN = 0.9;

  /** Relative differences in the objective; see {@link #offer}. */
  private static final double PRICES_WORTH = 0.5 * Outcome.OPTIMAL_GAP;

  private static final double SAME_OPTIMUM = 1e-4;

  private static final double BOUND_GAP = 2e-8;
  private static final double PROBE_GAP = 1e-6;

  /** A round that closes less than this share of a node's gap is not repeated. */
  private static final double WORTH_REPEATING = Stats.tune("rep", 0.15);

  private static final double WORTH_PROBING = Stats.tune("wp", 0.05);

  private static final int PROBES_PER_ROUND = (int) Stats.tune("np", 6);

  /** How far a probe would narrow a range if the objective rose steeply from the solution. */
  private static final double PROBE_REACH = Stats.tune("reach", 8);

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
  private int nextLocalSearch = 4;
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

  /** Whether it is proven that no operating point has an objective below a ceiling. */
  public static boolean findsNothingBelow(
      double ceiling, Relaxation relaxation, PlainSolve plain, Budget budget) {
    GlobalSearch search = new GlobalSearch(relaxation, plain, budget);
    search.ceiling = ceiling;
    search.nextLocalSearch = Integer.MAX_VALUE;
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
    boolean probed = node.depth % (int) Stats.tune("pd", 4) != 0;
    while (!budget.isSpent()) {
      double before = node.bound;
      Node.Tightened tightened = node.tighten(relaxation);
      Optional<Solution> solved = raiseBound(node, tightened.program());
      if (solved.isEmpty()) {
        return;
      }
      report(node);
      List<Looseness> loosest =
          Looseness.of(relaxation.arcs(), tightened.firstCut(), solved.get(), node.box);
      double gain = (node.bound - before) / (cutoff() - before);
      if (Stats.tune("v", 0) > 0)
        System.err.printf(
            "node d%d %s bound %.9f gap %.2e gain %.2f probed %b open %d its %d loose %d%n",
            node.depth,
            solved.get().status(),
            node.bound,
            (cutoff() - node.bound) / Math.abs(cutoff()),
            gain,
            probed,
            open.size(),
            budget.iterations(),
            loosest.size());
      if (Stats.tune("v", 0) > 1)
        loosest.stream()
            .limit(4)
            .forEach(
                l ->
                    System.err.println(
                        "   "
                            + l
                            + " "
                            + node.box.low[l.variable()]
                            + " "
                            + node.box.high[l.variable()]
                            + " "
                            + relaxation.arcs().stream()
                                .filter(
                                    a ->
                                        a.p() == l.variable()
                                            || a.q() == l.variable()
                                            || a.u() == l.variable())
                                .map(
                                    a ->
                                        a.branchIndex()
                                            + " z "
                                            + a.impedance()
                                            + " off "
                                            + (l.variable() - a.p()))
                                .toList()));
      if (probed && !(gain >= WORTH_PROBING)) {
        split(node, loosest, solved.get());
        return;
      }
      if (probed || !(gain >= WORTH_REPEATING)) {
        if (probed && node.depth % (int) Stats.tune("pd", 4) != 0) {
          split(node, loosest, solved.get());
          return;
        }
        probed = true;
        if (!probe(node, loosest, solved.get())) {
          return;
        }
      }
    }
    open.add(node);
  }

  /** Solves a node's relaxation and narrows its box. Empty if the node can be dropped. */
  private Optional<Solution> raiseBound(Node node, ConeProgram program) {
    Solution solution = new ConeRun(relaxation, program, budget).to(BOUND_GAP);
    budget.addNode();
    proof = node.depth > 0 ? Outcome.Proof.BRANCHING : Outcome.Proof.DUAL_RAY;
    if (solution.status() != Status.SOLVED
        && DualCheck.provesInfeasible(program, solution, node.box)) {
      return Optional.empty();
    }
    DualCheck check = DualCheck.of(program, solution, new Box(node.box));
    node.bound = Math.max(node.bound, check.bound());
    if (node.bound < cutoff() && solution.status() != Status.INTERRUPTED) {
      Candidate.of(relaxation, solution, false).ifPresent(this::offer);
      if (++solves >= nextLocalSearch) {
        nextLocalSearch *= 4;
        searchLocally(solution);
      }
    }
    if (node.bound >= cutoff()) {
      return Optional.empty();
    }
    check.narrow(node.box, cutoff());
    return propagation.narrow(node.box) ? Optional.of(solution) : Optional.empty();
  }

  /** Probes the loosest variables from both sides. Returns false if the node can be dropped. */
  private boolean probe(Node node, List<Looseness> loosest, Solution solution) {
    Box before = new Box(node.box);
    int probes = 0;
    for (int k = 0; k < loosest.size() && probes < PROBES_PER_ROUND && !budget.isSpent(); k++) {
      int j = loosest.get(k).variable();
      // A neighbour's probe may have done the work already.
      if (node.box.width(j) >= 0.8 * before.width(j)) {
        probes++;
        if (!probe(node, j, 1, solution.value(j)) || !probe(node, j, -1, solution.value(j))) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Bounds a variable x from below (side 1) or above (side -1). A bound B on objective + weight x
   * means weight x &gt;= B - cutoff at every point under the cutoff. That needs no constraint on
   * the objective, which would be dense and leave the solver only a sliver to work in.
   */
  private boolean probe(Node node, int j, int side, double value) {
    Box box = node.box;
    double distance = side * (value - (side > 0 ? box.low[j] : box.high[j]));
    if (!(distance > 0.1 * box.width(j)) && Double.isFinite(box.width(j))) {
      return true;
    }
    ConeProgram program = node.tighten(relaxation).program();
    double cutoff = cutoff();
    double weight = side * PROBE_REACH * (cutoff - node.bound) / Math.min(distance, 100);
    if (!Double.isFinite(weight)) {
      program.clearObjective();
      cutoff = 0;
      weight = side;
    }
    program.addCost(j, weight, 0);
    double gap =
        cutoff == 0
            ? PROBE_GAP
            : Math.max(
                BOUND_GAP,
                Math.min(PROBE_GAP * 100, 0.02 * (cutoff - node.bound) / Math.abs(cutoff)));
    Solution solution = new ConeRun(relaxation, program, budget).to(gap);
    if (solution.status() != Status.SOLVED && DualCheck.provesInfeasible(program, solution, box)) {
      return false;
    }
    DualCheck check = DualCheck.of(program, solution, new Box(box));
    double end = (check.bound() - cutoff) / weight;
    double most = cutoff + weight * (side > 0 ? box.high[j] : box.low[j]);
    if (check.bound() > most) {
      return false;
    }
    check.narrow(box, most);
    if (Stats.tune("v", 0) > 1)
      System.err.printf(
          "  probe %d side %d %s [%.6f %.6f] at %.6f -> %.6f its %d%n",
          j, side, solution.status(), box.low[j], box.high[j], value, end, budget.iterations());
    box.low[j] = side > 0 && end > box.low[j] ? end : box.low[j];
    box.high[j] = side < 0 && end < box.high[j] ? end : box.high[j];
    node.restricted.set(j);
    return propagation.narrow(box);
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
