package org.conifer.formats.internal.imports;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** One name space of a feeder, which hands out each name once. */
public final class Names {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> suffixes = new HashMap<>();

  /** The wanted name if it is free, else the fallback, with a number if that too is taken. */
  public String claim(String wanted, String fallback) {
    if (taken.add(wanted)) {
      return wanted;
    }
    String name = fallback;
    while (!taken.add(name)) {
      name = fallback + "_" + (suffixes.merge(fallback, 1, Integer::sum) + 1);
    }
    return name;
  }

  public String claim(String wanted) {
    return claim(wanted, wanted);
  }
}
