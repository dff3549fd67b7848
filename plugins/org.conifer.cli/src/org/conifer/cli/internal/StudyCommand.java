package org.conifer.cli.internal;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The experiments of the paper by Lavaei, Tse and Zhang, one subcommand each. */
@Command(
    name = "study",
    description = "Repeat the paper's experiments: tightness, rank or angles.",
    synopsisSubcommandLabel = "STUDY",
    commandListHeading = "Studies:%n",
    subcommands = {StudyTightnessCommand.class, StudyRankCommand.class, StudyAnglesCommand.class})
final class StudyCommand implements Runnable {
  @Spec @Nullable CommandSpec spec;

  @Override
  public void run() {
    throw new ParameterException(
        requireNonNull(spec).commandLine(), "name a study: tightness, rank or angles");
  }
}
