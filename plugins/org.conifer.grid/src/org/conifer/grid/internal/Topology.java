package org.conifer.grid.internal;

import java.util.Arrays;
import java.util.List;
import org.conifer.grid.Branch;
import org.conifer.grid.Device;
import org.conifer.grid.Network;

/**
 * The live trees of a network, each rooted at the bus of its first source. A bus is joined to its
 * parent by one branch or by several in parallel. Buses that no source reaches are dead.
 */
public final class Topology {
  private static final int NONE = -1;

  private final int[] parent;
  private final int[] source;
  private final int[] order;
  private int liveCount;
  private final Groups feeding;
  private final Groups children;
  private final Groups devices;
  private final Groups shunts;

  /**
   * Finds the trees in linear time.
   *
   * @throws IllegalArgumentException if live branches form a loop
   */
  public Topology(Network network) {
    int size = network.buses().size();
    List<Branch> branches = network.branches();
    parent = new int[size];
    source = new int[size];
    order = new int[size];
    Arrays.fill(parent, NONE);
    Arrays.fill(source, NONE);
    Groups ends =
        new Groups(
            size,
            2 * branches.size(),
            end -> end % 2 == 0 ? branches.get(end / 2).from() : branches.get(end / 2).to());
    int[] stack = new int[size];
    for (int d = 0; d < network.devices().size(); d++) {
      Device device = network.devices().get(d);
      if (device.kind() == Device.Kind.SOURCE && source[device.bus()] == NONE) {
        source[device.bus()] = d;
        stack[0] = device.bus();
        grow(stack, branches, ends);
      }
    }
    feeding = new Groups(size, branches.size(), b -> childEnd(branches.get(b)));
    children = new Groups(size, size, bus -> parent[bus]);
    devices = new Groups(size, network.devices().size(), d -> network.devices().get(d).bus());
    shunts = new Groups(size, network.shunts().size(), s -> network.shunts().get(s).bus());
  }

  private void grow(int[] stack, List<Branch> branches, Groups ends) {
    int depth = 1;
    while (depth > 0) {
      int bus = stack[--depth];
      order[liveCount++] = bus;
      for (int k = ends.size(bus) - 1; k >= 0; k--) {
        Branch branch = branches.get(ends.get(bus, k) / 2);
        int other = branch.from() == bus ? branch.to() : branch.from();
        if (source[other] == NONE) {
          source[other] = source[bus];
          parent[other] = bus;
          stack[depth++] = other;
        } else if (other != parent[bus] && parent[other] != bus) {
          throw new IllegalArgumentException(branch.name() + " closes a loop");
        }
      }
    }
  }

  /** The end of a branch that is further from the source, or -1 if the branch is dead. */
  public int childEnd(Branch branch) {
    if (!isLive(branch.from())) {
      return NONE;
    }
    return parent[branch.to()] == branch.from() ? branch.to() : branch.from();
  }

  public int liveCount() {
    return liveCount;
  }

  /** The live buses depth first: each comes after its parent, and a subtree is contiguous. */
  public int busAt(int position) {
    return order[position];
  }

  public boolean isLive(int bus) {
    return source[bus] != NONE;
  }

  /** The next bus towards the source, or -1 at a root or a dead bus. */
  public int parent(int bus) {
    return parent[bus];
  }

  /** The device at the root of the bus's tree, or -1 if the bus is dead. */
  public int source(int bus) {
    return source[bus];
  }

  /** For each bus, the branches that join it to its parent. */
  public Groups feeding() {
    return feeding;
  }

  /** For each bus, the buses whose parent it is. */
  public Groups children() {
    return children;
  }

  /** For each bus, live or dead, its devices. */
  public Groups devices() {
    return devices;
  }

  /** For each bus, live or dead, its shunts. */
  public Groups shunts() {
    return shunts;
  }
}
