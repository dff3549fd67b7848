package org.conifer.conic.internal;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes a program in the Conic Benchmark Format, version 1. All variables are free, and rows come
 * in this order: equations, fixed values, bounds and inequalities, cones. The format has no
 * quadratic objective, so each square gets a variable t and the cone 2 t >= x².
 */
public final class CbfWriter {
  private final ConeProgram program;

  /** For a variable its column, for an equation its row. */
  private final int[] place;

  private int columns;
  private int rows;

  /** The format allows each place once, so terms are summed by row and column. */
  private final Map<Long, Double> matrix = new TreeMap<>();

  private final Section cones = new Section();
  private final Section objective = new Section();
  private final Section constants = new Section();

  /** Lines, and how many. */
  private static final class Section {
    final StringBuilder text = new StringBuilder();
    int count;

    void add(String line) {
      text.append(line).append('\n');
      count++;
    }

    void write(String head, Appendable out) throws IOException {
      if (count > 0) {
        out.append(head).append(Integer.toString(count)).append('\n').append(text).append('\n');
      }
    }
  }

  private CbfWriter(ConeProgram program) {
    this.program = program;
    place = new int[program.size()];
    for (int j = 0; j < place.length; j++) {
      place[j] = program.isEquation(j) ? newRow(program.linear(j)) : columns++;
    }
  }

  /** Writes a program with its objective multiplied by a factor. */
  public static void write(ConeProgram program, double factor, Appendable out) throws IOException {
    CbfWriter writer = new CbfWriter(program);
    writer.addEquations();
    writer.addInequalities();
    for (int cone = 0; cone < program.coneCount(); cone++) {
      writer.addRows(program.coneRows(), program.coneStart(cone), program.coneStart(cone + 1));
      writer.addCone("QR", program.coneStart(cone + 1) - program.coneStart(cone));
    }
    writer.addObjective(factor);
    out.append("VER\n1\n\nOBJSENSE\nMIN\n\nVAR\n");
    out.append(
        writer.columns == 0 ? "0 0\n\n" : writer.columns + " 1\nF " + writer.columns + "\n\n");
    writer.cones.write("CON\n" + writer.rows + " ", out);
    writer.objective.write("OBJACOORD\n", out);
    out.append("OBJBCOORD\n" + factor * program.constantCost() + "\n\n");
    Section terms = new Section();
    writer.matrix.forEach(
        (key, value) -> terms.add((key >> Integer.SIZE) + " " + key.intValue() + " " + value));
    terms.write("ACOORD\n", out);
    writer.constants.write("BCOORD\n", out);
  }

  private void addEquations() {
    Triplets terms = program.terms();
    for (int term = 0; term < terms.size(); term++) {
      addTerm(place[terms.equation(term)], place[terms.variable(term)], terms.coefficient(term));
    }
    for (int j = 0; j < place.length; j++) {
      if (program.lower(j) == program.upper(j)) {
        addBound(j, 1, program.lower(j));
      }
    }
    addCone("L=", rows);
  }

  private void addInequalities() {
    int first = rows;
    for (int j = 0; j < place.length; j++) {
      if (program.lower(j) != program.upper(j)) {
        addBound(j, 1, program.lower(j));
        addBound(j, -1, program.upper(j));
      }
    }
    addRows(program.inequalities(), 0, program.inequalities().size());
    addCone("L+", rows - first);
  }

  private void addObjective(double factor) {
    for (int j = 0; j < place.length; j++) {
      if (!program.isEquation(j) && program.linear(j) != 0) {
        objective.add(place[j] + " " + factor * program.linear(j));
      }
      if (program.curvature(j) > 0) {
        int square = columns++;
        objective.add(square + " " + factor * program.curvature(j));
        addTerm(newRow(0), square, 1);
        newRow(1);
        addTerm(newRow(0), place[j], 1);
        addCone("QR", 3);
      }
    }
  }

  private void addBound(int variable, int sign, double bound) {
    if (Double.isFinite(bound)) {
      addTerm(newRow(-sign * bound), place[variable], sign);
    }
  }

  private void addRows(Rows given, int from, int to) {
    for (int row = from; row < to; row++) {
      int written = newRow(given.constant(row));
      for (int term = given.start(row); term < given.start(row + 1); term++) {
        addTerm(written, place[given.variable(term)], given.coefficient(term));
      }
    }
  }

  private void addTerm(int row, int column, double coefficient) {
    matrix.merge((long) row << Integer.SIZE | column, coefficient, Double::sum);
  }

  /** Opens a row with a constant, and returns its number. */
  private int newRow(double constant) {
    if (constant != 0) {
      constants.add(rows + " " + constant);
    }
    return rows++;
  }

  private void addCone(String kind, int size) {
    if (size > 0) {
      cones.add(kind + " " + size);
    }
  }
}
