package org.conifer.cli.internal;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.conifer.dsl.FeederText;
import org.conifer.dsl.internal.syntax.Problem;
import org.conifer.model.Diagnostic;
import org.conifer.model.InputException;
import org.conifer.model.Location;
import org.conifer.model.internal.io.AtomicFiles;
import org.conifer.model.internal.io.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "format", description = "Print a .feeder file in the standard layout.")
final class FormatCommand extends FileCommand implements Callable<Integer> {
  @Option(
      names = {"-w", "--write"},
      description = "Rewrite the file, as UTF-8, and print nothing.")
  boolean write;

  @Override
  public Integer call() throws InputException, Refusal {
    String name = file().toString();
    if (!name.toLowerCase(Locale.ROOT).endsWith(".feeder")) {
      throw new InputException(
          "unknown-format",
          "only .feeder files can be formatted; convert this one first",
          Location.at(name, 1, 1));
    }
    String text = TextFiles.read(file());
    List<Diagnostic> errors =
        FeederText.parse(text, name).diagnostics().stream()
            .filter(diagnostic -> Problem.isSyntax(diagnostic.code()))
            .toList();
    if (!errors.isEmpty()) {
      terminal().report(errors);
      throw new Refusal();
    }
    String formatted = FeederText.format(text);
    if (!write) {
      terminal().out().print(formatted);
    } else if (!formatted.equals(text)) {
      AtomicFiles.write(file(), formatted);
    }
    return ExitCode.OK;
  }
}
