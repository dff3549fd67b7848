package org.conifer.opf;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.conifer.grid.OperatingPoint;

/** The verdict on a network, with its evidence. */
public sealed interface Outcome {

  /** The greatest relative gap of a solution that is called optimal. */
  double OPTIMAL_GAP = 1e-6;

  /**
   * An operating point that passed the AC check, and a proven lower bound.
   *
   * @param objective money per hour, or MW of loss
   * @param lowerBound no operating point does better; negative infinity if nothing was proven
   * @param gap the distance between the two, relative to the objective
   * @param binding the limits that the point rests on, other than fixed values
   */
  record Solved(
      OperatingPoint point,
      double objective,
      double lowerBound,
      double gap,
      Optional<Prices> prices,
      List<Limit> binding,
      Evidence evidence)
      implements Outcome {
    public Solved {
      binding = List.copyOf(binding);
    }

    public boolean isOptimal() {
      return gap <= OPTIMAL_GAP;
    }
  }

  /**
   * Proven: no operating point meets the limits.
   *
   * @param conflicts the limits at fault, worst first; empty if time ran out before they were found
   * @param beyondCapacity the branches cannot carry the power at any voltage that the source may
   *     have; the conflicts then name the devices that ask too much
   */
  record Infeasible(Proof proof, List<Conflict> conflicts, boolean beyondCapacity)
      implements Outcome {
    public Infeasible {
      conflicts = List.copyOf(conflicts);
    }
  }

  /**
   * Neither a point nor a proof.
   *
   * @param explanation a sentence for the user
   */
  record Undecided(Reason reason, String explanation, OptionalDouble lowerBound)
      implements Outcome {}

  /** How infeasibility was proven. */
  enum Proof {
    /** A weighted sum of the relaxation's constraints that no point can satisfy. */
    DUAL_RAY,
    /** Ranges of flows and voltages, passed along the tree, leave no value for one of them. */
    EMPTY_INTERVAL,
    /**
     * Fixed voltages, the angle condition and an inexact least loss: section III-E of the paper.
     */
    INEXACT_HULL,
    /** The ranges were split until each part had one of the other proofs. */
    BRANCHING
  }

  /** Why there is no verdict. */
  enum Reason {
    CANCELLED,
    TIME_LIMIT,
    UNBOUNDED,
    INEXACT,
    NUMERICAL
  }
}
