import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.conifer.formats.FeederFiles;
import org.conifer.grid.Network;
import org.conifer.model.FeederFile;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.internal.Analysis;
import org.conifer.model.internal.io.AtomicFiles;
import org.conifer.opf.internal.CbfExport;

/**
 * Times each format on a small and a large chain, and prints "step, seconds, seconds" with tabs.
 *
 * <p>Arguments: a folder that has chainN.m, chainN.dss and chainN.json; the two sizes N.
 */
final class FormatTimes {
  private static final int SMALL_RUNS = 5;
  private static final int LARGE_RUNS = 2;

  /** Prepares a step on a chain of some size, which is not timed, and returns what is. */
  private interface Step {
    Callable<?> on(int buses) throws Exception;
  }

  private final Path folder;
  private final int small;
  private final int large;

  private FormatTimes(Path folder, int small, int large) {
    this.folder = folder;
    this.small = small;
    this.large = large;
  }

  public static void main(String[] args) throws Exception {
    new FormatTimes(Path.of(args[0]), Integer.parseInt(args[1]), Integer.parseInt(args[2])).run();
  }

  private void run() throws Exception {
    time("validate", this::validating);
    for (String format : new String[] {"feeder", "xmi", "m", "cbf"}) {
      time("write ." + format, buses -> writing(buses, format));
    }
    for (String format : new String[] {"feeder", "xmi", "m", "dss", "json"}) {
      String stem = format.equals("feeder") || format.equals("xmi") ? "written" : "chain";
      time("read ." + format, buses -> () -> read(file(stem, buses, format)));
      for (int buses : new int[] {small, large}) {
        if (network(read(file(stem, buses, format))).buses().size() < buses) {
          throw new IllegalStateException("buses were lost in ." + format);
        }
      }
    }
  }

  private Callable<?> validating(int buses) throws Exception {
    Feeder feeder = read(file("chain", buses, "m"));
    return () -> network(feeder);
  }

  private Callable<?> writing(int buses, String format) throws Exception {
    Feeder feeder = read(file("chain", buses, "m"));
    Path target = file("written", buses, format);
    if (!format.equals("cbf")) {
      return () -> FeederFiles.write(feeder, target);
    }
    Network network = network(feeder);
    return () -> {
      AtomicFiles.write(target, out -> CbfExport.write(network, out));
      return target;
    };
  }

  private Path file(String stem, int buses, String format) {
    return folder.resolve(stem + buses + "." + format);
  }

  private static Feeder read(Path path) throws Exception {
    FeederFile file = FeederFiles.read(path);
    if (file.hasErrors()) {
      throw new IllegalStateException(path + ": " + file.diagnostics().get(0));
    }
    return file.feeder();
  }

  private static Network network(Feeder feeder) {
    return Analysis.of(feeder).network().orElseThrow();
  }

  private void time(String name, Step step) throws Exception {
    double first = fastest(step.on(small), SMALL_RUNS);
    System.out.println(name + "\t" + first + "\t" + fastest(step.on(large), LARGE_RUNS));
  }

  private static double fastest(Callable<?> work, int runs) throws Exception {
    long fastest = Long.MAX_VALUE;
    for (int run = 0; run < runs; run++) {
      long start = System.nanoTime();
      work.call();
      fastest = Math.min(fastest, System.nanoTime() - start);
    }
    return fastest / 1e9;
  }
}
