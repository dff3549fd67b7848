package org.conifer.opf.internal.relax;

import org.conifer.opf.Prices;

/** Prices in two arrays. */
final class BusPrices implements Prices {
  private final double[] active;
  private final double[] reactive;

  BusPrices(double[] active, double[] reactive) {
    this.active = active;
    this.reactive = reactive;
  }

  @Override
  public double active(int bus) {
    return active[bus];
  }

  @Override
  public double reactive(int bus) {
    return reactive[bus];
  }
}
