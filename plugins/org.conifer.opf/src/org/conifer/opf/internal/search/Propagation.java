package org.conifer.opf.internal.search;

import java.util.Arrays;
import java.util.List;
import org.conifer.conic.internal.ConeProgram;
import org.conifer.conic.internal.Rows;
import org.conifer.conic.internal.Triplets;
import org.conifer.grid.internal.Groups;
import org.conifer.opf.internal.check.Box;
import org.conifer.opf.internal.relax.Feed;
import org.conifer.opf.internal.relax.Relaxation;

/**
 * Narrows a box by interval arithmetic, without losing any true operating point in it. Each
 * constraint bounds each of its variables by the ranges of the others. The equations are taken in
 * the program's order, which carries flows from the leaves up, and then backwards, which carries
 * voltages down. Here u m = |z| (p² + q²) counts as the equation that it is.
 */
final class Propagation {
  private static final int MAX_PASSES = 30;

  /** Passes go on while some range shrinks by this share. */
  private static final double WORTH_ANOTHER_PASS = 0.02;

  /** Each new end moves outwards by this share of the magnitudes behind it, to cover rounding. */
  private static final double ROUNDING = 1e-14;

  /** Ends that cross by less than this do not count as an empty range. */
  private static final double CROSSING = 1e-9;

  private final ConeProgram program;
  private final Groups termsOf;

  /** For the variable m of an arc, its place in the list; otherwise -1. */
  private final int[] arcAt;

  private final List<Feed> arcs;
  private int[] variables = new int[16];
  private double[] coefficients = new double[16];
  private int count;
  private double[] low = new double[0];
  private double[] high = new double[0];
  private boolean empty;
  private boolean shrank;

  Propagation(Relaxation relaxation) {
    program = relaxation.program();
    arcs = relaxation.arcs();
    termsOf = new Groups(program.size(), program.terms().size(), program.terms()::equation);
    arcAt = new int[program.size()];
    Arrays.fill(arcAt, -1);
    for (int k = 0; k < arcs.size(); k++) {
      arcAt[arcs.get(k).m()] = k;
    }
  }

  /** Narrows the box. Returns false if that proves it to hold no operating point. */
  boolean narrow(Box box) {
    low = box.low;
    high = box.high;
    empty = false;
    for (int j = 0; j < low.length; j++) {
      restrict(j, low[j], high[j]);
    }
    shrank = true;
    for (int pass = 0; pass < MAX_PASSES && shrank && !empty; pass++) {
      shrank = false;
      applyLimits();
      for (int j = 0; j < arcAt.length; j++) {
        visit(j);
      }
      for (int j = arcAt.length - 1; j >= 0; j--) {
        visit(j);
      }
    }
    return !empty;
  }

  private void visit(int unknown) {
    if (arcAt[unknown] >= 0) {
      applyLoss(arcs.get(arcAt[unknown]));
    } else if (program.isEquation(unknown)) {
      Triplets terms = program.terms();
      count = 0;
      for (int k = 0; k < termsOf.size(unknown); k++) {
        int term = termsOf.get(unknown, k);
        push(terms.variable(term), terms.coefficient(term));
      }
      applyAtLeast(1, program.linear(unknown));
      applyAtLeast(-1, -program.linear(unknown));
    }
  }

  private void applyLimits() {
    Rows inequalities = program.inequalities();
    for (int row = 0; row < inequalities.size(); row++) {
      load(inequalities, row);
      applyAtLeast(1, inequalities.constant(row));
    }
    Rows rows = program.coneRows();
    for (int cone = 0; cone < program.coneCount(); cone++) {
      int first = program.coneStart(cone);
      double radius =
          Math.sqrt(2 * greatest(rows, first) * greatest(rows, first + 1)) * (1 + ROUNDING);
      for (int row = first + 2;
          row < program.coneStart(cone + 1) && Double.isFinite(radius);
          row++) {
        load(rows, row);
        applyAtLeast(1, radius + rows.constant(row));
        applyAtLeast(-1, radius - rows.constant(row));
      }
    }
  }

  private double greatest(Rows rows, int row) {
    load(rows, row);
    double sum = rows.constant(row);
    for (int k = 0; k < count; k++) {
      sum += greatest(coefficients[k], variables[k]);
    }
    return sum;
  }

  private double greatest(double coefficient, int variable) {
    return coefficient == 0 ? 0 : coefficient * (coefficient > 0 ? high[variable] : low[variable]);
  }

  private void load(Rows rows, int row) {
    count = 0;
    for (int term = rows.start(row); term < rows.start(row + 1); term++) {
      push(rows.variable(term), rows.coefficient(term));
    }
  }

  private void push(int variable, double coefficient) {
    if (count == variables.length) {
      variables = Arrays.copyOf(variables, 2 * count);
      coefficients = Arrays.copyOf(coefficients, 2 * count);
    }
    variables[count] = variable;
    coefficients[count++] = coefficient;
  }

  /** Applies constant + sign × (the loaded terms) &gt;= 0. */
  private void applyAtLeast(int sign, double constant) {
    double sum = constant;
    double magnitude = Math.abs(constant);
    int open = 0;
    for (int k = 0; k < count; k++) {
      double term = greatest(sign * coefficients[k], variables[k]);
      if (Double.isFinite(term)) {
        sum += term;
        magnitude += Math.abs(term);
      } else {
        open++;
      }
    }
    sum += ROUNDING * magnitude;
    empty |= open == 0 && sum < -CROSSING;
    for (int k = 0; k < count && open <= 1; k++) {
      double coefficient = sign * coefficients[k];
      double term = greatest(coefficient, variables[k]);
      if (coefficient != 0 && (open == 0 || !Double.isFinite(term))) {
        double end = ((open == 0 ? term : 0) - sum) / coefficient;
        restrict(
            variables[k],
            coefficient > 0 ? end : Double.NEGATIVE_INFINITY,
            coefficient > 0 ? Double.POSITIVE_INFINITY : end);
      }
    }
  }

  private void applyLoss(Feed arc) {
    double z = arc.impedance();
    int m = arc.m();
    double uLow = arc.uScale() * low[arc.u()];
    double uHigh = arc.uScale() * high[arc.u()];
    double across = Math.sqrt(uHigh) + Math.sqrt(arc.aScale() * high[arc.a()]);
    double least = z * (leastSquare(arc.p()) + leastSquare(arc.q()));
    double most = z * (greatestSquare(arc.p()) + greatestSquare(arc.q()));
    restrictPositive(m, 0, across * across / z);
    restrictPositive(m, least / uHigh, most / uLow);
    restrictPositive(arc.u(), least / high[m] / arc.uScale(), most / low[m] / arc.uScale());
    double outer = uHigh * high[m] / z * (1 + ROUNDING);
    double inner = uLow * low[m] / z * (1 - ROUNDING);
    restrictSquare(arc.p(), inner - greatestSquare(arc.q()), outer - leastSquare(arc.q()));
    restrictSquare(arc.q(), inner - greatestSquare(arc.p()), outer - leastSquare(arc.p()));
  }

  private double leastSquare(int j) {
    double nearest = Math.max(low[j], Math.min(high[j], 0));
    return nearest * nearest;
  }

  private double greatestSquare(int j) {
    return Math.max(low[j] * low[j], high[j] * high[j]);
  }

  private void restrictPositive(int j, double least, double most) {
    restrict(j, least * (1 - ROUNDING), most * (1 + ROUNDING));
  }

  private void restrictSquare(int j, double least, double most) {
    double outer = Math.sqrt(Math.max(0, most));
    restrict(j, -outer, outer);
    if (least > 0) {
      double inner = Math.sqrt(least);
      restrict(j, low[j] > -inner ? inner : low[j], high[j] < inner ? -inner : high[j]);
    }
  }

  /** An end that is NaN, as from 0 / 0, says nothing. */
  private void restrict(int j, double least, double most) {
    double newLow = least > low[j] && least < Double.POSITIVE_INFINITY ? least : low[j];
    double newHigh = most < high[j] ? most : high[j];
    if (newLow > newHigh) {
      // Ends that only just cross prove nothing, and change nothing.
      empty |= newLow - newHigh > CROSSING * Math.max(1, Math.abs(newLow));
      return;
    }
    double width = high[j] - low[j];
    boolean moved = newLow > low[j] || newHigh < high[j];
    shrank |=
        moved
            && width > CROSSING
            && !(newHigh - newLow > (1 - WORTH_ANOTHER_PASS) * width && Double.isFinite(width));
    low[j] = newLow;
    high[j] = newHigh;
  }
}
