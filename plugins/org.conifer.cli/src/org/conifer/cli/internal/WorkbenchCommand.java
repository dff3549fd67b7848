package org.conifer.cli.internal;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The help for {@code workbench}. The start scripts run the workbench, in a JVM of its own. */
@Command(name = "workbench", description = "Open the workbench, to edit as text or diagram.")
final class WorkbenchCommand implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  @Option(names = "--sirius", description = "Start the edition with Sirius diagrams.")
  boolean sirius;

  @Option(names = "-data", paramLabel = "DIR", description = "The workspace to use.")
  @Nullable Path workspace;

  @Parameters(paramLabel = "FILE", description = Input.DESCRIPTION)
  List<Path> files = new ArrayList<>();

  @Override
  public Integer call() {
    Terminal.of(requireNonNull(spec)).note("start the workbench with the conifer script, not java");
    return ExitCode.BAD_INPUT;
  }
}
