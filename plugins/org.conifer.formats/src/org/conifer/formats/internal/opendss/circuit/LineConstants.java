package org.conifer.formats.internal.opendss.circuit;

import java.util.stream.IntStream;

/**
 * The phase matrices of a line, for a unit of its length.
 *
 * @param impedance in ohms
 * @param capacitance in nF
 */
public record LineConstants(Matrix impedance, Matrix capacitance) {
  public int order() {
    return impedance.order();
  }

  /** Without a conductor that is grounded at both ends. */
  public LineConstants ground(int conductor) {
    return new LineConstants(impedance.eliminate(conductor), capacitance.select(allBut(conductor)));
  }

  /** Without a conductor that is open. */
  public LineConstants open(int conductor) {
    int[] kept = allBut(conductor);
    return new LineConstants(impedance.select(kept), capacitance.select(kept));
  }

  private int[] allBut(int conductor) {
    return IntStream.range(0, order()).filter(i -> i != conductor).toArray();
  }
}
