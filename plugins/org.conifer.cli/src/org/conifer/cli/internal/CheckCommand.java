package org.conifer.cli.internal;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.conifer.model.Diagnostic;
import org.conifer.model.InputException;
import org.conifer.model.Severity;
import org.conifer.model.internal.Overrides;
import org.conifer.report.internal.CheckReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "check", description = "List errors, and the angle condition line by line.")
final class CheckCommand extends FileCommand implements Callable<Integer> {
  @Option(names = "--json", description = "Print the diagnostics and the lines as JSON.")
  boolean json;

  @Override
  public Integer call() throws IOException {
    CheckReport report = check();
    Terminal terminal = terminal();
    for (Diagnostic diagnostic : report.diagnostics()) {
      if (!json || diagnostic.severity() == Severity.ERROR) {
        terminal.report(diagnostic);
      }
    }
    if (json) {
      report.writeJson(terminal.out());
    } else {
      terminal.out().print(report.text());
    }
    return report.hasErrors() ? ExitCode.BAD_INPUT : ExitCode.OK;
  }

  private CheckReport check() {
    try {
      Input input = Input.read(file(), Overrides.NONE);
      return new CheckReport(input.analysis(), input.diagnostics());
    } catch (InputException e) {
      return new CheckReport(e.diagnostic());
    }
  }
}
