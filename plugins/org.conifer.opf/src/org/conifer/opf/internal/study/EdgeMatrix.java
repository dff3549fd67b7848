package org.conifer.opf.internal.study;

import org.conifer.conic.internal.Solution;
import org.conifer.grid.Branch;
import org.conifer.opf.internal.relax.Feed;
import org.conifer.opf.internal.relax.Relaxation;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.GenericStore;
import org.ojalgo.scalar.ComplexNumber;

/**
 * The paper's 2x2 edge submatrix of W, for the voltages A and U at the ends of an impedance:
 *
 * <pre>
 * | |A|²        A conj(U) |
 * | U conj(A)   |U|²      |
 * </pre>
 *
 * <p>The relaxation only keeps it positive semidefinite. It comes from voltages if its rank is 1.
 *
 * @param re the real part of the entry at the top right
 * @param im its imaginary part
 */
record EdgeMatrix(double first, double second, double re, double im) {

  /** From the branch-flow variables: A conj(U) = |U|² + z conj(p + jq). */
  static EdgeMatrix of(Relaxation relaxation, Feed feed, Solution solution) {
    Branch branch = relaxation.network().branches().get(feed.branchIndex());
    double p = solution.value(feed.p()) * relaxation.scale().power();
    double q = solution.value(feed.q()) * relaxation.scale().power();
    double u = solution.value(feed.u()) * feed.uScale();
    return new EdgeMatrix(
        solution.value(feed.a()) * feed.aScale(),
        u,
        u + branch.r() * p + branch.x() * q,
        branch.x() * p - branch.r() * q);
  }

  /** The two eigenvalues, the larger first. */
  double[] eigenvalues() {
    GenericStore<ComplexNumber> matrix = GenericStore.C128.make(2, 2);
    matrix.set(0, 0, ComplexNumber.of(first, 0));
    matrix.set(0, 1, ComplexNumber.of(re, im));
    matrix.set(1, 0, ComplexNumber.of(re, -im));
    matrix.set(1, 1, ComplexNumber.of(second, 0));
    Eigenvalue<ComplexNumber> decomposition = Eigenvalue.C128.make(matrix, true);
    if (!decomposition.computeValuesOnly(matrix)) {
      throw new IllegalStateException("no eigenvalues for " + this);
    }
    double one = decomposition.getEigenvalues().get(0).getReal();
    double other = decomposition.getEigenvalues().get(1).getReal();
    return new double[] {Math.max(one, other), Math.min(one, other)};
  }
}
