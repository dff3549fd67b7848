package org.conifer.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.conifer.grid.Branch;
import org.conifer.grid.Device;
import org.conifer.grid.internal.Guarantee;

/** A result on one screen. Long lists show their most telling rows, and count the rest. */
public final class TextReport {
  private static final int DISPATCH_ROWS = 5;
  private static final int BINDING_ROWS = 4;
  private static final int RATIO_ROWS = 4;
  private static final int FAULT_ROWS = 6;

  private final Results results;
  private final Screen screen = new Screen();

  private TextReport(Results results) {
    this.results = results;
  }

  public static String write(Results results) {
    TextReport report = new TextReport(results);
    report.verdict();
    report.overview();
    report.dispatch();
    report.limits("Binding limits", results.binding(), BINDING_ROWS);
    report.limits("Limits not met", results.violations(), FAULT_ROWS);
    return report.screen.toString();
  }

  private void verdict() {
    screen.line(results.headline());
    if (!results.conflicts().isEmpty()) {
      screen.blank();
      sentences(results.conflicts().stream().filter(c -> !c.alternative()).toList(), FAULT_ROWS);
      sentences(
          results.conflicts().stream().filter(LimitResult::alternative).toList(), BINDING_ROWS);
      screen.blank();
    }
    List<String> words = new ArrayList<>(results.reasons());
    if (results.outcome().isPresent()) {
      Guarantee guarantee = results.guarantee();
      // That no theorem applies is no news where there is no point to trust.
      if (results.hasPoint() || guarantee.theorem().isPresent()) {
        words.add(guarantee.sentence());
      }
    }
    screen.paragraph("  ", String.join(" ", words));
  }

  private void overview() {
    List<List<String>> rows = new ArrayList<>();
    Overview.of(results).forEach(item -> rows.add(List.of(item.label(), item.text())));
    List<String> ratios =
        results.branches().stream()
            .filter(branch -> branch.kind() == Branch.Kind.REGULATOR && branch.isLive())
            .map(branch -> Figures.fixed(branch.ratio(), 4) + " on " + Names.quoted(branch.name()))
            .toList();
    if (!ratios.isEmpty()) {
      int shown = Math.min(ratios.size(), RATIO_ROWS);
      String rest = shown < ratios.size() ? " and " + (ratios.size() - shown) + " more" : "";
      rows.add(List.of("Ratios", String.join(", ", ratios.subList(0, shown)) + rest));
    }
    if (!rows.isEmpty()) {
      screen.blank();
      screen.columns(rows, column -> false);
    }
  }

  private void dispatch() {
    List<DeviceResult> devices = new ArrayList<>();
    for (DeviceResult device : results.devices()) {
      if (device.isLive() && (device.flexible() || !device.isLoad())) {
        devices.add(device);
      }
    }
    if (devices.isEmpty()) {
      return;
    }
    int shown = devices.size() > DISPATCH_ROWS ? DISPATCH_ROWS - 1 : devices.size();
    if (shown < devices.size()) {
      devices.sort(
          Comparator.comparing((DeviceResult device) -> device.kind() != Device.Kind.SOURCE)
              .thenComparingDouble(device -> -Math.abs(device.pMW())));
    }
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Dispatch", "Bus", "P", "Q")));
    for (DeviceResult device : devices.subList(0, shown)) {
      rows.add(
          List.of(
              "  " + device.name() + (device.isLoad() ? " (load)" : ""),
              device.bus(),
              Figures.active(device.pMW()),
              Figures.reactive(device.qMvar())));
    }
    screen.blank();
    screen.columns(rows, column -> column >= 2);
    more(devices.size() - shown);
  }

  private void limits(String title, List<LimitResult> limits, int most) {
    if (!limits.isEmpty()) {
      screen.blank();
      screen.line(title);
      sentences(limits, most);
    }
  }

  private void sentences(List<LimitResult> limits, int most) {
    int shown = limits.size() > most ? most - 1 : limits.size();
    limits.subList(0, shown).forEach(limit -> screen.line("  " + limit.sentence()));
    more(limits.size() - shown);
  }

  private void more(int hidden) {
    if (hidden > 0) {
      screen.line("  and " + Figures.count(hidden, "more", "more") + "; --json or --csv has all");
    }
  }
}
