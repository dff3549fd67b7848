package org.conifer.conic.internal;

import java.util.Arrays;
import org.ojalgo.matrix.decomposition.SparseQDLDL;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064CSC;

/**
 * The quasi-definite system that is left when the cones are eliminated,
 *
 * <pre>
 * [ P + G'HG   A' ]
 * [ A          0  ]
 * </pre>
 *
 * with its unknowns interleaved as the program numbers them. The pattern and the elimination tree
 * are found once.
 *
 * <p>ojAlgo refuses a pivot that is tiny beside an earlier one, and near an optimum the pivots span
 * twenty decades. So each row and column is scaled by what made its last pivot 1. That changes no
 * digit that matters, since the order of elimination is fixed.
 */
final class NewtonSystem {
  /** Added to the diagonal of a variable, so that a free one has a pivot. */
  private static final double PRIMAL_REGULARIZATION = 1e-8;

  /** Taken from the diagonal of an equation, so that a redundant one has a pivot. */
  private static final double DUAL_REGULARIZATION = 1e-12;

  /** The padding of a pivot, relative to the magnitudes that are summed in it. */
  private static final double PADDING = 5e-16;

  private static final double STIFFENING = 30;

  /** A pivot is taken to be at least this share of what it was in the last factorisation. */
  private static final double LEAST_PIVOT = 0.1;

  /** How often one factorisation is tried again with a mended scale. */
  private static final int RETRIES = 40;

  private final StandardForm form;
  private final Cones[] cones;
  private final Pattern.Layout layout;
  private final double[] fixedValues;
  private final double[] values;
  private final double[] scale;
  private final R064CSC matrix;
  private final SparseQDLDL factors = new SparseQDLDL();
  private final SparseQDLDL.EliminationTree tree;
  private final double[] inversePivot;
  private double padding = PADDING;
  private double dualRegularization;
  private boolean factored;

  NewtonSystem(StandardForm form, Cones[] cones) {
    this.form = form;
    this.cones = cones;
    Triplets terms = form.terms;
    Pattern pattern = new Pattern(form.size, terms.size() + 3 * form.rows.size());
    for (int term = 0; term < terms.size(); term++) {
      pattern.add(terms.equation(term), terms.variable(term));
    }
    for (Cones family : cones) {
      family.declarePattern(pattern);
    }
    layout = pattern.layOut();
    fixedValues = new double[layout.rows().length];
    for (int term = 0; term < terms.size(); term++) {
      fixedValues[layout.slots()[term]] += terms.coefficient(term);
    }
    for (int j = 0; j < form.size; j++) {
      fixedValues[layout.columnStart()[j]] =
          form.sign[j] > 0 ? form.curvature[j] + PRIMAL_REGULARIZATION : 0;
    }
    values = new double[fixedValues.length];
    scale = new double[form.size];
    inversePivot = new double[form.size];
    matrix = new R064CSC(form.size, form.size, values, layout.rows(), layout.columnStart());
    tree = factors.computeEliminationTree(matrix);
  }

  /**
   * Factors the system for the cones' present scaling. Returns false if it is singular.
   *
   * @param growth how large the multipliers have become, if that is above 1. The regularisation of
   *     equations shrinks by it, or it would make an infeasible program look feasible
   */
  boolean factor(double growth) {
    dualRegularization = DUAL_REGULARIZATION / Math.max(1, growth);
    if (factored) {
      learnScale();
    }
    for (int attempt = 0; attempt < RETRIES; attempt++) {
      System.arraycopy(fixedValues, 0, values, 0, values.length);
      for (Cones family : cones) {
        family.addHessian(layout.slots(), values);
      }
      if (!factored && attempt == 0) {
        guessScale();
      }
      scaleAndPad();
      if (factors.factor(matrix, tree)) {
        factored = true;
        return true;
      }
      learnScale();
    }
    return false;
  }

  /** Estimates each pivot from the entries in its column alone. */
  private void guessScale() {
    int[] start = layout.columnStart();
    Arrays.fill(scale, 0);
    for (int j = 0; j < form.size; j++) {
      double pivot = Math.abs(diagonal(j));
      for (int slot = start[j] + 1; slot < start[j + 1]; slot++) {
        int i = layout.rows()[slot];
        if (form.sign[i] != form.sign[j]) {
          pivot += values[slot] * values[slot] * scale[i] * scale[i];
        }
      }
      scale[j] = 1 / Math.sqrt(pivot);
    }
  }

  private double diagonal(int j) {
    return form.sign[j] > 0 ? values[layout.columnStart()[j]] : -dualRegularization;
  }

  private void learnScale() {
    MatrixStore<Double> pivots = factors.getD();
    for (int j = 0; j < form.size; j++) {
      double pivot = Math.abs(pivots.doubleValue(j, j));
      if (pivot > 0) {
        scale[j] /= Math.sqrt(pivot);
      }
    }
  }

  /**
   * Scales the matrix, and pads each diagonal by the rounding error that its pivot will have. A
   * flow that costs next to nothing adds a huge amount to the pivot of the balance upstream, and
   * its own balance takes that away again; without padding, what is left can be 0.
   */
  private void scaleAndPad() {
    int[] start = layout.columnStart();
    int[] rows = layout.rows();
    for (int j = 0; j < form.size; j++) {
      double own = scale[j];
      double diagonal = diagonal(j) * own * own;
      double magnitude = Math.abs(diagonal);
      inversePivot[j] = 1 / (magnitude > LEAST_PIVOT ? magnitude : LEAST_PIVOT);
      for (int slot = start[j] + 1; slot < start[j + 1]; slot++) {
        double value = values[slot] * own * scale[rows[slot]];
        values[slot] = value;
        magnitude += value * value * inversePivot[rows[slot]];
      }
      values[start[j]] = diagonal + form.sign[j] * padding * magnitude;
    }
  }

  /** Pads the diagonal more from now on, after a direction that rounding has spoilt. */
  void stiffen() {
    padding *= STIFFENING;
  }

  /** Replaces a right side by the solution. */
  void solve(double[] vector) {
    for (int j = 0; j < vector.length; j++) {
      vector[j] *= scale[j];
    }
    factors.ftran(vector);
    for (int j = 0; j < vector.length; j++) {
      vector[j] *= scale[j];
    }
  }
}
