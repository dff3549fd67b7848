package org.conifer.report.internal;

import java.util.List;
import java.util.Locale;

/** The tables of a result. Their keys are a contract: add to them, but change none. */
public final class Tables {
  private Tables() {}

  /** Every table, in the order in which JSON has them. */
  static List<Table<?>> all(Results results) {
    return List.of(
        conflicts(results),
        binding(results),
        violations(results),
        buses(results),
        generators(results),
        loads(results),
        shunts(results),
        lines(results));
  }

  public static Table<BusResult> buses(Results results) {
    boolean money = results.minimisesCost();
    int decimals = money ? 2 : 4;
    return Table.of("buses", "Buses", results.buses())
        .text("name", "Bus", BusResult::name)
        .number("vmPu", "Voltage (pu)", 4, BusResult::vmPu)
        .number("vaDeg", "Angle (deg)", 3, BusResult::vaDeg)
        .optional(
            "pricePerMWh",
            money ? "Price (/MWh)" : "Marginal loss (MW/MW)",
            decimals,
            BusResult::pricePerMWh)
        .optional(
            "pricePerMvarh",
            money ? "Reactive price (/Mvarh)" : "Marginal loss (MW/Mvar)",
            decimals,
            BusResult::pricePerMvarh);
  }

  public static Table<DeviceResult> generators(Results results) {
    List<DeviceResult> rows = results.devices().stream().filter(d -> !d.isLoad()).toList();
    return devices(Table.of("generators", "Sources and generators", rows));
  }

  public static Table<DeviceResult> loads(Results results) {
    List<DeviceResult> rows = results.devices().stream().filter(DeviceResult::isLoad).toList();
    return devices(Table.of("loads", "Loads", rows));
  }

  private static Table<DeviceResult> devices(Table<DeviceResult> table) {
    return table
        .text("name", "Name", DeviceResult::name)
        .text("bus", "Bus", DeviceResult::bus)
        .number("pMW", "P (MW)", 4, DeviceResult::pMW)
        .number("qMvar", "Q (Mvar)", 4, DeviceResult::qMvar);
  }

  public static Table<ShuntResult> shunts(Results results) {
    return Table.of("shunts", "Capacitors and shunts", results.shunts())
        .text("name", "Name", ShuntResult::name)
        .text("bus", "Bus", ShuntResult::bus)
        .number("pMW", "P drawn (MW)", 4, ShuntResult::pMW)
        .number("qMvar", "Q drawn (Mvar)", 4, ShuntResult::qMvar);
  }

  public static Table<BranchResult> lines(Results results) {
    return Table.of("lines", "Lines, switches and transformers", results.branches())
        .text("name", "Name", BranchResult::name)
        .text("from", "From", BranchResult::from)
        .text("to", "To", BranchResult::to)
        .number("pFromMW", "P from (MW)", 4, BranchResult::pFromMW)
        .number("qFromMvar", "Q from (Mvar)", 4, BranchResult::qFromMvar)
        .number("pToMW", "P to (MW)", 4, BranchResult::pToMW)
        .number("qToMvar", "Q to (Mvar)", 4, BranchResult::qToMvar)
        .optional("loading", "Loading (of 1)", 3, BranchResult::loading)
        .number("angleDeg", "Angle (deg)", 3, BranchResult::angleDeg)
        .number("currentA", "Current (A)", 1, BranchResult::currentA)
        .number("ratio", "Ratio", 4, BranchResult::ratio)
        .text("kind", "Kind", branch -> branch.kind().name().toLowerCase(Locale.ROOT));
  }

  public static Table<AngleRow> angles(List<AngleRow> rows) {
    return Table.of("lines", "The angle condition", rows)
        .text("name", "Branch", AngleRow::name)
        .number("angleMinDeg", "Least angle (deg)", 2, AngleRow::minDeg)
        .number("angleMaxDeg", "Greatest angle (deg)", 2, AngleRow::maxDeg)
        .number("criticalAngleDeg", "Critical angle (deg)", 2, AngleRow::criticalDeg)
        .number("marginDeg", "Margin (deg)", 2, AngleRow::marginDeg)
        .text("limitedBy", "Limited by", row -> row.limitedBy().key())
        .flag("holds", "Holds", AngleRow::holds);
  }

  static Table<LimitResult> conflicts(Results results) {
    return explained(
        limits("conflicts", "Conflicts", results.conflicts())
            .optional("needed", "Needed", 4, LimitResult::reached)
            .flag("alternative", "Alternative", LimitResult::alternative));
  }

  static Table<LimitResult> binding(Results results) {
    return explained(limits("binding", "Binding limits", results.binding()));
  }

  static Table<LimitResult> violations(Results results) {
    return explained(
        limits("violations", "Limits not met", results.violations())
            .optional("reached", "Reached", 4, LimitResult::reached));
  }

  private static Table<LimitResult> limits(String key, String title, List<LimitResult> rows) {
    return Table.of(key, title, rows)
        .text("element", "Element", limit -> limit.element().name())
        .text("limit", "Limit", LimitResult::key)
        .number("value", "Given", 4, LimitResult::value);
  }

  private static Table<LimitResult> explained(Table<LimitResult> table) {
    return table
        .text("unit", "Unit", LimitResult::unit)
        .text("message", "Message", LimitResult::sentence);
  }
}
