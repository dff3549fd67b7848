package org.conifer.html.internal;

import java.util.List;
import java.util.Optional;
import org.conifer.diagram.internal.Colouring;
import org.conifer.diagram.internal.OneLine;
import org.conifer.diagram.internal.VoltageProfile;
import org.conifer.diagram.internal.scene.Scene;
import org.conifer.diagram.internal.scene.Svg;
import org.conifer.model.Diagnostic;
import org.conifer.model.internal.Analysis;
import org.conifer.model.internal.Finding;
import org.conifer.report.internal.Figures;
import org.conifer.report.internal.LimitResult;
import org.conifer.report.internal.Overview;
import org.conifer.report.internal.Results;
import org.conifer.report.internal.Tables;

/** A result as one HTML page that needs no other file and no network. */
public final class HtmlReport {
  /** Beyond this many buses a picture is too large for a browser. */
  private static final int MOST_DRAWN_BUSES = 5_000;

  private static final int OPEN_SENTENCES = 8;
  private static final int PLOT_WIDTH = 1080;
  private static final int PLOT_HEIGHT = 340;

  private final Html html = new Html();
  private final Analysis analysis;
  private final Results results;

  private HtmlReport(Analysis analysis, Results results) {
    this.analysis = analysis;
    this.results = results;
  }

  /**
   * The page.
   *
   * @param diagnostics of the file, so that what an importer assumed travels with the figures
   */
  public static String write(Analysis analysis, Results results, List<Diagnostic> diagnostics) {
    HtmlReport report = new HtmlReport(analysis, results);
    report.head();
    report.verdict();
    report.evidence();
    report.notes(diagnostics);
    report.pictures();
    report.section("angles", "Angle margins");
    AngleMargins.write(report.html, results);
    report.tables();
    return report
        .html
        .markup("</main>\n<script>" + Assets.SCRIPT + "</script>\n</body>\n</html>\n")
        .toString();
  }

  private void head() {
    String name = results.network().name().isBlank() ? "Feeder" : results.network().name();
    html.markup("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
        .markup("<meta http-equiv=\"Content-Security-Policy\" content=\"")
        .markup(Assets.securityPolicy())
        .markup("\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
        .element("title", name + ": " + results.status().word())
        .markup("\n<style>" + Assets.STYLE + "</style>\n</head>\n<body>\n<main>\n")
        .element("h1", name)
        .note("Conifer report: " + Overview.size(results.network()));
  }

  private void verdict() {
    html.markup("<div id=\"verdict\" class=\"" + results.status().word() + "\">");
    html.element("p", results.headline());
    sentences(results.conflicts().stream().map(LimitResult::sentence).toList());
    html.markup("</div>\n<dl>");
    for (Overview.Item item : Overview.of(results)) {
      html.markup("<div>").element("dt", item.label()).element("dd", item.text()).markup("</div>");
    }
    html.markup("</dl>\n");
  }

  private void evidence() {
    section("evidence", "Evidence");
    sentences(results.reasons());
    if (results.outcome().isPresent()) {
      html.note(results.guarantee().sentence());
    }
    limits("binding", "Binding limits", results.binding());
    limits("violations", "Limits not met", results.violations());
  }

  private void limits(String id, String title, List<LimitResult> limits) {
    if (!limits.isEmpty()) {
      section(id, title);
      sentences(limits.stream().map(LimitResult::sentence).toList());
    }
  }

  private void notes(List<Diagnostic> diagnostics) {
    List<String> notes =
        diagnostics.stream()
            .filter(diagnostic -> !diagnostic.code().equals(Finding.ANGLE_CONDITION))
            .map(Diagnostic::message)
            .toList();
    if (!notes.isEmpty()) {
      section("notes", "Notes on the input");
      sentences(notes);
    }
  }

  private void pictures() {
    section("diagram", "Diagram");
    if (results.network().buses().size() > MOST_DRAWN_BUSES) {
      html.note(
          "A feeder of more than "
              + Figures.count(MOST_DRAWN_BUSES, "", "buses")
              + " is too large to draw here. The workbench shows it, and so does conifer draw.");
      return;
    }
    Colouring colouring = results.hasPoint() ? Colouring.VOLTAGE : Colouring.NONE;
    html.markup("<input type=\"checkbox\" id=\"zoom\"> <label for=\"zoom\">Full size</label>\n");
    figure(OneLine.scene(analysis.feeder(), analysis, Optional.of(results), colouring));
    if (results.hasPoint()) {
      section("voltages", "Voltage profile");
      figure(VoltageProfile.scene(results, PLOT_WIDTH, PLOT_HEIGHT));
    }
    if (results.buses().stream().anyMatch(bus -> bus.pricePerMWh().isPresent())) {
      section("prices", results.minimisesCost() ? "Prices" : "Marginal losses");
      html.note(
          results.minimisesCost()
              ? "What one more MWh of load at each bus would add to the cost."
              : "What one more MW of load at each bus would add to the losses.");
      figure(VoltageProfile.prices(results, PLOT_WIDTH, PLOT_HEIGHT));
    }
  }

  private void tables() {
    if (!results.hasPoint()) {
      return;
    }
    section("tables", "Tables");
    html.note("Shaded rows are at a limit. Click a heading to sort.");
    HtmlTables.write(html, Tables.generators(results), r -> !results.limitsOf(r.id()).isEmpty());
    HtmlTables.write(html, Tables.buses(results), r -> !results.limitsOf(r.id()).isEmpty());
    HtmlTables.write(html, Tables.lines(results), r -> !results.limitsOf(r.id()).isEmpty());
    HtmlTables.write(html, Tables.loads(results), r -> !results.limitsOf(r.id()).isEmpty());
    HtmlTables.write(html, Tables.shunts(results), r -> false);
  }

  private void section(String id, String title) {
    html.markup("<h2 id=\"" + id + "\">").text(title).markup("</h2>\n");
  }

  private void figure(Scene scene) {
    html.markup("<figure>").markup(Svg.write(scene)).markup("</figure>\n");
  }

  /** A list whose tail is folded. */
  private void sentences(List<String> sentences) {
    int open = Math.min(sentences.size(), OPEN_SENTENCES);
    list(sentences.subList(0, open));
    if (open < sentences.size()) {
      html.markup("<details>").element("summary", (sentences.size() - open) + " more");
      list(sentences.subList(open, Math.min(sentences.size(), HtmlTables.MOST_ROWS)));
      if (sentences.size() > HtmlTables.MOST_ROWS) {
        html.note("The list is cut short here.");
      }
      html.markup("</details>\n");
    }
  }

  private void list(List<String> items) {
    if (!items.isEmpty()) {
      html.markup("<ul>");
      items.forEach(item -> html.element("li", item));
      html.markup("</ul>\n");
    }
  }
}
