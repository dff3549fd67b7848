package org.conifer.report.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.conifer.grid.Network;
import org.conifer.opf.Evidence;
import org.conifer.opf.Outcome;

/**
 * The answer in words.
 *
 * @param headline one short sentence that begins with the status, for a title or a status line
 * @param reasons why the answer can be trusted, a sentence or two each
 */
public record Verdict(Status status, String headline, List<String> reasons) {
  private static final int NAMED_BRANCHES = 4;
  private static final int OBJECTIVE_DIGITS = 7;

  /** What lies beyond is the solver's rounding. */
  private static final int OBJECTIVE_DECIMALS = 8;

  public Verdict {
    reasons = List.copyOf(reasons);
  }

  static Verdict of(Network network, Outcome outcome) {
    if (outcome instanceof Outcome.Solved solved) {
      return solved(network, solved);
    }
    if (outcome instanceof Outcome.Infeasible infeasible) {
      return infeasible(infeasible);
    }
    return undecided(network, (Outcome.Undecided) outcome);
  }

  static Verdict converged(int passedLimits) {
    String limits =
        passedLimits == 0
            ? "all limits are met."
            : Figures.count(passedLimits, "limit is", "limits are") + " not met.";
    return new Verdict(
        Status.CONVERGED,
        "Converged: " + limits,
        List.of("This is the AC power flow at the set points. Nothing was optimised."));
  }

  static Verdict notConverged(String reason) {
    return new Verdict(
        Status.UNDECIDED,
        "Undecided: no power flow was found at the set points.",
        List.of(reason, "This proves nothing; solve says whether any operating point exists."));
  }

  /** An objective with its unit, such as "-8.181686 per hour" or "16.36612 kW". */
  static String objective(Network.Goal goal, double value) {
    return objective(goal, value, RoundingMode.HALF_UP);
  }

  private static String objective(Network.Goal goal, double value, RoundingMode rounding) {
    boolean cost = goal == Network.Goal.COST;
    boolean kilowatts = !cost && Math.abs(value) < 1;
    BigDecimal figure = BigDecimal.valueOf(value).setScale(OBJECTIVE_DECIMALS, rounding);
    double shown = (kilowatts ? figure.movePointRight(3) : figure).doubleValue();
    return Figures.significant(shown, OBJECTIVE_DIGITS, rounding)
        + (cost ? " per hour" : kilowatts ? " kW" : " MW");
  }

  /** The bound is rounded down, so that the sentence is as true as the proof. */
  private static String proven(Network network, double bound) {
    String figure = objective(network.goal(), bound, RoundingMode.FLOOR);
    return "Proven: no point has a " + goal(network) + " below " + figure;
  }

  private static String goal(Network network) {
    return network.goal() == Network.Goal.COST ? "cost" : "loss";
  }

  private static Verdict solved(Network network, Outcome.Solved solved) {
    String figure = objective(network.goal(), solved.objective());
    boolean bounded = Double.isFinite(solved.lowerBound());
    Evidence evidence = solved.evidence();
    List<String> reasons = new ArrayList<>();
    reasons.add(
        "The point meets the AC equations and every limit (largest error "
            + Figures.magnitude(Math.max(evidence.mismatch(), evidence.violation()))
            + ").");
    reasons.add(
        bounded
            ? proven(network, solved.lowerBound())
                + " (gap "
                + Figures.magnitude(Math.max(0, solved.gap()))
                + ")."
            : "No lower bound was proven, so a better point may exist.");
    if (evidence.relaxationExact()) {
      reasons.add("The relaxation was exact.");
    } else {
      reasons.add(inexact(network, solved));
    }
    if (solved.isOptimal()) {
      String headline = "Optimal: the least " + goal(network) + " is " + figure + ".";
      return new Verdict(Status.OPTIMAL, headline, reasons);
    }
    String within = bounded ? ", within " + Figures.percent(solved.gap()) + " of the least." : ".";
    return new Verdict(
        Status.FEASIBLE, "Feasible: a " + goal(network) + " of " + figure + within, reasons);
  }

  private static String inexact(Network network, Outcome.Solved solved) {
    Evidence evidence = solved.evidence();
    StringBuilder text = new StringBuilder("The plain relaxation was not exact");
    List<String> names =
        evidence.inexactBranches().stream().map(b -> network.branches().get(b).name()).toList();
    if (Double.isFinite(evidence.relaxationBound())) {
      text.append(": it claims ").append(objective(network.goal(), evidence.relaxationBound()));
    }
    if (!names.isEmpty()) {
      text.append(", burning power on ")
          .append(names.size() == 1 ? "line " : "lines ")
          .append(Names.list(names, NAMED_BRANCHES));
    }
    text.append('.');
    if (evidence.nodes() > 0) {
      text.append(solved.isOptimal() ? " The gap was closed in " : " The search stopped after ")
          .append(Figures.count(evidence.nodes(), "subproblem", "subproblems"))
          .append(solved.isOptimal() ? "." : "; more time may narrow the gap.");
    }
    return text.toString();
  }

  private static Verdict infeasible(Outcome.Infeasible infeasible) {
    String proof =
        switch (infeasible.proof()) {
          case DUAL_RAY ->
              "Proven by a weighted sum of the limits and the network's equations that no point"
                  + " can satisfy, checked apart from the solver.";
          case EMPTY_INTERVAL ->
              "Proven by passing the possible ranges of flows and voltages along the feeder: for"
                  + " one of them no value is left.";
          case INEXACT_HULL ->
              "Proven by the angle condition: with fixed voltages, the least loss of the"
                  + " relaxation would be a real operating point if there were any, and it is not.";
          case BRANCHING ->
              "Proven by splitting the ranges of flows and voltages until each part was shown to"
                  + " hold no operating point.";
        };
    List<String> reasons = new ArrayList<>(List.of(proof));
    if (infeasible.conflicts().isEmpty()) {
      reasons.add("The limits at fault were not found in the time allowed.");
    }
    String headline =
        infeasible.beyondCapacity()
            ? "Infeasible: the power is beyond what the lines can carry at any voltage."
            : "Infeasible: no operating point meets the limits.";
    return new Verdict(Status.INFEASIBLE, headline, reasons);
  }

  private static Verdict undecided(Network network, Outcome.Undecided undecided) {
    String why =
        switch (undecided.reason()) {
          case CANCELLED -> "the solve was cancelled.";
          case TIME_LIMIT -> "the time limit was reached.";
          case UNBOUNDED -> "the relaxation's " + goal(network) + " falls without end.";
          case INEXACT -> "the relaxation is not exact, and no operating point was found.";
          case NUMERICAL -> "the solver could not reach the accuracy that a proof needs.";
        };
    List<String> reasons = new ArrayList<>(List.of(undecided.explanation()));
    double bound = undecided.lowerBound().orElse(Double.NaN);
    if (Double.isFinite(bound)) {
      reasons.add(proven(network, bound) + ".");
    }
    return new Verdict(Status.UNDECIDED, "Undecided: " + why, reasons);
  }
}
