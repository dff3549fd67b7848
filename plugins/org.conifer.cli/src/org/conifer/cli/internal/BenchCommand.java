package org.conifer.cli.internal;

import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.conifer.grid.Network;
import org.conifer.model.InputException;
import org.conifer.opf.Evidence;
import org.conifer.opf.Opf;
import org.conifer.opf.Outcome;
import org.conifer.opf.SolveOptions;
import org.conifer.report.internal.Figures;
import org.conifer.report.internal.Json;
import org.conifer.report.internal.Overview;
import org.conifer.report.internal.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "bench",
    sortOptions = false,
    description = "Time a warm solve, from the network to the checked verdict.")
final class BenchCommand extends FileCommand implements Callable<Integer> {
  private static final double WARM_UP_SHARE = 0.6;
  private static final double IDLE_SHARE = 0.1;
  private static final int LEAST_RUNS = 3;

  @Option(names = "--json", description = "Print the figures as JSON.")
  boolean json;

  @Option(
      names = "--duration",
      paramLabel = "S",
      description = "Seconds to spend, 60 %% of them warming up (default: 5).")
  double duration = 5;

  @Mixin final SolveFlags flags = new SolveFlags();

  @Override
  public Integer call() throws InputException, Refusal, IOException {
    Network network = Input.load(file(), flags.overrides(commandLine()), terminal()).network();
    SolveOptions options = flags.options();
    Runs warmUp = repeat(network, options, 1, WARM_UP_SHARE * duration);
    awaitCompiler(network, options);
    Runs timed = repeat(network, options, LEAST_RUNS, (1 - WARM_UP_SHARE) * duration);
    List<Double> seconds = new ArrayList<>(timed.seconds());
    Collections.sort(seconds);
    int runs = seconds.size();
    double median = (seconds.get((runs - 1) / 2) + seconds.get(runs / 2)) / 2;
    Results results = Results.of(network, timed.last());
    if (json) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      fields.put("seconds", median);
      fields.put("fastestSeconds", seconds.get(0));
      fields.put("firstSeconds", warmUp.seconds().get(0));
      fields.put("runs", runs);
      fields.put("buses", network.buses().size());
      fields.put("status", results.status().word());
      fields.put("objective", results.objective().orElse(Double.NaN));
      fields.put("iterations", results.evidence().map(Evidence::iterations).orElse(null));
      Json.write(fields, terminal().out());
    } else {
      String summary =
          milliseconds(median)
              + " a solve: the median of "
              + Figures.count(runs, "warm run", "warm runs")
              + " on "
              + Overview.size(network)
              + ".";
      terminal().out().println(summary);
      terminal().out().println("The first took " + milliseconds(warmUp.seconds().get(0)) + ".");
      terminal().out().println(results.headline());
    }
    return ExitCode.of(results.status());
  }

  /** On a slow or busy machine the compiler needs longer: warms up until it is nearly idle. */
  private void awaitCompiler(Network network, SolveOptions options) {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    if (compiler == null || !compiler.isCompilationTimeMonitoringSupported()) {
      return;
    }
    Stopwatch watch = new Stopwatch();
    double spent = 0;
    boolean busy = true;
    while (busy && spent < duration) {
      long before = compiler.getTotalCompilationTime();
      repeat(network, options, 1, duration / 10);
      double lap = watch.lap();
      busy = (compiler.getTotalCompilationTime() - before) / 1e3 > IDLE_SHARE * lap;
      spent += lap;
    }
  }

  private record Runs(List<Double> seconds, Outcome last) {}

  private static Runs repeat(Network network, SolveOptions options, int least, double budget) {
    List<Double> seconds = new ArrayList<>();
    double spent = 0;
    Outcome outcome;
    do {
      Stopwatch watch = new Stopwatch();
      outcome = Opf.solve(network, options);
      double lap = watch.lap();
      seconds.add(lap);
      spent += lap;
    } while (seconds.size() < least || spent < budget);
    return new Runs(seconds, outcome);
  }

  private static String milliseconds(double seconds) {
    return Figures.significant(1e3 * seconds, 3) + " ms";
  }
}
