package org.conifer.opf.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.conifer.conic.internal.Solution;
import org.conifer.opf.internal.check.Box;
import org.conifer.opf.internal.relax.Feed;
import org.conifer.opf.internal.relax.Relaxation;

/**
 * How much of a solution's phantom loss the width of one variable's range allows.
 *
 * @param share that loss, relative to the feeder's size
 */
record Looseness(int variable, double share) {
  /** A range narrower than this is not worth narrowing. */
  private static final double NARROWEST = 1e-8;

  /** Stands for the width of an open range. */
  private static final double WIDE = 1e6;

  /** The variables to narrow, the most promising first. */
  static List<Looseness> of(Relaxation relaxation, Solution solution, Box box) {
    List<Looseness> all = new ArrayList<>();
    for (Feed arc : relaxation.arcs()) {
      double phantom = arc.phantomLoss(solution);
      double ofP = arc.impedance() * square(width(box, arc.p()));
      double ofQ = arc.impedance() * square(width(box, arc.q()));
      double ofU = arc.uScale() * width(box, arc.u()) * width(box, arc.m());
      double perWidth = phantom / (ofP + ofQ + ofU);
      if (perWidth > 0) {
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
