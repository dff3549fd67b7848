package org.conifer.opf;

/**
 * What a little more load at a bus would add to the objective: money per MWh or Mvarh when cost is
 * minimised, MW per MW or Mvar when loss is. NaN at a dead bus.
 */
public interface Prices {
  double active(int bus);

  double reactive(int bus);
}
