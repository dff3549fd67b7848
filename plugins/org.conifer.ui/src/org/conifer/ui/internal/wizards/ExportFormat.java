package org.conifer.ui.internal.wizards;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.conifer.diagram.internal.Colouring;
import org.conifer.diagram.internal.OneLine;
import org.conifer.diagram.internal.scene.Svg;
import org.conifer.formats.FeederFiles;
import org.conifer.grid.Network;
import org.conifer.html.internal.HtmlReport;
import org.conifer.model.Diagnostic;
import org.conifer.model.InputException;
import org.conifer.model.internal.io.AtomicFiles;
import org.conifer.opf.internal.CbfExport;
import org.conifer.report.internal.CsvReport;
import org.conifer.report.internal.Results;
import org.conifer.ui.internal.FileKinds;
import org.conifer.ui.internal.Snapshot;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What the export wizard can write. */
enum ExportFormat {
  HTML("Report (HTML)", ".html", "One page with the verdict, its evidence, the diagram and tables"),
  SVG("Diagram (SVG)", ".svg", "The one-line diagram with its results"),
  CSV("Tables (CSV)", "", "A folder of tables: buses, lines, generators, loads and limits"),
  MATPOWER("MATPOWER case", ".m", "The feeder, for MATPOWER or PowerModels"),

  CBF("Cone program (CBF)", ".cbf", "The relaxation, for any conic solver"),
  XMI("Model (XMI)", ".xmi", "The feeder, for tools built on EMF");

  private final String title;
  private final String extension;
  private final String purpose;

  ExportFormat(String title, String extension, String purpose) {
    this.title = title;
    this.extension = extension;
    this.purpose = purpose;
  }

  String title() {
    return title;
  }

  String purpose() {
    return purpose;
  }

  /** None for a folder. */
  List<String> extensions() {
    return this == CSV ? List.of() : List.of(extension);
  }

  String nameFor(String feederName) {
    return FileKinds.stem(feederName) + (this == CSV ? "-results" : extension);
  }

  boolean accepts(Path target) {
    return FileKinds.has(target.toString(), extension);
  }

  boolean showsResults() {
    return this == HTML || this == SVG || this == CSV;
  }

  /** A feeder that breaks a rule can still be drawn or handed on, if its text could be read. */
  boolean canWrite(Snapshot snapshot) {
    return (this == SVG || this == XMI) ? !snapshot.file().hasErrors() : !snapshot.hasErrors();
  }

  /**
   * Writes it, and returns what the format could not hold.
   *
   * @param results present if this format shows results and the feeder has no errors
   */
  List<Diagnostic> write(Snapshot snapshot, Optional<Results> results, Path target)
      throws InputException {
    switch (this) {
      case HTML ->
          AtomicFiles.write(
              target,
              HtmlReport.write(snapshot.analysis(), results.orElseThrow(), snapshot.diagnostics()));
      case SVG -> {
        Colouring colouring =
            results.filter(Results::hasPoint).isPresent() ? Colouring.VOLTAGE : Colouring.NONE;
        AtomicFiles.write(
            target,
            Svg.write(OneLine.scene(snapshot.feeder(), snapshot.analysis(), results, colouring)));
      }
      case CSV -> CsvReport.write(results.orElseThrow(), target);

      case CBF -> {
        Network network = snapshot.analysis().network().orElseThrow();
        AtomicFiles.write(target, out -> CbfExport.write(network, out));
      }
      case MATPOWER, XMI -> {
        // A writer may move the model into a resource, and other threads are reading it.
        return FeederFiles.write(EcoreUtil.copy(snapshot.feeder()), target);
      }
    }
    return List.of();
  }
}
