package org.conifer.cli.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.conifer.grid.Network;
import org.conifer.model.InputException;
import org.conifer.opf.internal.study.RankCheck;
import org.conifer.opf.internal.study.RankCheck.Edge;
import org.conifer.report.internal.Figures;
import org.conifer.report.internal.Json;
import org.conifer.report.internal.Screen;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "rank",
    description = "Show the eigenvalues of the plain relaxation's 2x2 matrix for each line.")
final class StudyRankCommand extends FileCommand implements Callable<Integer> {
  private static final int ROWS = 10;

  @Option(names = "--json", description = "Print every line as JSON.")
  boolean json;

  @Override
  public Integer call() throws InputException, Refusal, IOException {
    Terminal terminal = terminal();
    Network network = Input.loadIgnoringAngles(file(), terminal).network();
    RankCheck check = RankCheck.of(network);
    if (json) {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("finding", check.finding().name().toLowerCase(Locale.ROOT));
      fields.put("lines", check.edges().stream().map(edge -> fields(network, edge)).toList());
      Json.write(fields, terminal.out());
    } else {
      terminal.out().print(text(network, check));
    }
    return ExitCode.OK;
  }

  private static Map<String, Object> fields(Network network, Edge edge) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", network.branches().get(edge.branch()).name());
    fields.put("largerEigenvalue", edge.larger());
    fields.put("smallerEigenvalue", edge.smaller());
    return fields;
  }

  private static String text(Network network, RankCheck check) {
    Screen screen = new Screen();
    screen.paragraph(
        "",
        switch (check.finding()) {
          case TIGHT -> "The relaxation is tight: its optimum passed the AC check.";
          case INFEASIBLE -> "The relaxation proves that no operating point exists.";
          case OTHER ->
              check.edges().isEmpty()
                  ? "No optimum of the plain relaxation was found; try solve."
                  : "The relaxation is not tight: its optimum is no operating point.";
        });
    if (check.edges().isEmpty()) {
      return screen.toString();
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Branch", "Larger eigenvalue", "Smaller", "Ratio"));
    check.edges().stream()
        .sorted(Comparator.comparingDouble(Edge::ratio).reversed())
        .limit(ROWS)
        .forEach(
            edge ->
                rows.add(
                    List.of(
                        network.branches().get(edge.branch()).name(),
                        Figures.fixed(edge.larger(), 6),
                        String.format(Locale.ROOT, "%.3g", edge.smaller()),
                        String.format(Locale.ROOT, "%.3g", edge.ratio()))));
    screen.blank();
    screen.columns(rows, column -> column > 0);
    screen.blank();
    int hidden = check.edges().size() - ROWS;
    screen.line(
        "A matrix of rank 1 has a ratio of 0."
            + (hidden > 0 ? " --json lists " + hidden + " more with smaller ratios." : ""));
    return screen.toString();
  }
}
