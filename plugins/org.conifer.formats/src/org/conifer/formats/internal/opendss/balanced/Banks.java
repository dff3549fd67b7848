package org.conifer.formats.internal.opendss.balanced;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.conifer.formats.internal.imports.Notes;
import org.conifer.formats.internal.opendss.circuit.DssTransformer;
import org.conifer.grid.internal.Complex;

/**
 * Merges the branches that carry different phases between two buses: banks of single-phase
 * transformers or regulators, with any jumpers beside them, and lines written phase by phase. Each
 * takes a share w of the power, by its size or its number of phases, so that z is the sum of w² z
 * and the ratio is the mean.
 */
final class Banks {
  private Banks() {}

  static List<Link> merge(List<Link> links, Notes notes) {
    Map<List<Integer>, List<Link>> groups = new LinkedHashMap<>();
    for (Link link : links) {
      int low = Math.min(link.from(), link.to());
      int high = Math.max(link.from(), link.to());
      List<Integer> key = link.isClosed() ? List.of(low, high) : List.of(-1, groups.size());
      groups.computeIfAbsent(key, k -> new ArrayList<>(1)).add(link);
    }
    List<Link> merged = new ArrayList<>();
    for (List<Link> group : groups.values()) {
      if (isBank(group)) {
        Link bank = merge(withoutJumpers(group));
        group.forEach(
            link ->
                notes.add(Remarks.MERGED, link.element().fullName(), link.element().location()));
        merged.add(bank);
      } else {
        merged.addAll(group);
      }
    }
    return merged;
  }

  /** Branches that are truly in parallel stay apart, unless a regulator is among them. */
  private static boolean isBank(List<Link> group) {
    if (group.size() == 1) {
      return false;
    }
    int seen = 0;
    boolean disjoint = true;
    for (Link link : group) {
      disjoint &= (seen & link.phases()) == 0;
      seen |= link.phases();
    }
    int all = seen;
    boolean partialUnits = group.stream().anyMatch(l -> l.unit() != null && l.phases() != all);
    boolean commonPhase =
        group.stream().anyMatch(l -> l.unit() != null && Integer.bitCount(l.phases()) == 2)
            && group.stream().anyMatch(l -> Integer.bitCount(l.phases()) == 1);
    boolean regulators = group.stream().allMatch(Link::isRegulator);
    return disjoint || partialUnits || commonPhase || regulators;
  }

  /** A jumper on a phase that a winding also touches is the common wire of an open delta. */
  private static List<Link> withoutJumpers(List<Link> group) {
    int wound =
        group.stream()
            .filter(l -> l.unit() != null)
            .mapToInt(Link::phases)
            .reduce(0, (a, b) -> a | b);
    return group.stream().filter(l -> l.unit() != null || (l.phases() & ~wound) != 0).toList();
  }

  private static Link merge(List<Link> group) {
    Link lead = group.stream().filter(l -> l.unit() != null).findFirst().orElse(group.get(0));
    boolean bySize = group.stream().allMatch(l -> l.unit() != null);
    double total = group.stream().mapToDouble(l -> weight(l, bySize)).sum();
    double overload = isOpenDelta(group) ? 2 / Math.sqrt(3) : 1;
    Complex impedance = Complex.ZERO;
    Complex admittance = Complex.ZERO;
    Ratio ratio = Ratio.ZERO;
    double maxCurrent = Double.POSITIVE_INFINITY;
    double maxPower = Double.POSITIVE_INFINITY;
    double size = 0;
    int phases = 0;
    for (Link member : group) {
      Link link = member.from() == lead.from() ? member : member.reversed();
      Link.Unit unit = link.unit();
      double share = weight(link, bySize) / total;
      double load = share * overload;
      impedance = impedance.plus(link.impedance().times(load * load));
      admittance = admittance.plus(link.admittance());
      ratio = ratio.plus((unit == null ? Ratio.ONE : unit.ratio()).times(share));
      maxCurrent = Math.min(maxCurrent, link.maxCurrent() / share);
      maxPower = unit == null ? maxPower : Math.min(maxPower, unit.maxPower() / load);
      size += unit == null ? 0 : unit.sizeMva();
      phases |= link.phases();
    }
    Link.Unit first = lead.unit();
    return new Link(
        lead.element(),
        name(group, lead),
        lead.from(),
        lead.to(),
        phases,
        impedance,
        admittance,
        maxCurrent,
        first == null ? null : new Link.Unit(ratio, first.shiftDegrees(), size, maxPower, false),
        null);
  }

  /** Each of an open delta's two units carries 1 / sqrt 3 of the power, rather than half. */
  private static boolean isOpenDelta(List<Link> group) {
    return group.size() == 2
        && group.get(0).phases() != group.get(1).phases()
        && group.stream().map(Link::unit).allMatch(unit -> unit != null && unit.acrossPhases());
  }

  private static double weight(Link link, boolean bySize) {
    Link.Unit unit = link.unit();
    return bySize && unit != null ? unit.sizeMva() : Math.max(1, Integer.bitCount(link.phases()));
  }

  /** The bank's own name if it has one, else that of its first member. */
  private static String name(List<Link> group, Link lead) {
    boolean whole = lead.name().equals(lead.element().name());
    for (Link link : group) {
      if (whole && link.element() instanceof DssTransformer t && !t.bank().isEmpty()) {
        return t.bank();
      }
    }
    return lead.name();
  }
}
