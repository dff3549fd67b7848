package org.conifer.conic.internal;

import java.util.Arrays;

/** The terms of all equations, in any order. Terms in the same place add up. */
public final class Triplets {
  int[] equations;
  int[] variables;
  double[] coefficients;
  private int size;

  Triplets(int expected) {
    equations = new int[expected + 1];
    variables = new int[expected + 1];
    coefficients = new double[expected + 1];
  }

  Triplets(Triplets other) {
    equations = other.equations.clone();
    variables = other.variables.clone();
    coefficients = other.coefficients.clone();
    size = other.size;
  }

  void add(int equation, double coefficient, int variable) {
    if (size == equations.length) {
      equations = Arrays.copyOf(equations, 2 * size);
      variables = Arrays.copyOf(variables, 2 * size);
      coefficients = Arrays.copyOf(coefficients, 2 * size);
    }
    equations[size] = equation;
    variables[size] = variable;
    coefficients[size++] = coefficient;
  }

  public int size() {
    return size;
  }

  public int equation(int term) {
    return equations[term];
  }

  public int variable(int term) {
    return variables[term];
  }

  public double coefficient(int term) {
    return coefficients[term];
  }

  /** Adds [0 A'; A 0] w to {@code sum}, where w holds both variables and multipliers. */
  void addSymmetricProduct(double[] w, double[] sum) {
    for (int term = 0; term < size; term++) {
      int equation = equations[term];
      int variable = variables[term];
      sum[equation] += coefficients[term] * w[variable];
      sum[variable] += coefficients[term] * w[equation];
    }
  }
}
