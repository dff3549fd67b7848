package org.conifer.diagram.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.grid.internal.AngleCondition;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Capacitor;
import org.conifer.model.feeder.Device;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Regulator;
import org.conifer.model.internal.ElementId;
import org.conifer.opf.Limit;
import org.conifer.report.internal.BranchResult;
import org.conifer.report.internal.BusResult;
import org.conifer.report.internal.ElementWords;
import org.conifer.report.internal.Figures;
import org.conifer.report.internal.LimitResult;
import org.conifer.report.internal.Results;

/**
 * The words and figures beside each element: its results if it has any, else what the file says.
 */
public final class Labels {
  static final String BETWEEN = " · ";
  private static final Pattern LAST_PART = Pattern.compile(" (-?\\d.*|(?:min|max) [pq])$");

  private final Facts facts;

  public Labels(Facts facts) {
    this.facts = facts;
  }

  public Label of(Element element) {
    String name = name(element);
    List<Mark> marks = facts.marks(element);
    List<LimitResult> limits = facts.limits(element);
    String note = limits.isEmpty() ? "" : limits.get(0).label();
    List<String> solved =
        facts.results().map(results -> solved(element, results)).orElse(List.of());
    if (marks.contains(Mark.CONFLICT) && solved.isEmpty()) {
      return new Label(name, marks, "", conflict(element, limits.get(0)), Ink.RED);
    }
    if (element instanceof Branch branch && marks.contains(Mark.ANGLE_CONDITION)) {
      AngleCondition.Line line = facts.angle(branch).orElseThrow();
      if (solved.isEmpty() || facts.isStale()) {
        return new Label(name, marks, "", List.of(angleLimit(line)), Ink.AMBER);
      }
    }
    if (solved.isEmpty()) {
      return new Label(name, marks, note, Nameplates.of(element), Ink.MUTED);
    }
    if (note.isEmpty() && marks.contains(Mark.INEXACT)) {
      note = "not exact";
    } else if (note.isEmpty() && element instanceof Regulator) {
      note =
          branchResult(element)
              .map(result -> "ratio " + Figures.fixed(result.ratio(), 4))
              .orElse("");
    }
    return new Label(name, marks, note, solved, facts.isStale() ? Ink.FAINT : Ink.BLUE);
  }

  /** All that is known of an element, in lines. */
  public List<String> tooltip(Element element) {
    List<String> lines = new ArrayList<>();
    lines.add(element.eClass().getName() + " " + name(element));
    if (element instanceof Branch branch && Facts.lacksABus(branch)) {
      lines.add("One of its ends names no bus of this feeder");
    }
    List<String> results =
        facts
            .results()
            .map(known -> ElementWords.describe(known, ElementId.of(element)))
            .orElse(List.of());
    if (facts.isStale() && !results.isEmpty()) {
      lines.add("Before the last edit:");
    }
    lines.addAll(results.isEmpty() ? Nameplates.of(element) : results);
    if (facts.marks(element).contains(Mark.INEXACT)) {
      lines.add("The plain relaxation burns power here that no line would");
    }
    if (element instanceof Branch branch) {
      facts
          .angle(branch)
          .filter(AngleCondition.Line::holds)
          .ifPresent(line -> lines.add("Angle margin " + degrees(line.marginRad())));
    }
    facts.findings(element).forEach(finding -> lines.add(finding.message()));
    return lines;
  }

  /** An element's name on one line. */
  public static String name(Element element) {
    StringBuilder name = new StringBuilder(Objects.requireNonNullElse(element.getName(), ""));
    for (int i = 0; i < name.length(); i++) {
      if (Character.isISOControl(name.charAt(i))) {
        name.setCharAt(i, ' ');
      }
    }
    return name.toString();
  }

  /**
   * The sign of the active power that goes from a branch's from bus to its to bus; 0 if unknown.
   */
  public int direction(Branch branch) {
    Optional<BranchResult> result = branch.isOpen() ? Optional.empty() : branchResult(branch);
    if (result.isEmpty() || Math.abs(result.get().pFromMW() - result.get().pToMW()) < 1e-6) {
      return 0;
    }
    // Stale results may be older than a change of ends.
    boolean sameWay =
        branch.getTo() == null || !result.get().from().equals(branch.getTo().getName());
    return (result.get().pFromMW() > result.get().pToMW()) == sameWay ? 1 : -1;
  }

  private Optional<BranchResult> branchResult(Element element) {
    return facts
        .results()
        .flatMap(results -> results.branch(ElementId.of(element)))
        .filter(BranchResult::isLive);
  }

  private List<String> solved(Element element, Results results) {
    ElementId id = ElementId.of(element);
    if (facts.isIdle(element)) {
      return element instanceof Bus ? List.of("no supply") : List.of();
    }
    if (element instanceof Bus) {
      return results
          .bus(id)
          .filter(BusResult::isLive)
          .map(bus -> List.of(figures(bus, results)))
          .orElse(List.of());
    }
    if (element instanceof Branch) {
      return branchResult(element).map(branch -> List.of(figures(branch))).orElse(List.of());
    }
    int sign = element instanceof Capacitor ? -1 : 1;
    return results
        .device(id)
        .filter(device -> device.isLive())
        .map(
            device ->
                List.of(
                    Figures.active(device.pMW())
                        + bound(element, Limit.Kind.P_MIN, Limit.Kind.P_MAX),
                    Figures.reactive(device.qMvar())
                        + bound(element, Limit.Kind.Q_MIN, Limit.Kind.Q_MAX)))
        .or(
            () ->
                results
                    .shunt(id)
                    .map(
                        shunt ->
                            shunt.pMW() == 0
                                ? List.of(Figures.reactive(sign * shunt.qMvar()))
                                : List.of(
                                    Figures.active(shunt.pMW()),
                                    Figures.reactive(sign * shunt.qMvar()))))
        .orElse(List.of());
  }

  private static String figures(BusResult bus, Results results) {
    String voltage = Figures.voltage(bus.vmPu());
    return bus.pricePerMWh().isEmpty()
        ? voltage
        : voltage
            + BETWEEN
            + ElementWords.price(bus.pricePerMWh().getAsDouble(), results.minimisesCost())
                .replace('-', '−');
  }

  /** The power that is sent, the loading, and the angle in the direction of the arrow. */
  private static String figures(BranchResult branch) {
    boolean forward = branch.pFromMW() >= branch.pToMW();
    return Stream.of(
            Figures.active(forward ? branch.pFromMW() : branch.pToMW()),
            branch.loading().isPresent() ? percent(branch.loading().getAsDouble()) : "",
            Figures.fixed(forward ? branch.angleDeg() : -branch.angleDeg(), 2).replace('-', '−')
                + "°")
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(BETWEEN));
  }

  private static String percent(double share) {
    return Figures.fixed(100 * share, 0) + " %";
  }

  private String bound(Element device, Limit.Kind lower, Limit.Kind upper) {
    for (LimitResult limit : facts.limits(device)) {
      if (limit.kind() == lower || limit.kind() == upper) {
        return limit.kind() == lower ? " min" : " max";
      }
    }
    return "";
  }

  private static List<String> conflict(Element element, LimitResult limit) {
    String label = limit.label();
    if (!(element instanceof Device)) {
      return List.of(label.replace(" voltage needs", " needs"));
    }
    // A device's label is narrow: the figure, or else the limit, goes on a second line.
    Matcher parts = LAST_PART.matcher(label);
    return parts.find()
        ? List.of(label.substring(0, parts.start()), parts.group(1))
        : List.of(label);
  }

  private static String angleLimit(AngleCondition.Line line) {
    double widest = Math.max(Math.abs(line.minRad()), Math.abs(line.maxRad()));
    return (widest >= Math.PI ? "no limit" : "limit " + degrees(widest))
        + ", critical "
        + degrees(line.criticalRad());
  }

  private static String degrees(double radians) {
    return String.format(Locale.ROOT, "%.1f°", Math.toDegrees(radians));
  }
}
