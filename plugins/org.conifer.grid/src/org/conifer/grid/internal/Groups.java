package org.conifer.grid.internal;

import java.util.function.IntUnaryOperator;

/** The items 0 .. n-1 sorted into groups, in two flat arrays; each group keeps the items' order. */
public final class Groups {
  private final int[] start;
  private final int[] items;

  /** Puts each item into the group that {@code groupOf} names, or into none if that is negative. */
  public Groups(int groupCount, int itemCount, IntUnaryOperator groupOf) {
    start = new int[groupCount + 1];
    int[] group = new int[itemCount];
    for (int item = 0; item < itemCount; item++) {
      group[item] = groupOf.applyAsInt(item);
      if (group[item] >= 0) {
        start[group[item] + 1]++;
      }
    }
    for (int g = 0; g < groupCount; g++) {
      start[g + 1] += start[g];
    }
    items = new int[start[groupCount]];
    int[] next = start.clone();
    for (int item = 0; item < itemCount; item++) {
      if (group[item] >= 0) {
        items[next[group[item]]++] = item;
      }
    }
  }

  public int size(int group) {
    return start[group + 1] - start[group];
  }

  public int get(int group, int position) {
    return items[start[group] + position];
  }
}
