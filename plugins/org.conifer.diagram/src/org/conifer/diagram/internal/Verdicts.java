package org.conifer.diagram.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.grid.internal.AngleCondition;
import org.conifer.model.Severity;
import org.conifer.model.feeder.Element;
import org.conifer.model.internal.Finding;
import org.conifer.report.internal.Figures;
import org.conifer.report.internal.LimitResult;
import org.conifer.report.internal.Results;

/** What a diagram says of the feeder as a whole. */
public final class Verdicts {
  private static final int MOST_NAMED = 3;

  private Verdicts() {}

  /** The errors, if there are any; else the verdict; else the state of the angle condition. */
  public static Notice of(OneLine diagram) {
    Facts facts = diagram.facts();
    if (diagram.figures().isEmpty() && diagram.layout().undrawn().isEmpty()) {
      return new Notice(
          Ink.FAINT,
          "The feeder is empty.",
          List.of("It needs a bus with a source, to begin with."));
    }
    if (facts.analysis().network().isEmpty()) {
      return errors(diagram);
    }
    String angles = facts.analysis().angleCondition().map(Verdicts::angles).orElse("");
    if (facts.results().isEmpty()) {
      boolean fails = diagram.marks().contains(Mark.ANGLE_CONDITION);
      return new Notice(fails ? Ink.ORANGE : Ink.FAINT, "Not solved.", List.of(angles));
    }
    Results results = facts.results().get();
    if (facts.isStale()) {
      return new Notice(
          Ink.FAINT, "Stale: the feeder has changed since it was solved.", List.of(angles));
    }
    List<String> details = new ArrayList<>();
    List<LimitResult> unmet =
        results.conflicts().isEmpty() ? results.violations() : results.conflicts();
    unmet.stream().limit(MOST_NAMED).forEach(limit -> details.add(limit.sentence()));
    if (unmet.size() > MOST_NAMED) {
      details.add(
          Figures.count(unmet.size() - MOST_NAMED, "more limit is", "more limits are")
              + " marked.");
    }
    if (results.hasPoint()) {
      details.add(summary(results) + angles);
    } else if (unmet.isEmpty()) {
      details.addAll(results.reasons());
    }
    Ink ink =
        switch (results.status()) {
          case OPTIMAL -> Ink.GREEN;
          case FEASIBLE -> Ink.BLUE;
          case CONVERGED -> unmet.isEmpty() ? Ink.BLUE : Ink.RED;
          case INFEASIBLE -> Ink.RED;
          case UNDECIDED -> Ink.ORANGE;
        };
    return new Notice(ink, results.headline(), details);
  }

  private static String summary(Results results) {
    StringBuilder text = new StringBuilder();
    if (results.minimisesCost() || results.outcome().isEmpty()) {
      text.append("Losses ").append(Figures.active(results.lossMW().orElse(0))).append(". ");
    }
    if (results.unservedMW() > 0) {
      text.append("Unserved load ").append(Figures.active(results.unservedMW())).append(". ");
    }
    int inexact = results.inexactBranches().size();
    if (inexact > 0) {
      text.append("The plain relaxation was not exact on ")
          .append(Figures.count(inexact, "line", "lines"))
          .append(". ");
    }
    return text.toString();
  }

  private static String angles(AngleCondition condition) {
    return condition.holds()
        ? "The angle condition holds."
        : "The angle condition fails on "
            + Figures.count(condition.failing().size(), "line", "lines")
            + ".";
  }

  private static Notice errors(OneLine diagram) {
    List<String> details = new ArrayList<>();
    Optional<Finding> first =
        diagram.facts().analysis().findings().stream()
            .filter(f -> f.severity() == Severity.ERROR)
            .findFirst();
    first.ifPresent(finding -> details.add(sentence(finding.message())));
    List<Element> undrawn = diagram.layout().undrawn();
    if (!undrawn.isEmpty()) {
      String names =
          undrawn.stream().limit(MOST_NAMED).map(Labels::name).collect(Collectors.joining(", "));
      String more =
          undrawn.size() > MOST_NAMED ? " and " + (undrawn.size() - MOST_NAMED) + " more" : "";
      details.add("Not drawn for want of a bus: " + names + more + ".");
    }
    if (details.isEmpty()) {
      details.add("A name refers to no bus or conductor of this feeder.");
    }
    return new Notice(Ink.RED, "Errors prevent a solve.", details);
  }

  /** A message with a capital letter and a full stop. */
  public static String sentence(String message) {
    boolean startsWithSymbol = message.matches("(?s)(p|q|r|x|pf) .*");
    return message.isEmpty()
        ? message
        : (startsWithSymbol ? message.charAt(0) : Character.toUpperCase(message.charAt(0)))
            + message.substring(1)
            + (message.endsWith(".") || message.endsWith("?") ? "" : ".");
  }
}
