package org.conifer.opf.internal.search;

import java.util.BitSet;
import java.util.List;
import org.conifer.conic.internal.Affine;
import org.conifer.conic.internal.ConeProgram;
import org.conifer.opf.internal.check.Box;
import org.conifer.opf.internal.relax.Feed;
import org.conifer.opf.internal.relax.Relaxation;

/**
 * A part of the search: the operating points in a box, and a lower bound on their objective.
 *
 * <p>Its relaxation adds two cuts to each branch. At a true point u m = |z| (p² + q²). Over the box
 * the left side is at least each of McCormick's two planes, and a square is at most its secant, so
 * each plane is at most |z| times the secants. The room that this leaves for phantom loss falls
 * with the square of the box's width.
 */
final class Node {
  /** Each cut and bound is eased by this, which covers rounding and leaves the solver room. */
  private static final double EASE = 1e-11;

  /** A cut over a range wider than this would only spoil the scaling. */
  private static final double WIDEST = 1e5;

  /** The relative gap to which its relaxation is solved. */
  static final double BOUND_GAP = 2e-8;

  final Box box;

  /** The variables whose range is narrower than the constraints alone would make it. */
  final BitSet restricted;

  final int depth;
  double bound;

  Node(Box box, double bound) {
    this.box = box;
    this.bound = bound;
    restricted = new BitSet();
    depth = 0;
  }

  /** A child of a node, still to be narrowed. */
  Node(Node parent) {
    box = new Box(parent.box);
    restricted = (BitSet) parent.restricted.clone();
    bound = parent.bound;
    depth = parent.depth + 1;
  }

  /** The node's relaxation, and for each arc and one more, the number of its first cut. */
  @SuppressWarnings("ArrayRecordComponent")
  record Tightened(ConeProgram program, int[] firstCut) {}

  Tightened tighten(Relaxation relaxation) {
    ConeProgram program = new ConeProgram(relaxation.program());
    Affine row = new Affine();
    List<Feed> arcs = relaxation.arcs();
    int[] firstCut = new int[arcs.size() + 1];
    firstCut[0] = program.inequalities().size();
    for (int k = 0; k < arcs.size(); k++) {
      Feed arc = arcs.get(k);
      if (box.width(arc.p()) + box.width(arc.q()) < WIDEST) {
        addCut(program, row, arc, box.low[arc.u()], box.low[arc.m()]);
        if (box.width(arc.u()) > 0 && box.high[arc.u()] + box.high[arc.m()] < WIDEST) {
          addCut(program, row, arc, box.high[arc.u()], box.high[arc.m()]);
        }
      }
      firstCut[k + 1] = program.inequalities().size();
    }
    for (int j = restricted.nextSetBit(0); j >= 0; j = restricted.nextSetBit(j + 1)) {
      program.setBounds(
          j,
          Math.max(program.lower(j), box.low[j] - 100 * EASE),
          Math.min(program.upper(j), box.high[j] + 100 * EASE));
    }
    return new Tightened(program, firstCut);
  }

  private void addCut(ConeProgram program, Affine row, Feed arc, double voltage, double loss) {
    int p = arc.p();
    int q = arc.q();
    double z = arc.impedance();
    double u = arc.uScale() * voltage;
    double products = z * box.low[p] * box.high[p] + z * box.low[q] * box.high[q];
    row.reset(u * loss - products + EASE * (1 + 1e-3 * (u * loss + Math.abs(products))));
    row.plus(z * (box.low[p] + box.high[p]), p).plus(z * (box.low[q] + box.high[q]), q);
    row.plus(-u, arc.m()).plus(-loss * arc.uScale(), arc.u());
    double room = z * (box.width(p) * box.width(p) + box.width(q) * box.width(q)) / 8;
    program.addInequality(row, Math.max(room, 1e-6));
  }
}
