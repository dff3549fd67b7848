package org.conifer.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.conifer.grid.Device;
import org.conifer.grid.Network;
import org.conifer.grid.OperatingPoint;
import org.conifer.grid.PowerFlow;
import org.conifer.grid.internal.AngleCondition;
import org.conifer.grid.internal.Guarantee;
import org.conifer.grid.internal.Topology;
import org.conifer.model.internal.Analysis;
import org.conifer.model.internal.ElementId;
import org.conifer.opf.Evidence;
import org.conifer.opf.Limit;
import org.conifer.opf.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a solve or a power flow, in the trade's units and the user's words. It is immutable
 * and holds no model objects, so it outlives the text that it came from.
 *
 * <p>Lists are in file order. They are empty unless there is a point that passed the AC check, and
 * leave out open branches and devices that are off.
 */
public final class Results {
  private final Network network;
  private final @Nullable Outcome outcome;
  private final Verdict verdict;
  private final PointFigures figures;
  private final double unservedMW;
  private final List<LimitResult> limits;
  private volatile @Nullable Index index;

  private Results(
      Network network,
      Topology topology,
      @Nullable Outcome outcome,
      Verdict verdict,
      PointFigures figures,
      List<LimitResult> limits) {
    this.network = network;
    this.outcome = outcome;
    this.verdict = verdict;
    this.figures = figures;
    this.limits = List.copyOf(limits);
    double unserved = 0;
    for (Device device : network.devices()) {
      if (device.kind() == Device.Kind.LOAD && !topology.isLive(device.bus())) {
        unserved += device.p().hasHigh() ? device.p().high() : device.p().clamp(0);
      }
    }
    unservedMW = unserved * network.baseMva();
  }

  /** The results of a solve. Sentences use MW, MVA, A and per unit. */
  public static Results of(Network network, Outcome outcome) {
    return of(network, outcome, standardWords(network));
  }

  /** The results of solving the analysis's network. Sentences use the file's own units. */
  public static Results of(Analysis analysis, Outcome outcome) {
    return of(analysis.network().orElseThrow(), outcome, writtenWords(analysis));
  }

  private static Results of(Network network, Outcome outcome, LimitWords words) {
    Topology topology = new Topology(network);
    PointFigures figures = PointFigures.NONE;
    List<LimitResult> limits = List.of();
    if (outcome instanceof Outcome.Solved solved) {
      figures = PointFigures.of(network, topology, solved.point(), solved.prices().orElse(null));
      limits =
          solved.binding().stream()
              .sorted(Comparator.comparing(limit -> limit.kind().owner() == Limit.Owner.DEVICE))
              .map(words::binding)
              .toList();
    } else if (outcome instanceof Outcome.Infeasible proof) {
      limits =
          proof.conflicts().stream().map(c -> words.conflict(c, proof.beyondCapacity())).toList();
    }
    return new Results(network, topology, outcome, Verdict.of(network, outcome), figures, limits);
  }

  /** The results of a power flow that converged. */
  public static Results ofFlow(Network network, OperatingPoint point) {
    return ofFlow(network, point, standardWords(network));
  }

  /** The results of the power flow of the analysis's network. */
  public static Results ofFlow(Analysis analysis, PowerFlow flow) {
    Network network = analysis.network().orElseThrow();
    return flow instanceof PowerFlow.Converged converged
        ? ofFlow(network, converged.point(), writtenWords(analysis))
        : ofFailedFlow(network, ((PowerFlow.Failed) flow).reason());
  }

  private static Results ofFlow(Network network, OperatingPoint point, LimitWords words) {
    List<LimitResult> passed = new ArrayList<>();
    for (Limit limit : LimitReadings.passed(network, point)) {
      passed.add(words.passed(limit, point));
    }
    Topology topology = new Topology(network);
    PointFigures figures = PointFigures.of(network, topology, point, null);
    return new Results(network, topology, null, Verdict.converged(passed.size()), figures, passed);
  }

  /** The results of a power flow that did not converge. */
  public static Results ofFailedFlow(Network network, String reason) {
    Verdict verdict = Verdict.notConverged(reason);
    return new Results(network, new Topology(network), null, verdict, PointFigures.NONE, List.of());
  }

  private static LimitWords standardWords(Network network) {
    return new LimitWords(network, limit -> LimitUnit.standard(network, limit));
  }

  private static LimitWords writtenWords(Analysis analysis) {
    Network network = analysis.network().orElseThrow();
    return new LimitWords(network, limit -> WrittenUnits.of(analysis, network, limit));
  }

  /** The angle condition by the index of {@link #branches}. Each call checks it anew. */
  public AngleCondition angleCondition() {
    return AngleCondition.of(network);
  }

  /** Which theorem promised an exact relaxation, if any. Each call checks it anew. */
  public Guarantee guarantee() {
    return Guarantee.of(network);
  }

  /** The operating point in per unit, by the indices of {@link #network}; not of a power flow. */
  public Optional<OperatingPoint> solvedPoint() {
    return outcome instanceof Outcome.Solved solved
        ? Optional.of(solved.point())
        : Optional.empty();
  }

  /** The network that was solved, with any overrides. */
  public Network network() {
    return network;
  }

  /** What the solver said; absent for a power flow. */
  public Optional<Outcome> outcome() {
    return Optional.ofNullable(outcome);
  }

  public Status status() {
    return verdict.status();
  }

  /** One short sentence, such as "Optimal: the least cost is 10.31 per hour." */
  public String headline() {
    return verdict.headline();
  }

  /** Why the answer can be trusted. */
  public List<String> reasons() {
    return verdict.reasons();
  }

  public boolean hasPoint() {
    return status().hasPoint();
  }

  /** Whether prices are money per MWh, not MW of loss per MW. */
  public boolean minimisesCost() {
    return network.goal() == Network.Goal.COST;
  }

  /** Money per hour, or MW of loss. */
  public OptionalDouble objective() {
    return outcome instanceof Outcome.Solved solved
        ? OptionalDouble.of(solved.objective())
        : OptionalDouble.empty();
  }

  public OptionalDouble lowerBound() {
    if (outcome instanceof Outcome.Undecided undecided) {
      return PointFigures.known(undecided.lowerBound().orElse(Double.NaN));
    }
    return outcome instanceof Outcome.Solved solved
        ? PointFigures.known(solved.lowerBound())
        : OptionalDouble.empty();
  }

  /** The distance from the objective to the lower bound, relative to the objective. */
  public OptionalDouble gap() {
    return outcome instanceof Outcome.Solved solved
        ? PointFigures.known(solved.gap())
        : OptionalDouble.empty();
  }

  public Optional<Evidence> evidence() {
    return outcome instanceof Outcome.Solved solved
        ? Optional.of(solved.evidence())
        : Optional.empty();
  }

  /** The branches on which the plain relaxation burns power, worst first. */
  public List<String> inexactBranches() {
    return evidence().map(Evidence::inexactBranches).orElse(List.of()).stream()
        .map(branch -> network.branches().get(branch).name())
        .toList();
  }

  /** The active power lost in branches. */
  public OptionalDouble lossMW() {
    if (!hasPoint()) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        branches().stream().filter(BranchResult::isLive).mapToDouble(BranchResult::lossMW).sum());
  }

  /** The load that no source reaches, flexible loads at their most. */
  public double unservedMW() {
    return unservedMW;
  }

  public List<BusResult> buses() {
    return figures.buses();
  }

  public List<BranchResult> branches() {
    return figures.branches();
  }

  /** Sources, generators and loads. */
  public List<DeviceResult> devices() {
    return figures.devices();
  }

  /** Capacitors and shunts. */
  public List<ShuntResult> shunts() {
    return figures.shunts();
  }

  /** The limits that an optimum rests on, those of buses and branches first. */
  public List<LimitResult> binding() {
    return outcome instanceof Outcome.Solved ? limits : List.of();
  }

  /** The limits that make the feeder infeasible, worst first. */
  public List<LimitResult> conflicts() {
    return status() == Status.INFEASIBLE ? limits : List.of();
  }

  /** The limits that a power flow passes, worst first. */
  public List<LimitResult> violations() {
    return status() == Status.CONVERGED ? limits : List.of();
  }

  public Optional<BusResult> bus(ElementId id) {
    return find(id, BusResult.class);
  }

  public Optional<BranchResult> branch(ElementId id) {
    return find(id, BranchResult.class);
  }

  public Optional<DeviceResult> device(ElementId id) {
    return find(id, DeviceResult.class);
  }

  public Optional<ShuntResult> shunt(ElementId id) {
    return find(id, ShuntResult.class);
  }

  /** An element's binding limits, conflicts or violations; the status says which they are. */
  public List<LimitResult> limitsOf(ElementId id) {
    return List.copyOf(index().limits.getOrDefault(id, List.of()));
  }

  private <T> Optional<T> find(ElementId id, Class<T> type) {
    return Optional.ofNullable(index().figures.get(id)).filter(type::isInstance).map(type::cast);
  }

  private Index index() {
    Index known = index;
    if (known == null) {
      known = new Index(figures, limits);
      index = known;
    }
    return known;
  }

  /** Made at the first look-up, which text and JSON never need. */
  private static final class Index {
    final Map<ElementId, Object> figures = new HashMap<>();
    final Map<ElementId, List<LimitResult>> limits = new HashMap<>();

    Index(PointFigures point, List<LimitResult> all) {
      point.buses().forEach(bus -> figures.put(bus.id(), bus));
      point.branches().forEach(branch -> figures.put(branch.id(), branch));
      point.devices().forEach(device -> figures.put(device.id(), device));
      point.shunts().forEach(shunt -> figures.put(shunt.id(), shunt));
      for (LimitResult limit : all) {
        limits.computeIfAbsent(limit.element(), id -> new ArrayList<>()).add(limit);
      }
    }
  }
}
