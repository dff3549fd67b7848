package org.conifer.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;

/** Where the workbench's benchmarks put their figures. */
public final class Timings {
  private Timings() {}

  /**
   * Prints a row of a Markdown table: what was timed, the median and the worst. It is also added to
   * the file that the property {@code conifer.benchmark} names.
   */
  public static void report(String what, List<Double> seconds) throws IOException {
    List<Double> sorted = seconds.stream().sorted().toList();
    String row =
        String.format(
            Locale.ROOT,
            "| %s | %.3f s | %.3f s |%n",
            what,
            sorted.get(sorted.size() / 2),
            sorted.get(sorted.size() - 1));
    System.out.print(row);
    String file = System.getProperty("conifer.benchmark");
    if (file != null) {
      Files.writeString(Path.of(file), row, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
  }

  public static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }
}
