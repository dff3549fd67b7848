package org.conifer.cli.internal;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.conifer.formats.FeederFiles;
import org.conifer.model.InputException;
import org.conifer.model.Location;
import org.conifer.model.internal.Overrides;
import org.conifer.model.internal.io.AtomicFiles;
import org.conifer.opf.internal.CbfExport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Write a feeder in another format.")
final class ConvertCommand extends FileCommand implements Callable<Integer> {
  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "A .feeder, .m or .xmi file, or .cbf for the relaxation's cone program.")
  @Nullable Path out;

  @Option(
      names = "--force",
      description = "Write a .feeder or .xmi file that breaks a rule, to mend it there.")
  boolean force;

  @Override
  public Integer call() throws InputException, Refusal {
    Path target = requireNonNull(out);
    String name = target.toString().toLowerCase(Locale.ROOT);
    boolean keepsAll = name.endsWith(".feeder") || name.endsWith(".xmi");
    if (!keepsAll && !name.endsWith(".m") && !name.endsWith(".cbf")) {
      throw new InputException(
          "unknown-format",
          "the extension names no format that Conifer writes; use .feeder, .m, .xmi or .cbf",
          Location.at(target.toString(), 1, 1));
    }
    Terminal terminal = terminal();
    Input input = Input.read(file(), Overrides.NONE);
    input.protectFrom(target);
    boolean mendable = keepsAll && !input.file().hasErrors();
    if (!input.errors().isEmpty() && !(force && mendable)) {
      terminal.report(input.errors());
      if (mendable) {
        terminal.note("nothing was written; --force writes the feeder as it is, to mend it there");
      }
      throw new Refusal();
    }
    terminal.report(input.diagnosticsIgnoringAngles());
    if (name.endsWith(".cbf")) {
      AtomicFiles.write(target, writer -> CbfExport.write(input.network(), writer));
    } else {
      FeederFiles.write(input.file().feeder(), target).forEach(terminal::report);
    }
    return ExitCode.OK;
  }
}
