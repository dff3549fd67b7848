package org.conifer.opf.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.conifer.conic.internal.Solution;
import org.conifer.opf.internal.check.Box;
import org.conifer.opf.internal.relax.Feed;

/**
 * How much the width of one variable's range holds the bound down.
 *
 * @param share the phantom loss that it allows, times what the multipliers of the cuts say that is
 *     worth
 */
record Looseness(int variable, double share) {
  /** A range narrower than this is not worth narrowing. */
  private static final double NARROWEST = 1e-8;

  /** Phantom loss counts for this much even where no cut binds, and never for more than that. */
  private static final double LEAST_WORTH = 0.01;

  private static final double MOST_WORTH = 100;

  /** Stands for the width of an open range. */
  private static final double WIDE = 1e6;

  /** The variables to narrow, the most promising first. */
  static List<Looseness> of(List<Feed> arcs, int[] firstCut, Solution solution, Box box) {
    List<Looseness> all = new ArrayList<>();
    for (int k = 0; k < arcs.size(); k++) {
      Feed arc = arcs.get(k);
      double worth = LEAST_WORTH;
      for (int cut = firstCut[k]; cut < firstCut[k + 1]; cut++) {
        worth += solution.inequalityMultiplier(cut);
      }
      double ofP = arc.impedance() * square(width(box, arc.p()));
      double ofQ = arc.impedance() * square(width(box, arc.q()));
      double ofU = arc.uScale() * width(box, arc.u()) * width(box, arc.m());
      double perWidth = Math.min(worth, MOST_WORTH) * arc.phantomLoss(solution) / (ofP + ofQ + ofU);
      if (perWidth > 0 && Double.isFinite(perWidth)) {
        add(all, box, arc.p(), perWidth * ofP);
        add(all, box, arc.q(), perWidth * ofQ);
        add(all, box, arc.u(), perWidth * ofU);
      }
    }
    all.sort(Comparator.comparingDouble(Looseness::share).reversed());
    return all;
  }

  private static void add(List<Looseness> all, Box box, int variable, double share) {
    if (box.width(variable) > NARROWEST) {
      all.add(new Looseness(variable, share));
    }
  }

  private static double width(Box box, int variable) {
    return Math.min(WIDE, box.width(variable));
  }

  private static double square(double value) {
    return value * value;
  }
}
