package org.conifer.formats.internal.imports;

import java.util.Arrays;

/** Sets of buses, by index, that grow by joining. */
public final class DisjointSets {
  private final int[] parents;

  public DisjointSets(int size) {
    parents = new int[size];
    Arrays.setAll(parents, i -> i);
  }

  public int find(int member) {
    int at = member;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  /** Joins two sets; false if they were one already. */
  public boolean join(int first, int second) {
    int a = find(first);
    int b = find(second);
    parents[Math.max(a, b)] = Math.min(a, b);
    return a != b;
  }
}
