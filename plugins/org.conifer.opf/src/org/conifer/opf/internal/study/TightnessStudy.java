package org.conifer.opf.internal.study;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.conifer.grid.Network;

/**
 * Table I of the paper: how often the relaxation is tight under random bounds on the loads. The
 * result is the same for the same seed, whatever the number of cores.
 *
 * @param network with the voltage limits that the runs are to have
 */
public record TightnessStudy(Network network, RandomBounds method, int runs, long seed) {

  /**
   * The findings of some runs.
   *
   * @param worstRatio the greatest ratio of a matrix's eigenvalues in the tight runs
   * @param firstInfeasible the least index of a run that was infeasible
   */
  public record Tally(
      int tight,
      int infeasible,
      int other,
      OptionalDouble worstRatio,
      OptionalInt firstInfeasible) {
    private static final Tally EMPTY =
        new Tally(0, 0, 0, OptionalDouble.empty(), OptionalInt.empty());

    private static Tally of(int run, RankCheck check) {
      return switch (check.finding()) {
        case TIGHT ->
            new Tally(
                1,
                0,
                0,
                check.edges().stream().mapToDouble(RankCheck.Edge::ratio).max(),
                OptionalInt.empty());
        case INFEASIBLE -> new Tally(0, 1, 0, OptionalDouble.empty(), OptionalInt.of(run));
        case OTHER -> new Tally(0, 0, 1, OptionalDouble.empty(), OptionalInt.empty());
      };
    }

    private Tally plus(Tally later) {
      return new Tally(
          tight + later.tight,
          infeasible + later.infeasible,
          other + later.other,
          worstRatio.orElse(-1) >= later.worstRatio.orElse(-1) ? worstRatio : later.worstRatio,
          firstInfeasible.isPresent() ? firstInfeasible : later.firstInfeasible);
    }

    public int runs() {
      return tight + infeasible + other;
    }
  }

  /** The network of the run with an index from 0. */
  public Network run(int index) {
    return method.draw(network, seed, index);
  }

  /**
   * Does all runs, on all cores.
   *
   * @param progress is told how many are done after each, by one thread at a time
   */
  public Tally tally(IntConsumer progress) {
    Counter done = new Counter(progress);
    return IntStream.range(0, runs)
        .parallel()
        .mapToObj(
            index -> {
              Tally one = Tally.of(index, RankCheck.of(run(index)));
              done.increment();
              return one;
            })
        .reduce(Tally.EMPTY, Tally::plus);
  }

  private static final class Counter {
    private final IntConsumer listener;
    private int count;

    Counter(IntConsumer listener) {
      this.listener = listener;
    }

    synchronized void increment() {
      listener.accept(++count);
    }
  }
}
