package org.conifer.opf.internal.relax;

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

  private final ConeProgram program;
  private final Slacks slacks;
  private final double powerBase;
  private final int[] voltage;
  private final Affine row = new Affine();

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
    if (limits.angleRad().hasLow() || limits.angleRad().hasHigh()) {
      angle(feed, index, forms, limits.angleRad());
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

  /**
   * The wedge sin(angle - low) &gt;= 0, sin(high - angle) &gt;= 0, and with fixed voltages the
   * chord across it, which together give the hull of section III-E of the paper. Limits more than
   * 180 degrees apart have no convex form; of those, an end within 90 degrees is kept, which closes
   * the other end 180 degrees from it.
   */
  private void angle(Feed feed, int index, BranchForms forms, Interval limits) {
    Form re = forms.productRe();
    Form im = forms.productIm().times(forms.branch.from() == feed.parent ? 1 : -1);
    double low = limits.low();
    double high = limits.high();
    boolean convex = high - low <= Math.PI;
    double margin = START_MARGIN * Math.max(1e-3, Math.min(1, (high - low) / 2));
    if (convex || Math.abs(low) < Math.PI / 2) {
      feed.add(
          1,
          im.times(Math.cos(low)).plus(-Math.sin(low), re),
          slacks.add(1, Kind.ANGLE_MIN, index, row.reset(0)));
      program.addInequality(row, margin);
    }
    if (convex || Math.abs(high) < Math.PI / 2) {
      feed.add(
          1,
          re.times(Math.sin(high)).plus(-Math.cos(high), im),
          slacks.add(1, Kind.ANGLE_MAX, index, row.reset(0)));
      program.addInequality(row, margin);
    }
    boolean soft = slacks.isSoft(Kind.ANGLE_MIN, index) || slacks.isSoft(Kind.ANGLE_MAX, index);
    if (convex && !soft && low < high && isFixed(feed.a) && isFixed(feed.u)) {
      double product =
          Math.sqrt(
              forms.a.a()
                  * feed.aScale
                  * program.lower(feed.a)
                  * forms.u.u()
                  * feed.uScale
                  * program.lower(feed.u));
      double middle = (low + high) / 2;
      double half = (high - low) / 2;
      feed.add(
          1,
          re.times(Math.cos(middle)).plus(Math.sin(middle), im),
          row.reset(-product * Math.cos(half)));
      program.addInequality(row, margin * margin);
    }
  }

  private boolean isFixed(int variable) {
    return program.lower(variable) == program.upper(variable);
  }
}
