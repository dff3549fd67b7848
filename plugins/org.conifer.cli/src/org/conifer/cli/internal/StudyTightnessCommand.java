package org.conifer.cli.internal;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.conifer.grid.Device;
import org.conifer.grid.Network;
import org.conifer.model.InputException;
import org.conifer.model.internal.Overrides;
import org.conifer.opf.Opf;
import org.conifer.opf.internal.study.RandomBounds;
import org.conifer.opf.internal.study.TightnessStudy;
import org.conifer.opf.internal.study.TightnessStudy.Tally;
import org.conifer.report.internal.Figures;
import org.conifer.report.internal.Json;
import org.conifer.report.internal.Results;
import org.conifer.report.internal.Screen;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "tightness",
    description = "Count how often the relaxation is tight under random bounds on the loads.",
    showDefaultValues = true,
    sortOptions = false)
final class StudyTightnessCommand extends FileCommand implements Callable<Integer> {
  private static final int BAR = 30;

  @Option(
      names = "--method",
      paramLabel = "a|b",
      description = "a: every bus's load gets random bounds; b: those of a fifth of the buses.")
  String method = "a";

  @Option(names = "--runs", paramLabel = "N", description = "How many runs.")
  int runs = 1000;

  @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same runs.")
  long seed = 1;

  @Option(names = "--vmin", paramLabel = "PU", description = "The least voltage, but at sources.")
  double vmin = 0.95;

  @Option(
      names = "--vmax",
      paramLabel = "PU",
      description = "The greatest voltage, but at sources.")
  double vmax = 1.05;

  @Option(names = "--json", description = "Print the counts as JSON.")
  boolean json;

  @Override
  public Integer call() throws InputException, Refusal, IOException {
    RandomBounds bounds = checkedMethod();
    Terminal terminal = terminal();
    Network given = Input.loadIgnoringAngles(file(), terminal).network();
    if (given.devices().stream().noneMatch(device -> device.kind() == Device.Kind.LOAD)) {
      terminal.note("this feeder has no loads, so every run is the same");
    }
    Overrides limits =
        new Overrides(OptionalDouble.of(vmin), OptionalDouble.of(vmax), Optional.empty());
    TightnessStudy study = new TightnessStudy(limits.apply(given), bounds, runs, seed);
    Stopwatch watch = new Stopwatch();
    Tally tally;
    try (ProgressLine line = new ProgressLine(terminal)) {
      tally = study.tally(done -> line.progress(bar(done, runs)));
    }
    if (json) {
      Json.write(fields(tally, watch.lap()), terminal.out());
    } else {
      terminal.out().print(text(study, tally));
    }
    return ExitCode.OK;
  }

  private RandomBounds checkedMethod() {
    if (runs < 1) {
      throw badUsage("--runs must be 1 or more");
    }
    if (vmin < 0 || vmax <= 0 || vmin > vmax) {
      throw badUsage(
          "--vmin "
              + vmin
              + " and --vmax "
              + vmax
              + " leave no voltage; give a --vmin from 0 up to a positive --vmax");
    }
    method = method.toLowerCase(Locale.ROOT);
    return switch (method) {
      case "a" -> RandomBounds.EVERY_BUS;
      case "b" -> RandomBounds.A_FIFTH;
      default -> throw badUsage("--method must be a or b, not '" + method + "'");
    };
  }

  static String bar(int done, int runs) {
    int filled = (int) ((long) BAR * done / runs);
    return "["
        + "#".repeat(filled)
        + "-".repeat(BAR - filled)
        + "] "
        + done
        + " of "
        + runs
        + " runs";
  }

  private Map<String, @Nullable Object> fields(Tally tally, double seconds) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("runs", tally.runs());
    fields.put("tight", tally.tight());
    fields.put("infeasible", tally.infeasible());
    fields.put("other", tally.other());
    fields.put("worstEigenvalueRatio", tally.worstRatio().orElse(Double.NaN));
    fields.put("method", method);
    fields.put("seed", seed);
    fields.put("vminPu", vmin);
    fields.put("vmaxPu", vmax);
    fields.put("seconds", seconds);
    return fields;
  }

  private String text(TightnessStudy study, Tally tally) {
    Screen screen = new Screen();
    screen.line(
        "The relaxation was tight in "
            + tally.tight()
            + " of "
            + Figures.count(runs, "run", "runs")
            + ".");
    screen.line(
        "  Least loss by method "
            + method
            + ", seed "
            + seed
            + ", within "
            + vmin
            + " .. "
            + vmax
            + " pu.");
    screen.blank();
    screen.columns(
        List.of(
            List.of("Tight", Integer.toString(tally.tight()), "its optimum passed the AC check"),
            List.of(
                "Infeasible",
                Integer.toString(tally.infeasible()),
                "proven to have no operating point"),
            List.of("Other", Integer.toString(tally.other()), "not exact, or not solved")),
        column -> column == 1);
    if (tally.worstRatio().isPresent()) {
      screen.blank();
      screen.paragraph(
          "",
          "In the tight runs, each 2x2 matrix's smaller eigenvalue is at most "
              + Figures.magnitude(tally.worstRatio().getAsDouble())
              + " of its larger.");
    }
    tally.firstInfeasible().ifPresent(index -> explain(study, index, screen));
    return screen.toString();
  }

  private static void explain(TightnessStudy study, int index, Screen screen) {
    Network run = study.run(index);
    Results results = Results.of(run, Opf.solve(run));
    if (!results.conflicts().isEmpty()) {
      int count = results.conflicts().size();
      screen.blank();
      screen.line(
          "Why run "
              + (index + 1)
              + " is infeasible"
              + (count > 1 ? ", the worst of " + count + " limits:" : ":"));
      screen.paragraph("  ", results.conflicts().get(0).sentence());
    }
  }
}
