package org.conifer.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** Programs that share nothing with Conifer. A test that needs a missing one is skipped. */
record Peers(Path folder) {
  private static final Path SCRIPTS = Fixtures.ROOT.resolve("releng/benchmark");
  private static final int PATIENCE_SECONDS = 180;

  /** A synthetic MATPOWER case. */
  Path feeder(int buses, String kind, double chain, int seed) throws Exception {
    Path script = SCRIPTS.resolve("make_feeder.py");
    Cli made = run("", "python3", script, buses, "--kind", kind, "--chain", chain, "--seed", seed);
    return Files.writeString(folder.resolve("synthetic.m"), made.exits(0).out());
  }

  /** Recomputes the AC equations, the limits and the cost from a solve's JSON. */
  void checkAc(Path file, Cli solve) throws Exception {
    Cli verdict = run(solve.out(), "python3", SCRIPTS.resolve("check_ac.py"), file);
    assertEquals(0, verdict.code(), verdict.out() + verdict.err());
  }

  /** What ECOS makes of the plain relaxation. */
  Fields ecos(Path file) throws Exception {
    Cli result = run("", "Rscript", SCRIPTS.resolve("ecos_opf.R"), file);
    assumeFalse(result.err().contains("in library("), "skipped: R lacks ECOSolveR or Matrix");
    return result.exits(0).json();
  }

  Cli run(String input, Object... command) throws Exception {
    Path out = folder.resolve("peer.out");
    Path err = folder.resolve("peer.err");
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList())
            .redirectInput(Files.writeString(folder.resolve("peer.in"), input).toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      return abort("skipped: " + command[0] + " is not installed");
    }
    if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
      process.destroyForcibly();
      throw new AssertionError(command[0] + " did not end");
    }
    return new Cli(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
