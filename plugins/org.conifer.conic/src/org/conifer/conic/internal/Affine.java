package org.conifer.conic.internal;

import java.util.Arrays;

/** A reusable scratch expression: a constant plus a few multiples of variables. */
public final class Affine {
  private int[] variables = new int[8];
  private double[] coefficients = new double[8];
  private int size;
  private double constant;

  /** Starts again from a constant. */
  public Affine reset(double newConstant) {
    size = 0;
    constant = newConstant;
    return this;
  }

  /** Adds a term, merging it with an earlier one in the same variable. */
  public Affine plus(double coefficient, int variable) {
    if (coefficient == 0) {
      return this;
    }
    for (int k = 0; k < size; k++) {
      if (variables[k] == variable) {
        coefficients[k] += coefficient;
        return this;
      }
    }
    if (size == variables.length) {
      variables = Arrays.copyOf(variables, 2 * size);
      coefficients = Arrays.copyOf(coefficients, 2 * size);
    }
    variables[size] = variable;
    coefficients[size++] = coefficient;
    return this;
  }

  int size() {
    return size;
  }

  int variable(int term) {
    return variables[term];
  }

  double coefficient(int term) {
    return coefficients[term];
  }

  double constant() {
    return constant;
  }
}
