package org.conifer.diagram.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.conifer.grid.internal.AngleCondition;
import org.conifer.grid.internal.Topology;
import org.conifer.model.Severity;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Device;
import org.conifer.model.feeder.Element;
import org.conifer.model.internal.Analysis;
import org.conifer.model.internal.ElementId;
import org.conifer.model.internal.Finding;
import org.conifer.report.internal.LimitResult;
import org.conifer.report.internal.Results;
import org.conifer.report.internal.Status;
import org.jspecify.annotations.Nullable;

/** What the rules and the last solve say of each element: all that labels and colours show. */
public final class Facts {
  private final Analysis analysis;
  private final Optional<Results> results;
  private final boolean stale;
  private final Optional<Topology> topology;
  private final Set<String> inexact = new HashSet<>();
  private final Map<Element, List<Finding>> findings = new HashMap<>();

  /** With {@code stale}, the results are those of an earlier text. */
  public Facts(Analysis analysis, Optional<Results> results, boolean stale) {
    this.analysis = analysis;
    this.results = results;
    this.stale = stale && results.isPresent();
    topology = analysis.network().map(Topology::new);
    current().ifPresent(known -> inexact.addAll(known.inexactBranches()));
    for (Finding finding : analysis.findings()) {
      if (finding.object() instanceof Element element) {
        findings.computeIfAbsent(element, unused -> new ArrayList<>()).add(finding);
      }
    }
  }

  public Analysis analysis() {
    return analysis;
  }

  public Optional<Results> results() {
    return results;
  }

  /** The results, unless they are stale. */
  public Optional<Results> current() {
    return stale ? Optional.empty() : results;
  }

  public boolean isStale() {
    return stale;
  }

  public List<Finding> findings(Element element) {
    return findings.getOrDefault(element, List.of());
  }

  /** The limits that bind or are not met at an element. */
  public List<LimitResult> limits(Element element) {
    return current().map(known -> known.limitsOf(ElementId.of(element))).orElse(List.of());
  }

  /** The angle condition on a closed branch that a source reaches. */
  public Optional<AngleCondition.Line> angle(Branch branch) {
    int index = analysis.indexOf(branch);
    return index < 0 || isIdle(branch)
        ? Optional.empty()
        : analysis.angleCondition().map(all -> all.line(index));
  }

  /** Whether an element is open, off, or known to be cut off from every source. */
  public boolean isIdle(Element element) {
    if (element instanceof Branch branch) {
      return branch.isOpen() || isDead(branch.getFrom());
    }
    if (element instanceof Device device) {
      return device.isOff() || isDead(device.getBus());
    }
    return element instanceof Bus bus && isDead(bus);
  }

  private boolean isDead(@Nullable Bus bus) {
    return topology.isPresent() && !topology.get().isLive(analysis.indexOf(bus));
  }

  /** Gravest first. */
  public List<Mark> marks(Element element) {
    Set<Mark> marks = EnumSet.noneOf(Mark.class);
    for (Finding finding : findings(element)) {
      if (finding.severity() == Severity.ERROR) {
        marks.add(Mark.ERROR);
      } else if (finding.severity() == Severity.WARNING
          && !finding.code().equals(Finding.ANGLE_CONDITION)) {
        marks.add(Mark.WARNING);
      }
    }
    if (element instanceof Branch branch) {
      if (lacksABus(branch)) {
        marks.add(Mark.ERROR);
      }
      if (angle(branch).filter(line -> !line.holds()).isPresent()) {
        marks.add(Mark.ANGLE_CONDITION);
      }
      if (inexact.contains(branch.getName())) {
        marks.add(Mark.INEXACT);
      }
    }
    if (!limits(element).isEmpty()) {
      Status status = current().orElseThrow().status();
      marks.add(
          status == Status.OPTIMAL || status == Status.FEASIBLE ? Mark.BINDING : Mark.CONFLICT);
    }
    return List.copyOf(marks);
  }

  static boolean lacksABus(Branch branch) {
    return isMissing(branch.getFrom()) || isMissing(branch.getTo());
  }

  private static boolean isMissing(@Nullable Bus bus) {
    return bus == null || bus.eIsProxy() || bus.eContainer() == null;
  }
}
