package org.conifer.model.internal.rules;

import static org.conifer.model.internal.rules.Findings.subject;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.conifer.grid.Branch;
import org.conifer.grid.Device;
import org.conifer.grid.Tap;
import org.conifer.grid.internal.Groups;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.FeederPackage;
import org.conifer.model.feeder.Switch;
import org.conifer.model.internal.Finding.Fix;
import org.conifer.model.internal.Islands;
import org.conifer.model.internal.units.Amounts;
import org.conifer.model.internal.units.Dimension;

/**
 * The closed branches form trees, and each tree has a source. Branches are taken in file order, so
 * that the one blamed for a loop is the last written.
 */
final class TopologyRules {
  /** Tracing a loop may cross the whole feeder, so only this many are traced. */
  private static final int MOST_LOOPS = 20;

  /** Ratios and shifts this close differ only by rounding. */
  private static final double SAME_TAP = 1e-12;

  private static final int MOST_FIXES = 4;
  private static final int NONE = -1;

  private final Inventory inventory;
  private final Findings findings;
  private final List<Branch> branches;
  private final List<Device> devices;
  private final int size;

  private final Islands islands;

  /** For the bus that stands for an island, its first source. */
  private final int[] source;

  private final boolean[] inForest;
  private final int[] upBranch;
  private final int[] depth;

  /** For a bus that parallel branches feed, the first of them that has no impedance. */
  private final Map<Integer, Integer> firstIdeal = new HashMap<>();

  TopologyRules(
      Inventory inventory, Findings findings, List<Branch> branches, List<Device> devices) {
    this.inventory = inventory;
    this.findings = findings;
    this.branches = branches;
    this.devices = devices;
    size = inventory.buses.size();
    islands = new Islands(size);
    source = new int[size];
    upBranch = new int[size];
    depth = new int[size];
    inForest = new boolean[branches.size()];

    Arrays.fill(source, NONE);
  }

  void check(Feeder feeder, double baseMva) {
    boolean resolved = true;
    for (int b = 0; b < branches.size(); b++) {
      Branch branch = branches.get(b);
      resolved &= branch.from() >= 0 && branch.to() >= 0;
      inForest[b] = joinsTwoBuses(branch) && islands.join(branch.from(), branch.to());
    }
    boolean supplied = false;
    for (int d = 0; d < devices.size(); d++) {
      if (devices.get(d).kind() == Device.Kind.SOURCE) {
        supplied = true;
        resolved &= devices.get(d).bus() >= 0;
        placeSource(d);
      }
    }
    checkLoops(supplied);
    if (!supplied) {
      findings.error(
          "no-source",
          feeder,
          null,
          "the feeder has no source in service; add one at the bus where it is supplied");
    } else if (resolved) {
      checkIslands(baseMva);
    }
  }

  private static boolean joinsTwoBuses(Branch branch) {
    return branch.from() >= 0 && branch.to() >= 0 && branch.from() != branch.to();
  }

  private void placeSource(int device) {
    int bus = devices.get(device).bus();
    if (bus < 0) {
      return;
    }
    int first = source[islands.of(bus)];
    if (first == NONE) {
      source[islands.of(bus)] = device;
    } else if (devices.get(first).bus() != bus) {
      findings.warning(
          "several-sources",
          inventory.device(device),
          null,
          subject(inventory.device(device))
              + " feeds the same tree as "
              + subject(inventory.device(first))
              + ", so its angle is left free, like a generator's; if both hang on one grid,"
              + " open a branch between them");
    }
  }

  private void checkLoops(boolean supplied) {
    List<Integer> closing = new ArrayList<>();
    boolean rooted = false;
    for (int b = 0; b < branches.size(); b++) {
      Branch branch = branches.get(b);
      if (inForest[b]
          || !joinsTwoBuses(branch)
          || (supplied && source[islands.of(branch.from())] == NONE)) {
        continue;
      }
      if (!rooted) {
        rootForest();
        rooted = true;
      }
      int deeper = depth[branch.from()] > depth[branch.to()] ? branch.from() : branch.to();
      if (parent(deeper) == other(b, deeper)) {
        checkParallel(upBranch[deeper], b);
        checkIdeal(deeper, b);
      } else {
        closing.add(b);
      }
    }
    for (int k = 0; k < Math.min(closing.size(), MOST_LOOPS); k++) {
      reportLoop(closing.get(k), k + 1 == MOST_LOOPS ? closing.size() - MOST_LOOPS : 0);
    }
  }

  private void rootForest() {
    Groups ends =
        new Groups(
            size,
            2 * branches.size(),
            end -> {
              Branch branch = branches.get(end / 2);
              return !inForest[end / 2] ? NONE : end % 2 == 0 ? branch.from() : branch.to();
            });
    int[] queue = new int[size];
    int count = 0;
    for (int bus = 0; bus < size; bus++) {
      if (islands.of(bus) == bus) {
        upBranch[bus] = NONE;
        queue[count++] = bus;
      }
    }
    for (int next = 0; next < count; next++) {
      int bus = queue[next];
      for (int k = 0; k < ends.size(bus); k++) {
        int branch = ends.get(bus, k) / 2;
        if (branch != upBranch[bus]) {
          int child = other(branch, bus);
          upBranch[child] = branch;
          depth[child] = depth[bus] + 1;
          queue[count++] = child;
        }
      }
    }
  }

  private int other(int branch, int bus) {
    return branches.get(branch).from() + branches.get(branch).to() - bus;
  }

  private int parent(int bus) {
    return upBranch[bus] == NONE ? NONE : other(upBranch[bus], bus);
  }

  private void checkParallel(int first, int second) {
    boolean firstRegulates = !branches.get(first).tap().ratio().isFixed();
    if (firstRegulates || !branches.get(second).tap().ratio().isFixed()) {
      Element regulator = inventory.branch(firstRegulates ? first : second);
      Element beside = inventory.branch(firstRegulates ? second : first);
      findings.error(
          "parallel-regulator",
          inventory.branch(second),
          null,
          subject(regulator)
              + " has a free ratio and is in parallel with "
              + subject(beside)
              + "; open one, fix the ratio, or write them as one regulator",
          open(beside));
    }
  }

  /** Without impedance, branches in parallel each dictate the voltage beyond them. */
  private void checkIdeal(int bus, int second) {
    Branch branch = branches.get(second);
    if (branch.impedance() > 0) {
      return;
    }
    int first = branches.get(upBranch[bus]).impedance() > 0 ? second : upBranch[bus];
    first = Objects.requireNonNullElse(firstIdeal.putIfAbsent(bus, first), first);
    Tap one = branches.get(first).tap();
    Tap two = branch.tap();
    int direction = branches.get(first).from() == branch.from() ? 1 : -1;
    double ratios = Math.log(one.ratio().low()) - direction * Math.log(two.ratio().low());
    double shifts = Math.IEEEremainder(one.shiftRad() - direction * two.shiftRad(), 2 * Math.PI);
    if (one.ratio().isFixed() && two.ratio().isFixed() && Math.hypot(ratios, shifts) > SAME_TAP) {
      findings.error(
          "short-circuit",
          inventory.branch(second),
          null,
          subject(inventory.branch(second))
              + " is in parallel with "
              + subject(inventory.branch(first))
              + " at another ratio or shift, and neither has impedance; open one, or give it r and x",
          open(inventory.branch(second)));
    }
  }

  private void reportLoop(int closing, int untraced) {
    List<Element> loop = new ArrayList<>();
    List<Element> back = new ArrayList<>();
    loop.add(inventory.branch(closing));
    int ahead = branches.get(closing).to();
    int behind = branches.get(closing).from();
    while (ahead != behind) {
      if (depth[ahead] >= depth[behind]) {
        loop.add(inventory.branch(upBranch[ahead]));
        ahead = parent(ahead);
      } else {
        back.add(inventory.branch(upBranch[behind]));
        behind = parent(behind);
      }
    }
    Collections.reverse(back);
    loop.addAll(back);
    List<Fix> fixes = new ArrayList<>();
    loop.stream()
        .filter(Switch.class::isInstance)
        .limit(MOST_FIXES)
        .forEach(s -> fixes.add(open(s)));
    if (!(loop.get(0) instanceof Switch)) {
      fixes.add(open(loop.get(0)));
    }
    findings.error(
        "loop",
        loop.get(0),
        null,
        subject(loop.get(0))
            + " closes a loop of "
            + Findings.names(loop)
            + "; a feeder must be radial, so open one of them"
            + (untraced == 0 ? "" : " (" + untraced + " more loops are not listed)"),
        fixes.toArray(new Fix[0]));
  }

  private static Fix open(Element branch) {
    return new Fix("Open " + subject(branch), branch, FeederPackage.Literals.BRANCH__OPEN, "");
  }

  private void checkIslands(double baseMva) {
    Groups deadBuses = new Groups(size, size, this::deadIsland);
    Groups deadDevices = new Groups(size, devices.size(), d -> deadIsland(devices.get(d).bus()));
    Groups ties = new Groups(size, inventory.idle.size(), k -> revived(inventory.idle.get(k)));
    for (int bus = 0; bus < size; bus++) {
      int island = deadIsland(bus);
      if (island != NONE && deadBuses.get(island, 0) == bus && !findings.skips("island")) {
        Fix[] fixes = new Fix[Math.min(MOST_FIXES, ties.size(island))];
        Arrays.setAll(fixes, k -> close(inventory.idle.get(ties.get(island, k))));
        reportIsland(island, deadBuses, deadDevices, baseMva, fixes);
      }
    }
  }

  private int deadIsland(int bus) {
    return bus >= 0 && source[islands.of(bus)] == NONE ? islands.of(bus) : NONE;
  }

  /** The dead island that would get a source if this element were a branch and were closed. */
  private int revived(Element element) {
    if (!(element instanceof org.conifer.model.feeder.Branch tie)) {
      return NONE;
    }
    int from = inventory.indexOf(tie.getFrom());
    int to = inventory.indexOf(tie.getTo());
    boolean oneDead =
        from >= 0 && to >= 0 && (deadIsland(from) == NONE) != (deadIsland(to) == NONE);
    return oneDead ? Math.max(deadIsland(from), deadIsland(to)) : NONE;
  }

  private static Fix close(Element branch) {
    return new Fix("Close " + subject(branch), branch, FeederPackage.Literals.BRANCH__OPEN, null);
  }

  private void reportIsland(
      int island, Groups deadBuses, Groups deadDevices, double baseMva, Fix[] fixes) {
    List<Element> buses = new ArrayList<>();
    for (int k = 0; k < deadBuses.size(island); k++) {
      buses.add(inventory.bus(deadBuses.get(island, k)));
    }
    List<Element> loads = new ArrayList<>();
    double unservedMw = 0;
    for (int k = 0; k < deadDevices.size(island); k++) {
      int d = deadDevices.get(island, k);
      if (devices.get(d).kind() == Device.Kind.LOAD) {
        loads.add(inventory.device(d));
        unservedMw += devices.get(d).p().clamp(0) * baseMva;
      }
    }
    String message =
        "no source reaches " + (buses.size() == 1 ? "bus " : "buses ") + Findings.names(buses);
    if (!loads.isEmpty()) {
      message +=
          (loads.size() == 1 ? ", so load " : ", so loads ")
              + Findings.names(loads)
              + " ("
              + Amounts.text(Amounts.power(Amounts.round(unservedMw, 4), Dimension.ACTIVE_POWER))
              + (loads.size() == 1 ? ") is not served" : ") are not served");
    }
    findings.warning(
        "island",
        buses.get(0),
        null,
        message + "; add or close a branch from a live bus, or add a source",
        fixes);
  }
}
