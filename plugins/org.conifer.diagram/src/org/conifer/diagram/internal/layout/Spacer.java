package org.conifer.diagram.internal.layout;

import java.util.function.IntToDoubleFunction;

/** Sets the strands of a piece side by side, so that no cells or busbars overlap. */
interface Spacer {

  /**
   * Finds the x of each bus's anchor, on the grid and with any origin.
   *
   * @param widths of each bus's cell, which starts at the left end of the busbar
   * @param x filled in for the buses of the piece
   */
  void space(Piece piece, IntToDoubleFunction widths, double[] x);
}
