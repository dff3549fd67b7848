package org.conifer.opf.internal.relax;

import org.conifer.conic.internal.Affine;
import org.conifer.conic.internal.ConeProgram;
import org.conifer.conic.internal.Solution;
import org.conifer.grid.Branch;
import org.conifer.grid.Network;
import org.conifer.grid.internal.Complex;
import org.conifer.grid.internal.Groups;
import org.jspecify.annotations.Nullable;

/**
 * The variables of the link from a bus's parent to the bus.
 *
 * <pre>
 * parent ──(tap)── A ──── z ──── U ──(tap)── bus          at most one tap is not 1
 *                      J ──►
 *
 * a = |A|²    u = |U|²    p + jq = U conj(J)    m = |z| |J|²
 * a = u + 2 (r p + x q) + |z| m                 u m = |z| (p² + q²)
 * </pre>
 *
 * <p>The last equation is the only one that is not linear; the relaxation has &gt;= for its =.
 * Power is taken where it arrives, so that each voltage lies in one cone only. The apparent loss m
 * stands for the squared current because it is a power, and keeps its scale as z goes to 0. At z =
 * 0 there is no m and no cone. Parallel branches are described by their Thevenin equivalent, and
 * each follows from that; see {@link Share}.
 */
public final class Feed {
  /** Marks a variable that does not exist. */
  static final int NONE = -1;

  final int bus;
  final int parent;
  final int branchIndex;
  final Branch branch;
  private final @Nullable Equivalent equivalent;
  final double r;
  final double x;
  final double z;

  /** a and u are these multiples of their variables. */
  double aScale = 1;

  double uScale = 1;
  int a = NONE;
  int u = NONE;
  int p = NONE;
  int q = NONE;
  int m = NONE;
  int drop = NONE;
  int cone = NONE;

  Feed(Network network, Groups feeding, int bus, int parent, double powerBase) {
    this.bus = bus;
    this.parent = parent;
    int least = feeding.get(bus, 0);
    for (int k = 1; k < feeding.size(bus); k++) {
      int other = feeding.get(bus, k);
      if (network.branches().get(other).impedance() < network.branches().get(least).impedance()) {
        least = other;
      }
    }
    branchIndex = least;
    branch = network.branches().get(least);
    equivalent =
        feeding.size(bus) > 1 ? Equivalent.of(network, feeding, bus, parent, branch) : null;
    r = (equivalent == null ? branch.r() : equivalent.impedance().re()) * powerBase;
    x = (equivalent == null ? branch.x() : equivalent.impedance().im()) * powerBase;
    z = Math.sqrt(r * r + x * x);
  }

  /** Whether the variables are those of this very branch. */
  boolean describes(int index) {
    return index == branchIndex && equivalent == null;
  }

  /** The factor from the parent's voltage to A, at a ratio of the tap. */
  Complex toA(double ratio) {
    return equivalent == null ? Share.inward(branch, parent, ratio) : equivalent.factor();
  }

  /** The factor from the bus's voltage to U. */
  Complex toU(double ratio) {
    return equivalent == null ? Share.inward(branch, bus, ratio) : Complex.ONE;
  }

  boolean isRegulated() {
    return !branch.tap().ratio().isFixed();
  }

  boolean tapAtParent() {
    return branch.from() == parent;
  }

  /** Adds a multiple of a form to an expression. */
  Affine add(double factor, Form form, Affine to) {
    to.plus(factor * form.a() * aScale, a).plus(factor * form.u() * uScale, u);
    to.plus(factor * form.p(), p).plus(factor * form.q(), q);
    return m == NONE ? to : to.plus(factor * form.m(), m);
  }

  void addToEquation(Form form, ConeProgram program, int equation) {
    program.addTerm(equation, form.a() * aScale, a);
    program.addTerm(equation, form.u() * uScale, u);
    program.addTerm(equation, form.p(), p);
    program.addTerm(equation, form.q(), q);
    if (m != NONE) {
      program.addTerm(equation, form.m(), m);
    }
  }

  void addToObjective(Form form, ConeProgram program) {
    program.addCost(a, form.a() * aScale, 0);
    program.addCost(u, form.u() * uScale, 0);
    program.addCost(p, form.p(), 0);
    program.addCost(q, form.q(), 0);
    if (m != NONE) {
      program.addCost(m, form.m(), 0);
    }
  }

  /** The index in the network of its branch, or of the one of least impedance. */
  public int branchIndex() {
    return branchIndex;
  }

  public double impedance() {
    return z;
  }

  /** The variable of which a is the multiple {@link #aScale()}. */
  public int a() {
    return a;
  }

  public double aScale() {
    return aScale;
  }

  /** The variable of which u is the multiple {@link #uScale()}. */
  public int u() {
    return u;
  }

  public double uScale() {
    return uScale;
  }

  public int p() {
    return p;
  }

  public int q() {
    return q;
  }

  public int m() {
    return m;
  }

  /** The cone with the rows u / 2, m, p sqrt|z| and q sqrt|z|. */
  public int cone() {
    return cone;
  }

  /** The apparent power that a solution loses here beyond what its flow explains. */
  public double phantomLoss(Solution solution) {
    double active = solution.value(p);
    double reactive = solution.value(q);
    return solution.value(m)
        - z * (active * active + reactive * reactive) / (uScale * solution.value(u));
  }
}
