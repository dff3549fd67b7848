package org.conifer.opf.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.conifer.conic.internal.Status;
import org.conifer.grid.Network;
import org.conifer.grid.internal.Topology;
import org.conifer.opf.Opf;
import org.conifer.opf.Outcome;
import org.conifer.opf.SolveOptions;
import org.conifer.opf.internal.relax.Feed;
import org.conifer.opf.internal.relax.Relaxation;
import org.conifer.opf.internal.relax.Scale;
import org.conifer.opf.internal.search.Budget;
import org.conifer.opf.internal.search.PlainSolve;

/**
 * The plain relaxation of a network, judged as the paper states it: by the rank of each edge's 2x2
 * matrix.
 *
 * <p>The smaller eigenvalue is about |z| / 2 times the power that a branch wrongly burns, so on a
 * short line it is small either way. The finding therefore comes from the AC check of the point,
 * and the eigenvalues are evidence beside it.
 *
 * @param edges of the live branches with impedance, one for all in parallel, in the network's
 *     order; none if the relaxation has no optimum
 */
public record RankCheck(Finding finding, List<Edge> edges) {
  private static final SolveOptions OPTIONS = SolveOptions.DEFAULT.withRelaxationOnly();

  /** What the plain relaxation showed. */
  public enum Finding {
    /** Its optimum is an operating point. */
    TIGHT,
    /** It proves that there is none. */
    INFEASIBLE,
    /** Neither: its optimum is not exact, or it has none. */
    OTHER
  }

  /** The eigenvalues of one branch's matrix, in squared per-unit voltage. */
  public record Edge(int branch, double larger, double smaller) {
    /** 0 at rank 1. */
    public double ratio() {
      return larger == 0 ? 0 : Math.abs(smaller) / larger;
    }
  }

  public RankCheck {
    edges = List.copyOf(edges);
  }

  /** Solves the relaxation, and nothing beyond it. Safe to call from many threads. */
  public static RankCheck of(Network network) {
    Topology topology = new Topology(network);
    Relaxation relaxation = new Relaxation(network, topology, Scale.of(network, topology));
    PlainSolve plain = PlainSolve.of(relaxation, new Budget(OPTIONS));
    if (plain.isInfeasible()) {
      return new RankCheck(Finding.INFEASIBLE, List.of());
    }
    List<Edge> edges = new ArrayList<>();
    if (plain.isOptimal() || plain.solution().status() == Status.SOLVED) {
      for (Feed arc : relaxation.arcs()) {
        double[] values = EdgeMatrix.of(relaxation, arc, plain.solution()).eigenvalues();
        edges.add(new Edge(arc.branchIndex(), values[0], values[1]));
      }
      edges.sort(Comparator.comparingInt(Edge::branch));
    }
    return new RankCheck(plain.isOptimal() ? Finding.TIGHT : secondOpinion(network), edges);
  }

  /** The solver proper also mends a bad scale, and draws the conclusion of section III-E. */
  private static Finding secondOpinion(Network network) {
    Outcome outcome = Opf.solve(network, OPTIONS);
    if (outcome instanceof Outcome.Solved solved && solved.evidence().relaxationExact()) {
      return Finding.TIGHT;
    }
    return outcome instanceof Outcome.Infeasible ? Finding.INFEASIBLE : Finding.OTHER;
  }

  /** The edge that is furthest from rank 1. */
  public Optional<Edge> worst() {
    return edges.stream().max(Comparator.comparingDouble(Edge::ratio));
  }
}
