package org.conifer.cli.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.conifer.grid.Branch;
import org.conifer.grid.OperatingPoint;
import org.conifer.grid.PowerFlow;
import org.conifer.grid.internal.AngleCondition;
import org.conifer.grid.internal.geometry.FlowRegion;
import org.conifer.model.InputException;
import org.conifer.report.internal.Figures;
import org.conifer.report.internal.Json;
import org.conifer.report.internal.Screen;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "angles",
    description = "Set each line's angle in the power flow beside its limit and critical angle.")
final class StudyAnglesCommand extends FileCommand implements Callable<Integer> {
  @Option(names = "--json", description = "Print the lines as JSON.")
  boolean json;

  /** A live branch with impedance; angles in degrees. */
  private record Row(String name, double angle, double limit, double critical, String limitedBy) {
    List<String> cells() {
      return List.of(
          name,
          Figures.fixed(angle, 2),
          Figures.fixed(limit, 2),
          Figures.fixed(critical, 2),
          limitedBy);
    }

    Map<String, Object> fields() {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("name", name);
      fields.put("angleDeg", angle);
      fields.put("limitDeg", limit);
      fields.put("criticalAngleDeg", critical);
      fields.put("limitedBy", limitedBy);
      return fields;
    }
  }

  @Override
  public Integer call() throws InputException, Refusal, IOException {
    Terminal terminal = terminal();
    Input input = Input.loadIgnoringAngles(file(), terminal);
    PowerFlow flow = PowerFlow.solve(input.network());
    if (flow instanceof PowerFlow.Failed failed) {
      terminal.note(failed.reason());
      return ExitCode.UNDECIDED;
    }
    List<Row> rows = rows(input, ((PowerFlow.Converged) flow).point());
    if (json) {
      Json.write(Map.of("lines", rows.stream().map(Row::fields).toList()), terminal.out());
    } else {
      terminal.out().print(text(rows));
    }
    return ExitCode.OK;
  }

  private static List<Row> rows(Input input, OperatingPoint point) {
    AngleCondition condition = input.analysis().angleCondition().orElseThrow();
    List<Row> rows = new ArrayList<>();
    for (int index = 0; index < condition.lines().size(); index++) {
      Branch branch = input.network().branches().get(index);
      AngleCondition.Line line = condition.line(index);
      if (branch.impedance() > 0 && line.limitedBy() != AngleCondition.Cause.DEAD) {
        rows.add(
            new Row(
                branch.name(),
                Math.toDegrees(FlowRegion.angleRad(branch, point)),
                Math.toDegrees(line.criticalRad() - line.marginRad()),
                Math.toDegrees(line.criticalRad()),
                line.limitedBy().key()));
      }
    }
    return rows;
  }

  private static String text(List<Row> rows) {
    Screen screen = new Screen();
    if (rows.isEmpty()) {
      screen.line("No live branch has an impedance, so there are no angles.");
      return screen.toString();
    }
    List<List<String>> cells = new ArrayList<>();
    cells.add(List.of("Branch", "Angle deg", "Limit deg", "Critical", "Limited by"));
    rows.forEach(row -> cells.add(row.cells()));
    screen.columns(cells, column -> column > 0 && column < 4);
    screen.blank();
    Row widest =
        rows.stream().max(Comparator.comparingDouble(row -> Math.abs(row.angle()))).orElseThrow();
    Row loosest = rows.stream().max(Comparator.comparingDouble(Row::limit)).orElseThrow();
    screen.line(
        "The widest angle is "
            + Figures.fixed(Math.abs(widest.angle()), 2)
            + " deg, on "
            + widest.name()
            + ".");
    screen.line(
        "The widest limit is "
            + Figures.fixed(loosest.limit(), 2)
            + " deg, on "
            + loosest.name()
            + ".");
    return screen.toString();
  }
}
