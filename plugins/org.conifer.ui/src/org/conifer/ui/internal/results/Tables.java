package org.conifer.ui.internal.results;

import static org.conifer.ui.internal.results.Column.figures;
import static org.conifer.ui.internal.results.Column.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.conifer.grid.internal.AngleCondition;
import org.conifer.model.internal.Analysis;
import org.conifer.model.internal.ElementId;
import org.conifer.report.internal.BranchResult;
import org.conifer.report.internal.BusResult;
import org.conifer.report.internal.LimitResult;
import org.conifer.report.internal.Results;
import org.conifer.ui.internal.Snapshot;
import org.conifer.ui.internal.Solution;
import org.conifer.ui.internal.results.TablePage.Content;

/** The columns and rows of each table in the Results view. */
final class Tables {
  private static final double KILO_PER_MEGA = 1000;
  private static final double NONE = Double.NaN;

  /** A device or a shunt, with what it gives to the feeder or takes from it. */
  record Dispatch(ElementId id, String kind, String bus, double pMW, double qMvar, double cost) {}

  /** The angle condition on a branch. */
  record Angles(ElementId id, AngleCondition.Line line) {}

  private Tables() {}

  static Content<Results, BusResult> buses() {
    return ofResults(Tables::busColumns, Results::buses, BusResult::id);
  }

  static Content<Results, BranchResult> branches() {
    return ofResults(Tables::branchColumns, Results::branches, BranchResult::id);
  }

  static Content<Results, Dispatch> devices() {
    return ofResults(Tables::deviceColumns, Tables::dispatch, Dispatch::id);
  }

  static Content<Results, LimitResult> limits() {
    return ofResults(
        Tables::limitColumns,
        results -> results.hasPoint() ? results.binding() : results.conflicts(),
        LimitResult::element);
  }

  /** Follows the text, with no need of a solve. */
  static Content<Analysis, Angles> angles() {
    return new Content<>(
        session -> session.lastGood().map(Snapshot::analysis),
        analysis -> angleColumns(),
        Tables::angleRows,
        Angles::id,
        false);
  }

  private static <T> Content<Results, T> ofResults(
      Function<Results, List<Column<T>>> columns,
      Function<Results, List<T>> rows,
      Function<T, ElementId> element) {
    return new Content<>(
        session -> session.solution().map(Solution::results), columns, rows, element, true);
  }

  private static List<Column<BusResult>> busColumns(Results results) {
    boolean money = results.minimisesCost();
    int decimals = money ? 2 : 4;
    return List.of(
        words("Bus", BusResult::name),
        figures("Voltage (pu)", 4, BusResult::vmPu),
        figures("Voltage (kV)", 3, bus -> bus.vmPu() * bus.baseKv()),
        figures("Angle (°)", 2, BusResult::vaDeg),
        figures(
            money ? "Price (/MWh)" : "Loss (MW/MW)",
            decimals,
            bus -> bus.pricePerMWh().orElse(NONE)),
        figures(
            money ? "Price (/Mvarh)" : "Loss (MW/Mvar)",
            decimals,
            bus -> bus.pricePerMvarh().orElse(NONE)),
        words("Limit", bus -> binding(results, bus.id())));
  }

  private static List<Column<BranchResult>> branchColumns(Results results) {
    List<Column<BranchResult>> columns =
        new ArrayList<>(
            List.of(
                words("Branch", BranchResult::name),
                words("From", BranchResult::from),
                words("To", BranchResult::to),
                figures("P (kW)", 1, branch -> branch.pFromMW() * KILO_PER_MEGA),
                figures("Q (kvar)", 1, branch -> branch.qFromMvar() * KILO_PER_MEGA),
                figures("Current (A)", 1, BranchResult::currentA),
                figures("Loading (%)", 1, branch -> 100 * branch.loading().orElse(NONE)),
                figures("Loss (kW)", 3, branch -> branch.lossMW() * KILO_PER_MEGA),
                figures("Angle (°)", 2, BranchResult::angleDeg)));
    if (results.branches().stream().anyMatch(branch -> branch.isLive() && branch.ratio() != 1)) {
      columns.add(figures("Ratio", 4, BranchResult::ratio));
    }
    columns.add(words("Limit", branch -> binding(results, branch.id())));
    return columns;
  }

  private static List<Column<Dispatch>> deviceColumns(Results results) {
    return List.of(
        words("Device", device -> device.id().name()),
        words("Kind", Dispatch::kind),
        words("Bus", Dispatch::bus),
        figures("P (kW)", 1, device -> device.pMW() * KILO_PER_MEGA),
        figures("Q (kvar)", 1, device -> device.qMvar() * KILO_PER_MEGA),
        figures("Cost (/h)", 2, Dispatch::cost),
        words("Limit", device -> binding(results, device.id())));
  }

  /** Each in the sign that its declaration has, so that a capacitor's q is positive. */
  private static List<Dispatch> dispatch(Results results) {
    Stream<Dispatch> devices =
        results.devices().stream()
            .map(
                d ->
                    new Dispatch(
                        d.id(),
                        d.kind().name().toLowerCase(Locale.ROOT),
                        d.bus(),
                        d.pMW(),
                        d.qMvar(),
                        d.costPerHour()));
    Stream<Dispatch> shunts =
        results.shunts().stream()
            .map(
                s ->
                    s.qMvar() < 0 && s.pMW() == 0
                        ? new Dispatch(s.id(), "capacitor", s.bus(), 0, -s.qMvar(), NONE)
                        : new Dispatch(s.id(), "shunt", s.bus(), s.pMW(), s.qMvar(), NONE));
    return Stream.concat(devices, shunts).toList();
  }

  private static List<Column<LimitResult>> limitColumns(Results results) {
    return List.of(
        words("Element", limit -> limit.element().name()),
        words(results.hasPoint() ? "Binding limit" : "Limit in conflict", LimitResult::sentence));
  }

  private static List<Column<Angles>> angleColumns() {
    return List.of(
        words("Branch", row -> row.id().name()),
        words("Condition", row -> row.line().holds() ? "holds" : "fails"),
        figures("Least (°)", 2, row -> Math.toDegrees(row.line().minRad())),
        figures("Greatest (°)", 2, row -> Math.toDegrees(row.line().maxRad())),
        figures("Critical (°)", 2, row -> Math.toDegrees(row.line().criticalRad())),
        figures("Margin (°)", 2, row -> Math.toDegrees(row.line().marginRad())),
        words("Limited by", row -> row.line().limitedBy().phrase()));
  }

  private static List<Angles> angleRows(Analysis analysis) {
    Optional<AngleCondition> condition = analysis.angleCondition();
    int count = analysis.network().map(network -> network.branches().size()).orElse(0);
    return IntStream.range(0, count)
        .mapToObj(
            b -> new Angles(ElementId.of(analysis.branch(b)), condition.orElseThrow().line(b)))
        .toList();
  }

  private static String binding(Results results, ElementId element) {
    return results.limitsOf(element).stream()
        .map(LimitResult::label)
        .collect(Collectors.joining(", "));
  }
}
