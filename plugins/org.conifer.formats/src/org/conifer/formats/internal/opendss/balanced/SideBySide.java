package org.conifer.formats.internal.opendss.balanced;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.conifer.formats.internal.imports.DisjointSets;
import org.conifer.formats.internal.imports.Notes;
import org.jspecify.annotations.Nullable;

/**
 * Joins the buses of phases that part and meet again, as they do around regulators that are drawn
 * one by one. That is a loop among buses, but none among conductors, and the equivalent has none
 * once the buses side by side are one.
 */
final class SideBySide {
  private final List<Link> links;
  private final BusTable table;
  private final DisjointSets joined;
  private final List<List<Link>> incident = new ArrayList<>();

  /** By bus, the link through which a search from the sources first came to it. */
  private final @Nullable Link[] feeds;

  private final int[] depths;

  /** By set of joined buses, the phases that their feeds bring. */
  private final int[] phases;

  SideBySide(List<Link> links, Inventory inventory, Notes notes) {
    this.links = links;
    table = inventory.buses;
    joined = new DisjointSets(table.size());
    feeds = new Link[table.size()];
    depths = new int[table.size()];
    phases = new int[table.size()];
    for (int bus = 0; bus < table.size(); bus++) {
      incident.add(new ArrayList<>(2));
    }
    for (Link link : links) {
      if (link.isClosed()) {
        incident.get(link.from()).add(link);
        incident.get(link.to()).add(link);
      }
    }
    inventory.sources.forEach(source -> search(table.find(source.terminal(1))));
    for (int bus = 0; bus < table.size(); bus++) {
      if (keptBus(bus) != bus) {
        notes.add(Remarks.JOINED, table.get(bus).name, table.get(bus).location);
      }
    }
  }

  /** The first of the buses that one is joined with. */
  int keptBus(int bus) {
    return joined.find(bus);
  }

  List<Link> links() {
    return links.stream()
        .map(link -> link.between(keptBus(link.from()), keptBus(link.to())))
        .filter(link -> link.from() != link.to())
        .toList();
  }

  private void search(int root) {
    if (depths[root] > 0) {
      return;
    }
    depths[root] = 1;
    Deque<Integer> queue = new ArrayDeque<>(List.of(root));
    while (!queue.isEmpty()) {
      int bus = queue.remove();
      for (Link link : incident.get(bus)) {
        int next = otherEnd(link, bus);
        Link feed = feeds[next];
        if (depths[next] == 0) {
          depths[next] = depths[bus] + 1;
          feeds[next] = link;
          queue.add(next);
        } else if (depths[next] <= depths[bus] || feed == null) {
          continue;
        } else if ((phases[joined.find(next)] & link.phases()) == 0) {
          joinUpwards(otherEnd(feed, next), bus);
        }
        phases[joined.find(next)] |= link.phases();
      }
    }
  }

  /** Joins two buses at one depth, and their parents in turn, while their phases differ. */
  private void joinUpwards(int first, int second) {
    int a = first;
    int b = second;
    while (joined.find(a) != joined.find(b)) {
      Link feedA = feeds[a];
      Link feedB = feeds[b];
      int phasesA = phases[joined.find(a)];
      int phasesB = phases[joined.find(b)];
      if (feedA == null
          || feedB == null
          || (phasesA & phasesB) != 0
          || table.get(a).baseKv != table.get(b).baseKv) {
        return;
      }
      joined.join(a, b);
      phases[joined.find(a)] = phasesA | phasesB;
      a = otherEnd(feedA, a);
      b = otherEnd(feedB, b);
    }
  }

  private static int otherEnd(Link link, int bus) {
    return link.from() == bus ? link.to() : link.from();
  }
}
