package org.conifer.cli.internal;

import org.conifer.opf.Monitor;

/** Shows a watching person what a long solve is doing, on one line that is wiped at the end. */
final class ProgressLine implements Monitor, AutoCloseable {
  private static final long QUIET_NANOS = 700_000_000;
  private static final long REFRESH_NANOS = 100_000_000;

  private final Terminal terminal;
  private long due = System.nanoTime() + QUIET_NANOS;
  private int shown;

  ProgressLine(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void progress(String phase) {
    if (terminal.isInteractive() && System.nanoTime() - due >= 0) {
      due = System.nanoTime() + REFRESH_NANOS;
      show(phase);
    }
  }

  @Override
  public void close() {
    if (shown > 0) {
      show("");
    }
  }

  private void show(String text) {
    terminal.err().print(text + " ".repeat(Math.max(0, shown - text.length())) + "\r");
    terminal.err().flush();
    shown = text.length();
  }
}
