package org.conifer.cli.internal;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command whose first parameter is a feeder. Picocli fills in the fields before it runs. */
abstract class FileCommand {
  @Spec @Nullable CommandSpec spec;

  @Parameters(index = "0", paramLabel = "FILE", description = Input.DESCRIPTION)
  @Nullable Path file;

  final Path file() {
    return requireNonNull(file);
  }

  final Terminal terminal() {
    return Terminal.of(requireNonNull(spec));
  }

  final CommandLine commandLine() {
    return requireNonNull(spec).commandLine();
  }

  final ParameterException badUsage(String message) {
    return new ParameterException(commandLine(), message);
  }
}
