package org.conifer.formats.internal.opendss.balanced;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.conifer.formats.internal.opendss.circuit.Circuit;
import org.conifer.formats.internal.opendss.circuit.Terminal;
import org.conifer.model.InputException;
import org.conifer.model.Location;
import org.conifer.model.internal.io.InputLimits;
import org.jspecify.annotations.Nullable;

/** The buses in the order first named, each under its first spelling, and those that are added. */
final class BusTable {
  /** A bus of the equivalent. */
  static final class Entry {
    final String name;
    final Location location;

    /** Line to line, or 0 until it is known. */
    double baseKv;

    /** Whether its two phases are the opposite halves of one winding. */
    boolean splitPhase;

    Entry(String name, Location location) {
      this.name = name;
      this.location = location;
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();

  int size() {
    return entries.size();
  }

  Entry get(int index) {
    return entries.get(index);
  }

  /** The index of a terminal's bus, or -1. */
  int find(@Nullable Terminal terminal) {
    return terminal == null ? -1 : indices.getOrDefault(Circuit.key(terminal.bus()), -1);
  }

  void add(Terminal terminal) throws InputException {
    add(Circuit.key(terminal.bus()), terminal.bus(), terminal.location());
  }

  /** The bus with a key, which is added if it is new. No script's bus has a dot in its key. */
  int add(String key, String name, Location location) throws InputException {
    Integer index = indices.putIfAbsent(key, entries.size());
    if (index != null) {
      return index;
    }
    entries.add(new Entry(name, location));
    InputLimits.checkBuses(entries.size(), location);
    return entries.size() - 1;
  }
}
