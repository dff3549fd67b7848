package org.conifer.formats.internal.opendss.circuit;

import org.conifer.grid.internal.Complex;

/** A small, square, complex matrix over the conductors of a line. Immutable. */
public final class Matrix {
  /** Gives an entry by row and column, counted from 0. */
  interface Entries {
    Complex at(int row, int column);
  }

  private final Complex[][] entries;

  Matrix(int order, Entries source) {
    entries = new Complex[order][order];
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        entries[i][j] = source.at(i, j);
      }
    }
  }

  static Matrix real(double[][] values) {
    return new Matrix(values.length, (i, j) -> new Complex(values[i][j], 0));
  }

  /** The matrix of a transposed line with these positive- and zero-sequence values. */
  static Matrix fromSequences(int order, Complex positive, Complex zero) {
    Complex mutual = order == 1 ? Complex.ZERO : zero.minus(positive).times(1.0 / 3);
    Complex self = positive.plus(mutual);
    return new Matrix(order, (i, j) -> i == j ? self : mutual);
  }

  public int order() {
    return entries.length;
  }

  public Complex get(int row, int column) {
    return entries[row][column];
  }

  /** The rows and columns of some conductors, as if the others carried no current. */
  public Matrix select(int[] kept) {
    return new Matrix(kept.length, (i, j) -> entries[kept[i]][kept[j]]);
  }

  /** Kron reduction: the matrix without a conductor that has no voltage along it. */
  public Matrix eliminate(int conductor) {
    Complex pivot = entries[conductor][conductor];
    return new Matrix(
        order() - 1,
        (row, column) -> {
          int i = row < conductor ? row : row + 1;
          int j = column < conductor ? column : column + 1;
          return pivot.isZero()
              ? entries[i][j]
              : entries[i][j].minus(entries[i][conductor].times(entries[conductor][j]).over(pivot));
        });
  }

  /** The inverse of a positive definite matrix, by exchanging each variable in turn. */
  Matrix inverse() {
    Matrix result = this;
    for (int k = 0; k < order(); k++) {
      result = result.exchange(k);
    }
    return result;
  }

  private Matrix exchange(int k) {
    Complex inverse = entries[k][k].inverse();
    return new Matrix(
        order(),
        (i, j) -> {
          if (i == k) {
            return j == k ? inverse : entries[k][j].times(inverse).times(-1);
          }
          Complex factor = entries[i][k].times(inverse);
          return j == k ? factor : entries[i][j].minus(factor.times(entries[k][j]));
        });
  }

  public Complex meanSelf() {
    Complex sum = Complex.ZERO;
    for (int i = 0; i < order(); i++) {
      sum = sum.plus(entries[i][i]);
    }
    return sum.times(1.0 / order());
  }

  /** Zero for one conductor. */
  public Complex meanMutual() {
    Complex sum = Complex.ZERO;
    for (int i = 0; i < order(); i++) {
      for (int j = 0; j < i; j++) {
        sum = sum.plus(entries[i][j]);
      }
    }
    return order() == 1 ? sum : sum.times(2.0 / (order() * (order() - 1)));
  }
}
