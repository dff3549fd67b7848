package org.conifer.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.conifer.grid.PowerFlow;
import org.conifer.model.InputException;
import org.conifer.report.internal.CsvReport;
import org.conifer.report.internal.JsonReport;
import org.conifer.report.internal.Results;
import org.conifer.report.internal.TextReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "flow", description = "Find the AC power flow at the set points.")
final class FlowCommand extends FileCommand implements Callable<Integer> {
  @Option(names = "--json", description = "Print all results as JSON.")
  boolean json;

  @Option(names = "--csv", paramLabel = "DIR", description = "Also write the tables as CSV files.")
  @Nullable Path csv;

  @Override
  public Integer call() throws InputException, Refusal, IOException {
    Terminal terminal = terminal();
    Stopwatch watch = new Stopwatch();
    Input input = Input.loadIgnoringAngles(file(), terminal);
    double readSeconds = watch.lap();
    PowerFlow flow = PowerFlow.solve(input.network());
    double solveSeconds = watch.lap();
    Results results = Results.ofFlow(input.analysis(), flow);
    if (json) {
      JsonReport.write(results, readSeconds, solveSeconds, terminal.out());
    } else {
      terminal.out().print(TextReport.write(results));
    }
    if (csv != null) {
      CsvReport.write(results, csv);
    }
    return ExitCode.of(results.status());
  }
}
