package org.conifer.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.conifer.formats.FeederFiles;
import org.conifer.grid.Network;
import org.conifer.model.Diagnostic;
import org.conifer.model.FeederFile;
import org.conifer.model.InputException;
import org.conifer.model.Location;
import org.conifer.model.Severity;
import org.conifer.model.internal.Analysis;
import org.conifer.model.internal.Finding;
import org.conifer.model.internal.Overrides;

/**
 * A file, read and put through the rules.
 *
 * @param diagnostics the reader's and the rules'
 */
record Input(Path path, FeederFile file, Analysis analysis, List<Diagnostic> diagnostics) {
  /** How the help describes a FILE parameter. */
  static final String DESCRIPTION = "A .feeder, .m, .dss, .json or .xmi file.";

  /** Reads a file, whatever errors it has. */
  static Input read(Path path, Overrides overrides) throws InputException {
    FeederFile file = FeederFiles.read(path);
    Analysis analysis = Analysis.of(file.feeder(), overrides);
    return new Input(path, file, analysis, analysis.diagnostics(file));
  }

  /** Reads a file that is to be solved. Shows its warnings, or else its errors and refuses it. */
  static Input load(Path path, Terminal terminal) throws InputException, Refusal {
    return load(path, Overrides.NONE, terminal);
  }

  static Input load(Path path, Overrides overrides, Terminal terminal)
      throws InputException, Refusal {
    Input input = read(path, overrides).requireValid(terminal);
    terminal.report(input.diagnostics);
    return input;
  }

  /** The same for a command that does not rest on the angle condition. */
  static Input loadIgnoringAngles(Path path, Terminal terminal) throws InputException, Refusal {
    Input input = read(path, Overrides.NONE).requireValid(terminal);
    terminal.report(input.diagnosticsIgnoringAngles());
    return input;
  }

  private Input requireValid(Terminal terminal) throws Refusal {
    if (!errors().isEmpty()) {
      terminal.report(errors());
      throw new Refusal();
    }
    return this;
  }

  List<Diagnostic> errors() {
    return diagnostics.stream().filter(d -> d.severity() == Severity.ERROR).toList();
  }

  List<Diagnostic> diagnosticsIgnoringAngles() {
    return diagnostics.stream().filter(d -> !d.code().equals(Finding.ANGLE_CONDITION)).toList();
  }

  /** The network of a file without errors. */
  Network network() {
    return analysis.network().orElseThrow();
  }

  /** Refuses an output that would replace this input. */
  void protectFrom(Path output) throws InputException {
    boolean same;
    try {
      same = Files.isSameFile(path, output);
    } catch (IOException noSuchOutput) {
      same = false;
    }
    if (same) {
      throw new InputException(
          "cannot-write",
          "this is the input file, which would be lost; choose another name",
          Location.at(output.toString(), 1, 1));
    }
  }
}
