package org.conifer.diagram.internal.layout;

import java.util.function.IntToDoubleFunction;

/** Pushes each strand as far left as it will go, in linear time and without recursion. */
final class SkylineSpacer implements Spacer {

  @Override
  public void space(Piece piece, IntToDoubleFunction widths, double[] x) {
    double[] taken = new double[piece.rows()];
    for (Piece.Strand strand : piece.strands()) {
      int first = Math.max(0, strand.firstRow() - 1);
      double left = 0;
      for (int row = first; row <= strand.lastRow(); row++) {
        left = Math.max(left, taken[row]);
      }
      for (int row = first; row <= strand.lastRow(); row++) {
        taken[row] = left + 2 * Cell.OVERHANG + Metrics.GRID;
      }
      for (Piece.Stop stop : strand.stops()) {
        x[stop.bus()] = left + Cell.OVERHANG;
        taken[stop.row()] = left + widths.applyAsDouble(stop.bus()) + Metrics.GRID;
      }
    }
  }
}
