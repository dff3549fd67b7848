package org.conifer.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.conifer.grid.Network;
import org.conifer.grid.internal.AngleCondition;
import org.conifer.grid.internal.Guarantee;
import org.conifer.model.Diagnostic;
import org.conifer.model.Severity;
import org.conifer.model.internal.Analysis;
import org.jspecify.annotations.Nullable;

/** What is known of a file before any solve: its diagnostics and the angle condition. */
public final class CheckReport {
  private final List<Diagnostic> diagnostics;
  private final Optional<Network> network;
  private final Optional<AngleCondition> condition;

  /** After an error there is no network to speak of, even if the rules could make one. */
  public CheckReport(Analysis analysis, List<Diagnostic> diagnostics) {
    this.diagnostics = List.copyOf(diagnostics);
    boolean valid = count(Severity.ERROR) == 0;
    network = valid ? analysis.network() : Optional.empty();
    condition = valid ? analysis.angleCondition() : Optional.empty();
  }

  /** The report on a file that cannot be read at all. */
  public CheckReport(Diagnostic failure) {
    diagnostics = List.of(failure);
    network = Optional.empty();
    condition = Optional.empty();
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  public boolean hasErrors() {
    return network.isEmpty();
  }

  private long count(Severity severity) {
    return diagnostics.stream().filter(diagnostic -> diagnostic.severity() == severity).count();
  }

  private Table<AngleRow> lines() {
    return Tables.angles(
        hasErrors() ? List.of() : AngleRow.of(network.orElseThrow(), condition.orElseThrow()));
  }

  /** The table first and the summary last, where a long table leaves it in view. */
  public String text() {
    Screen screen = new Screen();
    Table<AngleRow> lines = lines();
    if (!lines.rows().isEmpty()) {
      List<List<String>> rows = new ArrayList<>();
      rows.add(List.of("Branch", "Min deg", "Max deg", "Critical", "Limited by", "Holds"));
      for (AngleRow row : lines.rows()) {
        rows.add(
            List.of(
                row.name(),
                Figures.fixed(row.minDeg(), 2),
                Figures.fixed(row.maxDeg(), 2),
                Figures.fixed(row.criticalDeg(), 2),
                row.limitedBy().key(),
                row.holds() ? "yes" : "NO"));
      }
      screen.columns(rows, column -> column >= 1 && column <= 3);
      screen.blank();
    }
    screen.line(
        Figures.count(count(Severity.ERROR), "error", "errors")
            + ", "
            + Figures.count(count(Severity.WARNING), "warning", "warnings")
            + network.map(valid -> "; " + Overview.size(valid)).orElse("")
            + ".");
    condition.ifPresent(known -> screen.paragraph("", AngleRow.summary(known)));
    network.ifPresent(valid -> screen.paragraph("", Guarantee.of(valid).sentence()));
    return screen.toString();
  }

  /** Its fields are a contract: add to them, but change none. */
  public void writeJson(Writer out) throws IOException {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("diagnostics", diagnostics.stream().map(CheckReport::fields).toList());
    fields.put(
        "angleCondition",
        Collections.singletonMap("holds", condition.map(AngleCondition::holds).orElse(null)));
    fields.put("guarantee", network.map(valid -> fields(Guarantee.of(valid))).orElse(null));
    fields.put("lines", lines());
    Json.write(fields, out);
  }

  static Map<String, @Nullable Object> fields(Guarantee guarantee) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("theorem", guarantee.theorem().map(Guarantee.Theorem::number).orElse(null));
    fields.put("message", guarantee.sentence());
    return fields;
  }

  private static Map<String, Object> fields(Diagnostic diagnostic) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("severity", diagnostic.severity().name().toLowerCase(Locale.ROOT));
    fields.put("code", diagnostic.code());
    fields.put("message", diagnostic.message());
    fields.put("line", diagnostic.location().line());
    fields.put("column", diagnostic.location().column());
    fields.put("file", diagnostic.location().file());
    return fields;
  }
}
