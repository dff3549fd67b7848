package org.conifer.opf.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import org.conifer.grid.Device;
import org.conifer.grid.Network;
import org.conifer.grid.internal.ArrayPoint;
import org.conifer.grid.internal.Topology;
import org.conifer.opf.Conflict;
import org.conifer.opf.Limit;
import org.conifer.opf.Outcome;
import org.conifer.opf.internal.check.AcCheck;
import org.conifer.opf.internal.check.Limits;
import org.conifer.opf.internal.relax.Relaxation;
import org.conifer.opf.internal.relax.Scale;
import org.conifer.opf.internal.search.Budget;
import org.conifer.opf.internal.search.Candidate;
import org.conifer.opf.internal.search.GlobalSearch;
import org.conifer.opf.internal.search.LocalSearch;
import org.conifer.opf.internal.search.PlainSolve;

/**
 * Says why a network is infeasible, by finding a true operating point that passes few limits, and
 * those by little.
 *
 * <p>The limits of the network give way first: voltage ranges, ratings, angles and what the sources
 * can supply. Then fixed voltages do. What loads draw and generators must give is the question
 * asked, and is cut only if nothing else helps.
 */
final class Explanation {
  /** Passing a voltage limit by 1 % weighs as much as passing a rating by 10 %. */
  private static final double VOLTAGE_PRICE = 5;

  /** Up to this many limits are each tried as hard again; more are tried kind by kind. */
  private static final int FEW = 6;

  private static final int ALTERNATIVES_TRIED = 8;
  private static final int ALTERNATIVES_NAMED = 3;

  /** Iterations times buses that may go into a better answer once there is one: about a second. */
  private static final long REFINEMENT_WORK = 1_000_000;

  /** A needed value lies this far outside the point, so that it leaves the solver some room. */
  private static final double ROOM = 5e-8;

  /** The same for a power, relative to it. */
  private static final double POWER_ROOM = 3e-7;

  private final Network network;
  private final Topology topology;
  private final Scale scale;
  private final Budget budget;

  /** Every limit, with the price of passing it. */
  private final Map<Limit, Double> prices = new LinkedHashMap<>();

  private boolean provenImpossible;
  private int iterationsToFirstRepair;

  /** A point, and the limits that it passes, worst first. */
  private record Repair(AcCheck check, List<Conflict> conflicts) {}

  Explanation(Network network, Topology topology, Scale scale, Budget budget) {
    this.network = network;
    this.topology = topology;
    this.scale = scale;
    this.budget = budget;
    Limits.visit(
        network,
        topology,
        new ArrayPoint(network),
        (kind, index, limit, width, actual) ->
            prices.put(new Limit(kind, index), price(kind, limit)));
  }

  private double price(Limit.Kind kind, double limit) {
    return switch (kind) {
      case VOLTAGE_MIN, VOLTAGE_MAX -> VOLTAGE_PRICE;
      case ANGLE_MIN, ANGLE_MAX -> 1 / Math.max(0.05, Math.abs(limit));
      case CURRENT, APPARENT_POWER, ACTIVE_POWER, LOSS ->
          1 / Math.max(0.02, Math.min(1, Math.abs(limit) / scale.power()));
      default -> 1;
    };
  }

  Outcome.Infeasible explain(Outcome.Proof proof) {
    budget.progress("Finding the limits at fault");
    boolean hasFixedVoltages =
        prices.keySet().stream().anyMatch(l -> isOfNetwork(l) && isFixedVoltage(l));
    Optional<Repair> repair = repair(limit -> isOfNetwork(limit) && !isFixedVoltage(limit));
    if (repair.isEmpty() && hasFixedVoltages && !network.reactiveIgnored()) {
      repair = repair(this::isOfNetwork);
    }
    if (repair.isEmpty()) {
      boolean beyondCapacity = provenImpossible;
      Network curtailed = Curtailment.of(network);
      Optional<AcCheck> cut =
          pointOf(curtailed).or(() -> pointOf(Curtailment.unlimited(curtailed, topology)));
      if (cut.isPresent()) {
        return new Outcome.Infeasible(proof, measure(cut.get()).conflicts(), beyondCapacity);
      }
      // With free reactive power, voltages give way last: raising one would carry any load.
      repair = hasFixedVoltages ? repair(this::isOfNetwork) : repair;
    }
    return new Outcome.Infeasible(proof, repair.map(this::refine).orElse(List.of()), false);
  }

  private List<Conflict> refine(Repair first) {
    iterationsToFirstRepair = budget.iterations();
    Repair smallest = shrink(first);
    List<Conflict> conflicts = new ArrayList<>(smallest.conflicts());
    conflicts.addAll(alternatives(smallest));
    return conflicts;
  }

  private boolean isOfNetwork(Limit limit) {
    return switch (limit.kind().owner()) {
      case BUS -> !holdsSource(limit.index());
      case DEVICE ->
          network.devices().get(limit.index()).kind() == Device.Kind.SOURCE && canGiveWay(limit);
      case BRANCH -> canGiveWay(limit);
    };
  }

  private boolean holdsSource(int bus) {
    return topology.parent(bus) < 0;
  }

  private boolean isFixedVoltage(Limit limit) {
    return limit.kind().owner() == Limit.Owner.BUS
        && network.buses().get(limit.index()).voltage().isFixed();
  }

  /** The relaxation has no soft form of a ratio's range, nor of q where it is tied to p. */
  private boolean canGiveWay(Limit limit) {
    return switch (limit.kind()) {
      case RATIO_MIN, RATIO_MAX -> false;
      case Q_MIN, Q_MAX -> network.devices().get(limit.index()).qPerP().isEmpty();
      default -> true;
    };
  }

  private Optional<Repair> repair(Predicate<Limit> isSoft) {
    Map<Limit, Double> soft = new LinkedHashMap<>(prices);
    soft.keySet().removeIf(isSoft.negate());
    return pointOf(new Relaxation(network, topology, scale, soft))
        .map(this::measure)
        .filter(found -> !found.conflicts().isEmpty());
  }

  private Optional<AcCheck> pointOf(Network changed) {
    return pointOf(new Relaxation(changed, topology, Scale.of(changed, topology)));
  }

  private Optional<AcCheck> pointOf(Relaxation relaxation) {
    if (GlobalSearch.intervalsRuleOut(relaxation)) {
      provenImpossible = true;
      return Optional.empty();
    }
    PlainSolve plain = PlainSolve.of(relaxation, budget);
    provenImpossible = plain.isInfeasible();
    if (plain.isOptimal() || plain.isInfeasible()) {
      return plain.candidate().map(Candidate::check);
    }
    return LocalSearch.from(plain.solution(), relaxation, budget)
        .or(plain::candidate)
        .map(Candidate::check);
  }

  private Repair measure(AcCheck check) {
    List<Conflict> conflicts = new ArrayList<>();
    Limits.visit(
        network,
        topology,
        check.point(),
        (kind, index, limit, width, actual) -> {
          if (check.isBeyond(kind, limit, actual)) {
            double room =
                width == 0 && isOfNetwork(new Limit(kind, index))
                    ? 0
                    : Limits.isPower(kind) ? POWER_ROOM * Math.abs(actual) : ROOM;
            conflicts.add(
                new Conflict(
                    new Limit(kind, index),
                    limit,
                    OptionalDouble.of(kind.isLower() ? actual - room : actual + room)));
          }
        });
    conflicts.sort(Comparator.comparingDouble(this::severity).reversed());
    return new Repair(check, conflicts);
  }

  private double severity(Conflict conflict) {
    Limit.Kind kind = conflict.limit().kind();
    double excess = Math.abs(conflict.needed().orElseThrow() - conflict.value());
    double unit =
        Limits.isPower(kind) ? 1 / scale.power() : kind.owner() == Limit.Owner.BUS ? 2 : 1;
    return price(kind, conflict.value()) * unit * excess;
  }

  /** Makes limits hard again, the mildest first, wherever the others can make up for them. */
  private Repair shrink(Repair start) {
    Repair repair = start;
    List<Limit> all = limitsOf(start);
    List<Predicate<Limit>> groups = new ArrayList<>();
    if (all.size() <= FEW) {
      all.forEach(limit -> groups.add(0, limit::equals));
    } else {
      all.stream()
          .map(Limit::kind)
          .distinct()
          .forEach(kind -> groups.add(0, limit -> limit.kind() == kind));
    }
    for (Predicate<Limit> group : groups) {
      Set<Limit> rest = new HashSet<>(limitsOf(repair));
      if (rest.removeIf(group) && !rest.isEmpty() && mayRefine()) {
        repair = repair(rest::contains).orElse(repair);
      }
    }
    return repair;
  }

  /** Of the limits that the repair rests on, those that could give way alone in its place. */
  private List<Conflict> alternatives(Repair repair) {
    return repair.check().binding().stream()
        .filter(this::canGiveWay)
        .sorted(Comparator.comparing(limit -> !isOfNetwork(limit)))
        .limit(ALTERNATIVES_TRIED)
        .takeWhile(limit -> mayRefine())
        .flatMap(limit -> repair(limit::equals).stream())
        .map(found -> found.conflicts().get(0))
        .map(found -> new Conflict(found.limit(), found.value(), found.needed(), true))
        .limit(ALTERNATIVES_NAMED)
        .toList();
  }

  private boolean mayRefine() {
    long work = (long) (budget.iterations() - iterationsToFirstRepair) * topology.liveCount();
    return work < REFINEMENT_WORK && !budget.isSpent();
  }

  private static List<Limit> limitsOf(Repair repair) {
    return repair.conflicts().stream().map(Conflict::limit).toList();
  }
}
