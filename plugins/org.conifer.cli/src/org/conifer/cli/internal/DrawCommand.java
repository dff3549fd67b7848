package org.conifer.cli.internal;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.conifer.diagram.internal.Colouring;
import org.conifer.diagram.internal.OneLine;
import org.conifer.diagram.internal.regions.FlowRegionPlot;
import org.conifer.diagram.internal.regions.InjectionRegionPlot;
import org.conifer.diagram.internal.scene.Scene;
import org.conifer.diagram.internal.scene.Svg;
import org.conifer.grid.Branch;
import org.conifer.grid.Bus;
import org.conifer.grid.Network;
import org.conifer.model.InputException;
import org.conifer.model.internal.io.AtomicFiles;
import org.conifer.report.internal.Results;
import org.conifer.report.internal.Screen;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "draw",
    sortOptions = false,
    description = "Draw the solved diagram, or one line's flow region, as SVG.")
final class DrawCommand extends FileCommand implements Callable<Integer> {
  private static final int SUGGESTED_NAMES = 8;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT.svg",
      description = "The file to write.")
  @Nullable Path output;

  @Option(names = "--line", paramLabel = "NAME", description = "Draw this branch's flow region.")
  @Nullable String line;

  @Option(
      names = "--buses",
      paramLabel = "BUS",
      split = ",",
      description = "Draw the injection region of two buses, of three with fixed voltages.")
  List<String> buses = new ArrayList<>();

  @Option(
      names = {"--colour", "--color"},
      paramLabel = "BY",
      description = "voltage (default), price, loading, margin or none.")
  String colour = "voltage";

  @Option(names = "--no-solve", description = "Draw the feeder without results.")
  boolean unsolved;

  @Mixin final SolveFlags flags = new SolveFlags();

  @Override
  public Integer call() throws InputException, Refusal {
    Path target = requireNonNull(output);
    if (target.toString().matches("(?is).*\\.(png|jpe?g|pdf|html?|feeder|m|xmi|dss|json)")) {
      throw badUsage("draw writes SVG; give the file after -o the extension .svg");
    }
    if (line != null && !buses.isEmpty()) {
      throw badUsage("--line and --buses are different pictures; give one of them");
    }
    Terminal terminal = terminal();
    Input input = Input.load(file(), flags.overrides(commandLine()), terminal);
    input.protectFrom(target);
    Function<Optional<Results>, Scene> picture = picture(input);
    Optional<Results> results =
        unsolved
            ? Optional.empty()
            : Optional.of(Results.of(input.analysis(), flags.solve(input.network(), terminal)));
    AtomicFiles.write(target, Svg.write(picture.apply(results)));
    results.ifPresent(known -> terminal.out().println(Screen.printable(known.headline())));
    return results.map(known -> ExitCode.of(known.status())).orElse(ExitCode.OK);
  }

  /** What to draw. It is settled before the solve, so that a wrong name is refused at once. */
  private Function<Optional<Results>, Scene> picture(Input input) {
    Network network = input.network();
    if (line != null) {
      List<String> names = network.branches().stream().map(Branch::name).toList();
      int branch = indexOf(line, names, "closed branch");
      return results -> FlowRegionPlot.line(network, branch, results.flatMap(Results::solvedPoint));
    }
    if (!buses.isEmpty()) {
      if (buses.size() != 2 || buses.get(0).equals(buses.get(1))) {
        throw badUsage("--buses takes two different buses, as in --buses 1,2");
      }
      Optional<String> obstacle = InjectionRegionPlot.obstacle(network);
      if (obstacle.isPresent()) {
        throw badUsage(obstacle.get());
      }
      List<String> names = network.buses().stream().map(Bus::name).toList();
      int x = indexOf(buses.get(0), names, "bus");
      int y = indexOf(buses.get(1), names, "bus");
      return results ->
          InjectionRegionPlot.of(network, x, y, results.flatMap(Results::solvedPoint));
    }
    Colouring colouring = colouring();
    return results -> OneLine.scene(input.file().feeder(), input.analysis(), results, colouring);
  }

  private int indexOf(String name, List<String> names, String kind) {
    int index = names.indexOf(name);
    if (index < 0) {
      String some = String.join(", ", names.subList(0, Math.min(names.size(), SUGGESTED_NAMES)));
      String known = names.isEmpty() ? "it has none" : "it has " + some;
      String rest = names.size() > SUGGESTED_NAMES ? " and more" : "";
      throw badUsage(file() + " has no " + kind + " named '" + name + "'; " + known + rest);
    }
    return index;
  }

  private Colouring colouring() {
    return switch (colour.toLowerCase(Locale.ROOT)) {
      case "voltage" -> Colouring.VOLTAGE;
      case "price" -> Colouring.PRICE;
      case "loading" -> Colouring.LOADING;
      case "margin" -> Colouring.ANGLE_MARGIN;
      case "none" -> Colouring.NONE;
      default ->
          throw badUsage(
              "--colour is voltage, price, loading, margin or none, not '" + colour + "'");
    };
  }
}
