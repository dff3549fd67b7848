package org.conifer.opf.internal.relax;

import java.util.HashMap;
import java.util.Map;
import org.conifer.conic.internal.Affine;
import org.conifer.conic.internal.ConeProgram;
import org.conifer.opf.Limit;

/** The variables by which soft limits may be passed, at a price. */
final class Slacks {
  private static final double START = 0.1;

  private final Map<Limit, Integer> variables = new HashMap<>();

  /** Declares them first of all, since eliminating one joins nothing that its limit does not. */
  Slacks(ConeProgram program, Map<Limit, Double> prices) {
    prices.forEach(
        (limit, price) -> {
          int variable = program.addVariable(0, Double.POSITIVE_INFINITY);
          program.addCost(variable, price, 0);
          program.setStart(variable, START / Math.max(1, prices.size() * price));
          variables.put(limit, variable);
        });
  }

  boolean isEmpty() {
    return variables.isEmpty();
  }

  /** The variable of a soft limit, or {@link Feed#NONE} for a hard one. */
  int of(Limit.Kind kind, int index) {
    return variables.isEmpty()
        ? Feed.NONE
        : variables.getOrDefault(new Limit(kind, index), Feed.NONE);
  }

  boolean isSoft(Limit.Kind kind, int index) {
    return of(kind, index) != Feed.NONE;
  }

  /** Adds a multiple of a limit's variable, if it has one. */
  Affine add(double factor, Limit.Kind kind, int index, Affine to) {
    int variable = of(kind, index);
    return variable == Feed.NONE ? to : to.plus(factor, variable);
  }
}
