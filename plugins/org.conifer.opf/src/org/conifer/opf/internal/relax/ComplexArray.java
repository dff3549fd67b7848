package org.conifer.opf.internal.relax;

import java.util.Arrays;
import org.conifer.grid.internal.Complex;

/** An array of complex numbers that holds no objects. */
final class ComplexArray {
  private final double[] parts;

  ComplexArray(int size) {
    parts = new double[2 * size];
  }

  Complex get(int index) {
    return new Complex(parts[2 * index], parts[2 * index + 1]);
  }

  void set(int index, Complex value) {
    parts[2 * index] = value.re();
    parts[2 * index + 1] = value.im();
  }

  void add(int index, Complex value) {
    parts[2 * index] += value.re();
    parts[2 * index + 1] += value.im();
  }

  void clear() {
    Arrays.fill(parts, 0);
  }
}
