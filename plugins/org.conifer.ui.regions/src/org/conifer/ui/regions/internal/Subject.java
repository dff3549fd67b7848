package org.conifer.ui.regions.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.conifer.diagram.internal.regions.FlowRegionPlot;
import org.conifer.diagram.internal.regions.InjectionRegionPlot;
import org.conifer.grid.Bus;
import org.conifer.grid.Network;
import org.conifer.grid.OperatingPoint;
import org.conifer.grid.internal.AngleCondition;
import org.conifer.model.internal.Analysis;
import org.conifer.opf.Outcome;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.Solution;
import org.conifer.ui.internal.scene.SceneCanvas;

/** A feeder without errors, and its solution if that is up to date: what the view draws from. */
record Subject(Network network, AngleCondition condition, Optional<OperatingPoint> point) {

  /** Empty while the latest text has errors. */
  static Optional<Subject> of(FeederSession session) {
    Optional<Solution> fresh = session.solution().filter(solution -> !session.isStale());
    if (fresh.isPresent() && fresh.get().outcome() instanceof Outcome.Solved solved) {
      return of(fresh.get().snapshot().analysis(), Optional.of(solved.point()));
    }
    return session
        .latest()
        .filter(snapshot -> !snapshot.hasErrors())
        .flatMap(snapshot -> of(snapshot.analysis(), Optional.empty()));
  }

  private static Optional<Subject> of(Analysis analysis, Optional<OperatingPoint> point) {
    return analysis
        .network()
        .map(network -> new Subject(network, analysis.angleCondition().orElseThrow(), point));
  }

  Subject withoutSolution() {
    return new Subject(network, condition, Optional.empty());
  }

  /** The index of a closed branch. */
  Optional<Integer> branchNamed(String name) {
    return branches()
        .filter(b -> network.branches().get(b).name().equals(name))
        .boxed()
        .findFirst();
  }

  /** The branch that is nearest to failing the angle condition, or fails it by most. */
  Optional<Integer> tightestBranch() {
    return branches().boxed().min(Comparator.comparingDouble(b -> condition.line(b).marginRad()));
  }

  private IntStream branches() {
    return IntStream.range(0, network.branches().size());
  }

  /** The buses that an injection region can show; none if the feeder has no such region. */
  List<String> injectionBuses() {
    return InjectionRegionPlot.obstacle(network).isPresent()
        ? List.of()
        : network.buses().stream().map(Bus::name).toList();
  }

  SceneCanvas.Source flowRegion(int branch) {
    return (width, height) -> FlowRegionPlot.line(network, condition, branch, point, width, height);
  }

  SceneCanvas.Source injectionRegion(int busX, int busY) {
    return (width, height) -> InjectionRegionPlot.of(network, busX, busY, point, width, height);
  }
}
