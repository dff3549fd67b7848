package org.conifer.diagram.internal.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Device;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.Source;
import org.conifer.model.feeder.Switch;
import org.jspecify.annotations.Nullable;

/**
 * The trees that a feeder is drawn as; buses are numbered in file order. Trees grow from the
 * sources, through switches only after all other branches and through open ones last, so that
 * operating a switch seldom changes the picture.
 */
final class Forest {
  static final int NONE = -1;

  private final List<Bus> buses = new ArrayList<>();
  private final Map<Bus, Integer> numbers = new HashMap<>();
  private final List<List<Device>> devices = new ArrayList<>();
  private final List<List<Branch>> inlets = new ArrayList<>();
  private final List<List<Branch>> touching = new ArrayList<>();
  private final List<List<Integer>> children = new ArrayList<>();
  private final List<Element> undrawn = new ArrayList<>();
  private final List<Deque<Step>> frontier =
      List.of(new ArrayDeque<>(), new ArrayDeque<>(), new ArrayDeque<>());
  private final int[] parent;
  private final int[] order;
  private final int[] rank;
  private int reached;

  private record Step(int from, Branch branch) {}

  Forest(Feeder feeder) {
    for (Element element : feeder.getElements()) {
      if (element instanceof Bus bus) {
        numbers.put(bus, buses.size());
        buses.add(bus);
        devices.add(new ArrayList<>());
        inlets.add(new ArrayList<>());
        touching.add(new ArrayList<>());
        children.add(new ArrayList<>());
      }
    }
    parent = new int[size()];
    order = new int[size()];
    rank = new int[size()];
    Arrays.fill(rank, NONE);
    feeder.getElements().forEach(this::attach);
    growFromSources(feeder);
    growFromTheRest();
    feeder.getElements().forEach(this::addIfOutsideTrees);
  }

  private void attach(Element element) {
    if (element instanceof Device device) {
      int bus = number(device.getBus());
      if (bus == NONE) {
        undrawn.add(device);
      } else {
        devices.get(bus).add(device);
      }
    } else if (element instanceof Branch branch) {
      int from = number(branch.getFrom());
      int to = number(branch.getTo());
      if (from == NONE && to == NONE) {
        undrawn.add(branch);
      } else if (from != NONE && to != NONE) {
        touching.get(from).add(branch);
        touching.get(to).add(branch);
      }
    }
  }

  private void growFromSources(Feeder feeder) {
    for (Element element : feeder.getElements()) {
      if (element instanceof Source source && number(source.getBus()) != NONE) {
        reach(number(source.getBus()), null);
        grow(2);
      }
    }
    grow(3);
  }

  /** Roots each tree without a source at a bus that no branch leads to, if it has one. */
  private void growFromTheRest() {
    for (boolean any : new boolean[] {false, true}) {
      for (int bus = 0; bus < size(); bus++) {
        Bus candidate = buses.get(bus);
        if (any || touching.get(bus).stream().noneMatch(b -> candidate.equals(b.getTo()))) {
          reach(bus, null);
          grow(3);
        }
      }
    }
  }

  /** Follows branches of the first so many kinds, always the earliest kind that is waiting. */
  private void grow(int kinds) {
    int kind = 0;
    while (kind < kinds) {
      Step step = frontier.get(kind).poll();
      if (step == null) {
        kind++;
      } else {
        reach(otherEnd(step.branch(), step.from()), step);
        kind = 0;
      }
    }
  }

  private void reach(int bus, @Nullable Step step) {
    if (rank[bus] != NONE) {
      return;
    }
    rank[bus] = reached;
    order[reached++] = bus;
    parent[bus] = step == null ? NONE : step.from();
    if (step != null) {
      inlets.get(bus).add(step.branch());
      children.get(step.from()).add(bus);
    }
    for (Branch branch : touching.get(bus)) {
      int kind = branch.isOpen() ? 2 : branch instanceof Switch ? 1 : 0;
      frontier.get(kind).add(new Step(bus, branch));
    }
  }

  private void addIfOutsideTrees(Element element) {
    if (element instanceof Branch branch) {
      int from = number(branch.getFrom());
      int to = number(branch.getTo());
      int later = from == NONE || (to != NONE && rank[to] > rank[from]) ? to : from;
      if (later != NONE && (parent[later] == NONE || !inlets.get(later).get(0).equals(branch))) {
        inlets.get(later).add(branch);
      }
    }
  }

  int size() {
    return buses.size();
  }

  Bus bus(int number) {
    return buses.get(number);
  }

  /** The number of a bus, or {@link #NONE} for a reference that leads to no bus of this feeder. */
  int number(@Nullable Bus bus) {
    return numbers.getOrDefault(bus, NONE);
  }

  int otherEnd(Branch branch, int bus) {
    int from = number(branch.getFrom());
    return from == bus ? number(branch.getTo()) : from;
  }

  int parent(int bus) {
    return parent[bus];
  }

  List<Integer> children(int bus) {
    return children.get(bus);
  }

  /** All buses, each after its parent. The caller must not change the array. */
  int[] order() {
    return order;
  }

  List<Device> devices(int bus) {
    return devices.get(bus);
  }

  /** The branches whose symbol and label are drawn at a bus; the one from its parent is first. */
  List<Branch> inlets(int bus) {
    return inlets.get(bus);
  }

  List<Element> undrawn() {
    return List.copyOf(undrawn);
  }
}
