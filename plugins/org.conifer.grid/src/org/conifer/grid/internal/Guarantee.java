package org.conifer.grid.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.conifer.grid.Network;

/**
 * Which theorem of Lavaei, Tse and Zhang promises, before any solve, that a network's relaxation is
 * exact; or why none does. The premises are sufficient, not necessary: most feeders miss one and
 * are exact all the same.
 *
 * @param theorem the one that applies, if any
 * @param failures if none does, the premises that fail, of the theorem that comes nearest
 */
public record Guarantee(Optional<Theorem> theorem, List<Failure> failures) {

  /** A theorem whose premises can be read off a network. */
  public enum Theorem {
    /** Fixed voltages and the angle condition: the relaxation is exact or nothing is feasible. */
    FIXED_VOLTAGES(3),
    /** Any voltages, and no bus has a least injection: the relaxation is exact. */
    NO_LOWER_BOUNDS(7);

    private final int number;

    Theorem(int number) {
      this.number = number;
    }

    /** Its number in the paper. */
    public int number() {
      return number;
    }
  }

  /** What a theorem asks of a network. */
  public enum Premise {
    /** Both: every bus has whatever reactive power it needs. */
    FREE_REACTIVE_POWER,
    /** Both: the objective rises strictly with every injection that can change. */
    RISING_OBJECTIVE,
    /** Both: branches in parallel have the same tap, and reactances of one sign. */
    PARALLEL_BRANCHES_ALIKE,
    /** Theorem 3. */
    ANGLE_CONDITION,
    /** Theorem 7. */
    NO_LOWER_BOUNDS,
    /** Theorem 7: stated angle limits lie on both sides of 0, within a right angle. */
    WEDGE_AROUND_ZERO
  }

  /**
   * A premise that fails.
   *
   * @param clause how, naming the first element at fault, in words that fit into a sentence
   */
  public record Failure(Premise premise, String clause) {}

  public Guarantee {
    failures = List.copyOf(failures);
  }

  /**
   * Checks the premises on the live trees, in linear time.
   *
   * @throws IllegalArgumentException if live branches form a loop
   */
  public static Guarantee of(Network network) {
    Topology tree = new Topology(network);
    Premises premises = new Premises(network, tree);
    List<Failure> common = premises.ofBothTheorems();
    List<Failure> variable = premises.ofTheorem7();
    List<Failure> own = variable;
    if (premises.voltagesAreFixed()) {
      own = premises.ofTheorem3(AngleCondition.of(network, tree));
      if (common.isEmpty() && own.isEmpty()) {
        return new Guarantee(Optional.of(Theorem.FIXED_VOLTAGES), List.of());
      }
    }
    if (common.isEmpty() && variable.isEmpty()) {
      return new Guarantee(Optional.of(Theorem.NO_LOWER_BOUNDS), List.of());
    }
    List<Failure> all = new ArrayList<>(common);
    all.addAll(own);
    return new Guarantee(Optional.empty(), all);
  }

  /** Whether this theorem is the one that applies. */
  public boolean restsOn(Theorem candidate) {
    return theorem.isPresent() && theorem.get() == candidate;
  }

  /** All of it in words for the user. */
  public String sentence() {
    if (restsOn(Theorem.FIXED_VOLTAGES)) {
      return "Theorem 3 guarantees that the relaxation is exact, or else no operating point"
          + " exists: voltages are fixed, reactive power is free and the angle condition holds.";
    }
    if (restsOn(Theorem.NO_LOWER_BOUNDS)) {
      return "Theorem 7 guarantees that the relaxation is exact: reactive power is free and no"
          + " bus has a lower limit on its injection.";
    }
    boolean nearTheorem8 =
        failures.stream().allMatch(failure -> failure.premise() == Premise.NO_LOWER_BOUNDS);
    String end =
        nearTheorem8
            ? ". Theorem 8 would, if every voltage in range had a solution, which is not checked."
            : ".";
    return failures.stream()
        .map(Failure::clause)
        .collect(Collectors.joining("; ", "No theorem guarantees exactness in advance: ", end));
  }
}
