package org.conifer.formats.internal.opendss.circuit;

import java.util.ArrayList;
import java.util.List;
import org.conifer.formats.internal.opendss.syntax.Numbers;
import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.model.InputException;
import org.conifer.model.Location;

/** A bus name with its list of nodes, as in {@code 632.3.2}. Node 0 is ground. */
public record Terminal(String bus, List<Integer> nodes, Location location) {
  static Terminal parse(Value value) throws InputException {
    String[] parts = value.text().strip().split("\\.", -1);
    if (parts[0].isBlank() || parts.length > 2 * DssObject.MOST_CONDUCTORS) {
      throw value.invalid("is no bus; write a name, then any nodes, as in 632.1.2");
    }
    List<Integer> nodes = new ArrayList<>();
    for (int i = 1; i < parts.length; i++) {
      double node = Numbers.parse(parts[i].strip());
      if (node >= 0) {
        nodes.add((int) node);
      } else if (!parts[i].isBlank()) {
        throw value.invalid(
            "has a node that is not a number; a dot in a bus name starts its list of nodes, so"
                + " rename the bus");
      }
    }
    return new Terminal(parts[0].strip(), List.copyOf(nodes), value.location());
  }

  /** The node of a conductor counted from 0; unlisted phases count up, and the rest are ground. */
  public int node(int conductor, int phases) {
    if (conductor < nodes.size()) {
      return nodes.get(conductor);
    }
    return conductor < phases ? conductor + 1 : 0;
  }

  /** Nodes 1 to 3 are phases by convention; higher ones are neutrals. */
  public static boolean isPhase(int node) {
    return node >= 1 && node <= 3;
  }

  /** A bit for each phase among the nodes of the first conductors. */
  public int phaseMask(int conductors, int phases) {
    int mask = 0;
    for (int i = 0; i < conductors; i++) {
      int node = node(i, phases);
      mask |= isPhase(node) ? 1 << (node - 1) : 0;
    }
    return mask;
  }

  public boolean isOnSameBus(Terminal other) {
    return Circuit.key(bus).equals(Circuit.key(other.bus));
  }
}
