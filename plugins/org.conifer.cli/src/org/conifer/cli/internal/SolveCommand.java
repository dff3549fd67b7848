package org.conifer.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.conifer.html.internal.HtmlReport;
import org.conifer.model.InputException;
import org.conifer.model.internal.io.AtomicFiles;
import org.conifer.opf.Outcome;
import org.conifer.report.internal.CsvReport;
import org.conifer.report.internal.JsonReport;
import org.conifer.report.internal.Results;
import org.conifer.report.internal.TextReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    sortOptions = false,
    description = "Find the optimum with its proof, or the limits that cannot be met.")
final class SolveCommand extends FileCommand implements Callable<Integer> {
  @Option(names = "--json", description = "Print all results as JSON.")
  boolean json;

  @Mixin final SolveFlags flags = new SolveFlags();

  @Option(names = "--csv", paramLabel = "DIR", description = "Also write the tables as CSV files.")
  @Nullable Path csv;

  @Option(
      names = "--report",
      paramLabel = "OUT.html",
      description = "Also write one HTML page, with the diagram.")
  @Nullable Path report;

  @Override
  public Integer call() throws InputException, Refusal, IOException {
    Terminal terminal = terminal();
    Stopwatch watch = new Stopwatch();
    Input input = Input.load(file(), flags.overrides(commandLine()), terminal);
    if (report != null) {
      input.protectFrom(report);
    }
    double readSeconds = watch.lap();
    Outcome outcome = flags.solve(input.network(), terminal);
    double solveSeconds = watch.lap();
    Results results = Results.of(input.analysis(), outcome);
    if (json) {
      JsonReport.write(results, readSeconds, solveSeconds, terminal.out());
    } else {
      terminal.out().print(TextReport.write(results));
    }
    terminal.out().flush();
    if (csv != null) {
      CsvReport.write(results, csv);
    }
    if (report != null) {
      AtomicFiles.write(report, HtmlReport.write(input.analysis(), results, input.diagnostics()));
    }
    return ExitCode.of(results.status());
  }
}
