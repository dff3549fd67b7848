package org.conifer.cli.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.conifer.grid.Network;
import org.conifer.model.internal.Overrides;
import org.conifer.opf.Opf;
import org.conifer.opf.Outcome;
import org.conifer.opf.SolveOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options of every command that solves. */
final class SolveFlags {
  /** About 30 years, which still fits a count of nanoseconds. */
  private static final double LONGEST_SECONDS = 1e9;

  @Option(
      names = "--objective",
      paramLabel = "cost|loss",
      description = "What to minimise, in place of what the file says.")
  @Nullable String objective;

  @Option(
      names = "--vmin",
      paramLabel = "PU",
      description = "The lower voltage limit of every bus but the sources'.")
  @Nullable Double vmin;

  @Option(names = "--vmax", paramLabel = "PU", description = "Their upper voltage limit.")
  @Nullable Double vmax;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Seconds after which to settle for the best found (default: 10).")
  @Nullable Double timeLimit;

  /** Checks the options, and gives those that replace what the file says. */
  Overrides overrides(CommandLine command) {
    if (vmin != null && vmin < 0) {
      throw new ParameterException(command, "--vmin is negative; give it per unit, such as 0.95");
    }
    if (timeLimit != null && timeLimit < 0) {
      throw new ParameterException(command, "--time-limit is negative; give it in seconds");
    }
    if (vmin != null && vmax != null && vmin > vmax) {
      throw new ParameterException(command, "--vmin is above --vmax; swap them");
    }
    return new Overrides(optional(vmin), optional(vmax), goal(command));
  }

  private Optional<Network.Goal> goal(CommandLine command) {
    if (objective == null) {
      return Optional.empty();
    }
    for (Network.Goal goal : Network.Goal.values()) {
      if (goal.name().equalsIgnoreCase(objective)) {
        return Optional.of(goal);
      }
    }
    throw new ParameterException(command, "--objective is cost or loss, not '" + objective + "'");
  }

  SolveOptions options() {
    return timeLimit == null
        ? SolveOptions.DEFAULT
        : SolveOptions.DEFAULT.withTimeLimit(
            Duration.ofNanos((long) (1e9 * Math.min(timeLimit, LONGEST_SECONDS))));
  }

  /** Solves, showing progress if it takes long. */
  Outcome solve(Network network, Terminal terminal) {
    try (ProgressLine progress = new ProgressLine(terminal)) {
      return Opf.solve(network, options().withMonitor(progress));
    }
  }

  private static OptionalDouble optional(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
