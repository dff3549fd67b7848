package org.conifer.report.internal;

import java.util.List;
import java.util.Locale;
import org.conifer.grid.Network;
import org.conifer.model.internal.ElementId;
import org.conifer.opf.Limit;

/** How sentences name elements. */
final class Names {
  private Names() {}

  static ElementId id(Network network, Limit limit) {
    int index = limit.index();
    return switch (limit.kind().owner()) {
      case BUS -> new ElementId(ElementId.Category.BUS, network.buses().get(index).name());
      case DEVICE -> new ElementId(ElementId.Category.DEVICE, network.devices().get(index).name());
      case BRANCH -> new ElementId(ElementId.Category.BRANCH, network.branches().get(index).name());
    };
  }

  /** The owner of a limit at the start of a sentence, such as "Bus 54". */
  static String subject(Network network, Limit limit) {
    String kind =
        switch (limit.kind().owner()) {
          case BUS -> "BUS";
          case DEVICE -> network.devices().get(limit.index()).kind().name();
          case BRANCH -> network.branches().get(limit.index()).kind().name();
        };
    return kind.charAt(0)
        + kind.substring(1).toLowerCase(Locale.ROOT)
        + " "
        + quoted(id(network, limit).name());
  }

  /** In quotes if it would not read as one word. */
  static String quoted(String name) {
    return name.isEmpty() || name.indexOf(' ') >= 0 ? '"' + name + '"' : name;
  }

  /** "a, b and c", or "a, b and 7 more". */
  static String list(List<String> names, int most) {
    List<String> shown = names.stream().limit(most).map(Names::quoted).toList();
    int last = shown.size() - 1;
    if (names.size() > most) {
      return String.join(", ", shown) + " and " + (names.size() - most) + " more";
    }
    return last < 1
        ? String.join("", shown)
        : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
  }
}
