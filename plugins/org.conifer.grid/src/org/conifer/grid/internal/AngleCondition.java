package org.conifer.grid.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.conifer.grid.Branch;
import org.conifer.grid.Network;

/**
 * Condition (13) of Lavaei, Tse and Zhang: the limits of the angle across each branch lie strictly
 * inside ±atan(x / r). Within those critical angles, one end of a line can take more power only if
 * the other gives more.
 *
 * <p>The angle is that of the from bus, less the phase shift, less that of the to bus. Its limits
 * are the tightest of the stated angles, the ratings and, for an unrated branch, the current that
 * the tree beyond it can draw or give.
 */
public final class AngleCondition {

  /** What sets a limit. */
  public enum Cause {
    STATED_ANGLE("angle", "its angle limits"),
    CURRENT("ampacity", "its ampacity"),
    APPARENT_POWER("rating", "its rating"),
    ACTIVE_POWER("flow", "its limit on active flow"),
    LOSS("loss", "its limit on loss"),
    TREE_BEYOND("downstream", "what the feeder beyond it can draw or give"),
    NO_IMPEDANCE("no-impedance", "its lack of impedance"),
    DEAD("dead", "the lack of a source"),
    NOTHING("nothing", "nothing");

    private final String key;
    private final String phrase;

    Cause(String key, String phrase) {
      this.key = key;
      this.phrase = phrase;
    }

    /** A stable word for tables and JSON. */
    public String key() {
      return key;
    }

    /** Words that follow "limited by". */
    public String phrase() {
      return phrase;
    }
  }

  /**
   * The condition on one branch.
   *
   * @param minRad the least angle; -π if nothing limits it
   * @param maxRad the greatest angle; π if nothing limits it
   * @param criticalRad atan(|x| / r), and a right angle without impedance
   * @param limitedBy what sets the limit that is further from 0
   * @param farAnglesAllowed the limits are only those of the interval around 0: a limit on active
   *     flow is met again near half a turn, and nothing else forbids that. Otherwise every
   *     operating point that meets the network's limits is within these
   */
  public record Line(
      double minRad, double maxRad, double criticalRad, Cause limitedBy, boolean farAnglesAllowed) {

    /** How far the limits stay inside the critical angles; 0 or less if they do not. */
    public double marginRad() {
      return criticalRad - Math.max(Math.abs(minRad), Math.abs(maxRad));
    }

    /** A dead branch carries nothing, so it cannot fail. */
    public boolean holds() {
      return marginRad() > 0 || limitedBy == Cause.DEAD;
    }
  }

  private final List<Line> lines;
  private final List<Integer> failing;

  private AngleCondition(List<Line> lines) {
    this.lines = List.copyOf(lines);
    failing = IntStream.range(0, lines.size()).filter(b -> !lines.get(b).holds()).boxed().toList();
  }

  /**
   * Checks every branch, in linear time.
   *
   * @throws IllegalArgumentException if live branches form a loop
   */
  public static AngleCondition of(Network network) {
    return of(network, new Topology(network));
  }

  /** The same, with the network's topology at hand. */
  public static AngleCondition of(Network network, Topology tree) {
    double[] drop = TreeDraw.voltageDrops(network, tree);
    List<Line> lines = new ArrayList<>(drop.length);
    for (int b = 0; b < drop.length; b++) {
      Branch branch = network.branches().get(b);
      AngleLimits limits = new AngleLimits(network, branch);
      lines.add(
          tree.isLive(branch.from())
              ? limits.tightest(drop[b])
              : new Line(0, 0, limits.criticalRad(), Cause.DEAD, false));
    }
    return new AngleCondition(lines);
  }

  /** Whether it holds on every branch. */
  public boolean holds() {
    return failing.isEmpty();
  }

  /** The condition on the branch with that index in the network. */
  public Line line(int branch) {
    return lines.get(branch);
  }

  /** The condition on each branch, in the network's order. */
  public List<Line> lines() {
    return lines;
  }

  /** The indices of the branches on which it fails, in the network's order. */
  public List<Integer> failing() {
    return failing;
  }
}
