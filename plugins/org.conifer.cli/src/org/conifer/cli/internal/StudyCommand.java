package org.conifer.cli.internal;

import picocli.CommandLine.Command;

/** The experiments of the paper by Lavaei, Tse and Zhang, one subcommand each. */
@Command(
    name = "study",
    description = "Repeat the paper's experiments: tightness, rank or angles.",
    synopsisSubcommandLabel = "STUDY",
    commandListHeading = "Studies:%n",
    subcommands = {StudyTightnessCommand.class, StudyRankCommand.class, StudyAnglesCommand.class})
final class StudyCommand {}
