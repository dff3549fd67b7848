package org.conifer.model.internal;

/** Which buses are connected, as branches are added one by one: union-find with path halving. */
public final class Islands {
  private final int[] link;

  public Islands(int buses) {
    link = new int[buses];
    for (int bus = 0; bus < buses; bus++) {
      link[bus] = bus;
    }
  }

  /** The bus that stands for the island of this one. */
  public int of(int bus) {
    int at = bus;
    while (link[at] != at) {
      link[at] = link[link[at]];
      at = link[at];
    }
    return at;
  }

  /** Connects two buses, and tells whether they were apart until now. */
  public boolean join(int first, int second) {
    int kept = of(first);
    int merged = of(second);
    link[merged] = kept;
    return kept != merged;
  }
}
