package org.conifer.cli.internal;

/** Wall-clock time in laps. */
final class Stopwatch {
  private long start = System.nanoTime();

  /** The seconds since the last lap, or since the start. */
  double lap() {
    long previous = start;
    start = System.nanoTime();
    return (start - previous) / 1e9;
  }
}
