package org.conifer.opf.internal.relax;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.conifer.conic.internal.Affine;
import org.conifer.conic.internal.ConeProgram;
import org.conifer.grid.BranchLimits;
import org.conifer.grid.Interval;
import org.conifer.opf.Limit.Kind;

/** The limits of branches, as constraints of the relaxation. */
final class BranchLimitLaws {
  /** The share of a limit that a start keeps free. */
  private static final double START_MARGIN = 0.2;

  /**
   * A current limit is linear in the apparent loss m, which is the tighter and cheaper form. Where
   * it would allow less loss than this, rounding would hide it, and it bounds the power instead.
   */
  private static final double LEAST_LOSS_LIMIT = 1e-6;

  private static final Interval CIRCLE = new Interval(-Math.PI, Math.PI);

  private final ConeProgram program;
  private final Slacks slacks;
  private final double powerBase;
  private final int[] voltage;
  private final Affine row = new Affine();

  /** By branch, a variable that is at most sqrt(a u). */
  private final Map<Integer, Integer> voltageProducts = new HashMap<>();

  BranchLimitLaws(ConeProgram program, Slacks slacks, double powerBase, int[] voltage) {
    this.program = program;
    this.slacks = slacks;
    this.powerBase = powerBase;
    this.voltage = voltage;
  }

  void add(Feed feed, int index, BranchForms forms) {
    BranchLimits limits = forms.branch.limits();
    if (limits.apparentPower().isPresent()) {
      double rating = limits.apparentPower().getAsDouble() / powerBase;
      apparentPower(feed, index, rating, forms.parentP(), forms.parentQ());
      if (forms.impedance > 0 || forms.hasShunts()) {
        apparentPower(feed, index, rating, forms.busP(), forms.busQ());
      }
    }
    if (limits.current().isPresent()) {
      current(feed, index, forms, limits.current().getAsDouble() / powerBase);
    }
    if (limits.activePower().isPresent()) {
      double limit = limits.activePower().getAsDouble() / powerBase;
      atMost(feed, forms.parentP(), limit, 1, Kind.ACTIVE_POWER, index);
      atMost(feed, forms.busP(), limit, 1, Kind.ACTIVE_POWER, index);
    }
    if (limits.loss().isPresent()) {
      atMost(feed, forms.loss(), limits.loss().getAsDouble() / powerBase, 1, Kind.LOSS, index);
    }
    if (isReflex(limits.angleRad())) {
      reflexAngle(feed, index, forms, onCircle(limits.angleRad()));
    } else if (width(limits.angleRad()) <= Math.PI) {
      angle(feed, index, forms, onCircle(limits.angleRad()));
    }
  }

  private void atMost(Feed feed, Form form, double limit, double perSlack, Kind kind, int index) {
    feed.add(-1, form, slacks.add(perSlack, kind, index, row.reset(limit)));
    program.addInequality(row, START_MARGIN * (limit > 0 ? limit : 1));
  }

  private void apparentPower(Feed feed, int index, double rating, Form p, Form q) {
    program.addConeRow(slacks.add(0.5, Kind.APPARENT_POWER, index, row.reset(rating / 2)));
    program.addConeRow(slacks.add(1, Kind.APPARENT_POWER, index, row.reset(rating)));
    endWithPower(feed, p, q);
  }

  private void endWithPower(Feed feed, Form p, Form q) {
    program.addConeRow(feed.add(1, p, row.reset(0)));
    program.addConeRow(feed.add(1, q, row.reset(0)));
    program.endCone();
  }

  /** A soft limit's slack s raises the squared current by 2 s times the limit. */
  private void current(Feed feed, int index, BranchForms forms, double limit) {
    double ratio = forms.branch.tap().ratio().low();
    boolean tapAtParent = forms.branch.from() == feed.parent;
    boolean endsAgree = !forms.hasShunts() && !feed.isRegulated() && ratio == 1;
    double lossLimit = forms.impedance * limit * limit;
    if (lossLimit >= LEAST_LOSS_LIMIT && feed.m != Feed.NONE && !feed.isRegulated()) {
      double perSlack = 2 * forms.impedance * limit;
      double outward = 1 / (ratio * ratio);
      atMost(
          feed,
          forms.busCurrent().times(tapAtParent ? 1 : outward),
          lossLimit,
          perSlack,
          Kind.CURRENT,
          index);
      if (!endsAgree) {
        atMost(
            feed,
            forms.parentCurrent().times(tapAtParent ? outward : 1),
            lossLimit,
            perSlack,
            Kind.CURRENT,
            index);
      }
      return;
    }
    currentAsPower(feed, index, limit, feed.bus, forms.busP(), forms.busQ());
    if (!endsAgree) {
      currentAsPower(feed, index, limit, feed.parent, forms.parentP(), forms.parentQ());
    }
  }

  private void currentAsPower(Feed feed, int index, double limit, int bus, Form p, Form q) {
    program.addConeRow(slacks.add(2, Kind.CURRENT, index, row.reset(0).plus(limit, voltage[bus])));
    program.addConeRow(row.reset(limit / 2));
    endWithPower(feed, p, q);
  }

  /** Angles are taken between -180 and 180 degrees. */
  private static Interval onCircle(Interval limits) {
    return new Interval(CIRCLE.clamp(limits.low()), CIRCLE.clamp(limits.high()));
  }

  private static double width(Interval limits) {
    return CIRCLE.clamp(limits.high()) - CIRCLE.clamp(limits.low());
  }

  private static boolean isReflex(Interval limits) {
    return width(limits) > Math.PI && width(limits) < 2 * Math.PI;
  }

  /** Declares the variable that a branch's limits need, if any, ahead of those of its feed. */
  void declare(int index, BranchLimits limits) {
    if (isReflex(limits.angleRad())) {
      int product = program.addVariable(0, Double.POSITIVE_INFINITY);
      program.setStart(product, 1 - START_MARGIN);
      voltageProducts.put(index, product);
    }
  }

  /**
   * The wedge sin(angle - low) &gt;= 0, sin(high - angle) &gt;= 0, and with fixed voltages the
   * chord across it, which together give the hull of section III-E of the paper.
   */
  private void angle(Feed feed, int index, BranchForms forms, Interval limits) {
    double margin = START_MARGIN * Math.max(1e-3, Math.min(1, width(limits) / 2));
    slacks.add(1, Kind.ANGLE_MIN, index, row.reset(0));
    program.addInequality(feed.add(1, along(limits.low() + Math.PI / 2, feed, forms), row), margin);
    slacks.add(1, Kind.ANGLE_MAX, index, row.reset(0));
    program.addInequality(
        feed.add(1, along(limits.high() - Math.PI / 2, feed, forms), row), margin);
    if (slacks.isSoft(Kind.ANGLE_MIN, index) || slacks.isSoft(Kind.ANGLE_MAX, index)) {
      return;
    }
    Form middle = along((limits.low() + limits.high()) / 2, feed, forms);
    if (limits.isFixed()) {
      // The two sides leave a whole line, of which half points the other way.
      program.addInequality(feed.add(1, middle, row.reset(0)), START_MARGIN);
    } else if (isFixed(feed.a) && isFixed(feed.u)) {
      double a = forms.a.a() * feed.aScale * program.lower(feed.a);
      double u = forms.u.u() * feed.uScale * program.lower(feed.u);
      row.reset(-Math.sqrt(a * u) * Math.cos(width(limits) / 2));
      program.addInequality(feed.add(1, middle, row), margin * margin);
    }
  }

  /**
   * Limits more than 180 degrees apart are no wedge. They say cos(angle - middle) &gt;= cos(half
   * their width), and since that is negative, it is convex when multiplied by sqrt(a u).
   */
  private void reflexAngle(Feed feed, int index, BranchForms forms, Interval limits) {
    int product = Objects.requireNonNull(voltageProducts.get(index));
    program.addConeRow(feed.add(0.5, forms.a, row.reset(0)));
    program.addConeRow(feed.add(1, forms.u, row.reset(0)));
    program.addConeRow(row.reset(0).plus(1, product));
    program.endCone();
    row.reset(0).plus(-Math.cos(width(limits) / 2), product);
    slacks.add(1, Kind.ANGLE_MIN, index, slacks.add(1, Kind.ANGLE_MAX, index, row));
    program.addInequality(
        feed.add(1, along((limits.low() + limits.high()) / 2, feed, forms), row), START_MARGIN);
  }

  /** sqrt(a u) cos(angle - direction), at a true point. */
  private static Form along(double direction, Feed feed, BranchForms forms) {
    double sign = forms.branch.from() == feed.parent ? 1 : -1;
    return forms
        .productRe()
        .times(Math.cos(direction))
        .plus(sign * Math.sin(direction), forms.productIm());
  }

  private boolean isFixed(int variable) {
    return program.lower(variable) == program.upper(variable);
  }
}
