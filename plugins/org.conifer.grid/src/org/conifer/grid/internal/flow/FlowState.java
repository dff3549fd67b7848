package org.conifer.grid.internal.flow;

/**
 * For each bus, its squared voltage and the power that the series impedances deliver to it from its
 * parent, which is 0 at a root.
 */
final class FlowState {
  final double[] v;
  final double[] p;
  final double[] q;

  FlowState(int size) {
    v = new double[size];
    p = new double[size];
    q = new double[size];
  }

  FlowState copy() {
    FlowState copy = new FlowState(v.length);
    System.arraycopy(v, 0, copy.v, 0, v.length);
    System.arraycopy(p, 0, copy.p, 0, v.length);
    System.arraycopy(q, 0, copy.q, 0, v.length);
    return copy;
  }

  double at(Link.Form form, int bus) {
    return form.at(v[bus], p[bus], q[bus]);
  }
}
