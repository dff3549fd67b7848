package org.conifer.opf.internal.relax;

import java.util.Arrays;

/** An array of complex numbers that holds no objects. */
final class Phasors {
  private final double[] parts;

  Phasors(int size) {
    parts = new double[2 * size];
  }

  Phasor get(int index) {
    return new Phasor(parts[2 * index], parts[2 * index + 1]);
  }

  void set(int index, Phasor value) {
    parts[2 * index] = value.re();
    parts[2 * index + 1] = value.im();
  }

  void add(int index, Phasor value) {
    parts[2 * index] += value.re();
    parts[2 * index + 1] += value.im();
  }

  void clear() {
    Arrays.fill(parts, 0);
  }
}
