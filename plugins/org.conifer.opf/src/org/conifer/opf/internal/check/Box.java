package org.conifer.opf.internal.check;

import org.conifer.conic.internal.ConeProgram;

/** For each variable of a program, a range that holds every operating point still in question. */
public final class Box {
  public final double[] low;
  public final double[] high;

  /** The program's own bounds. */
  public Box(ConeProgram program) {
    low = new double[program.size()];
    high = new double[program.size()];
    for (int j = 0; j < low.length; j++) {
      low[j] = program.lower(j);
      high[j] = program.upper(j);
    }
  }

  public Box(Box other) {
    low = other.low.clone();
    high = other.high.clone();
  }

  public double width(int variable) {
    return high[variable] - low[variable];
  }
}
