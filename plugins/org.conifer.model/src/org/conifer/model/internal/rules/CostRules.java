package org.conifer.model.internal.rules;

import java.util.ArrayList;
import java.util.List;
import org.conifer.grid.Cost;
import org.conifer.model.feeder.CostPoint;
import org.conifer.model.feeder.FeederPackage;
import org.conifer.model.feeder.Load;
import org.conifer.model.feeder.PowerDevice;
import org.conifer.model.feeder.Quantity;
import org.conifer.model.internal.units.Amounts;
import org.conifer.model.internal.units.Dimension;
import org.conifer.model.internal.units.Properties;
import org.conifer.model.internal.units.Property;
import org.jspecify.annotations.Nullable;

/** Checks that costs are convex, and makes them functions of per-unit power. */
final class CostRules {
  /** How far, relatively, a slope may fall and still be the same slope after rounding. */
  private static final double ROUNDING = 1e-9;

  private static final List<Dimension> POWER = List.of(Dimension.ACTIVE_POWER);
  private static final List<Dimension> RATE = List.of(Dimension.COST_RATE);

  private final Findings findings;
  private final Values values;
  private final double baseMva;

  CostRules(Findings findings, Values values, double baseMva) {
    this.findings = findings;
    this.values = values;
    this.baseMva = baseMva;
  }

  Cost read(PowerDevice device) {
    org.conifer.model.feeder.Cost cost = device.getCost();
    if (cost == null) {
      return Cost.NONE;
    }
    Property property =
        Properties.of(device.eClass(), FeederPackage.Literals.POWER_DEVICE__COST).orElseThrow();
    if (cost.getPoints().isEmpty()) {
      return polynomial(device, property, cost.getTerms());
    }
    if (!cost.getTerms().isEmpty()) {
      return fail("bad-cost-curve", device, property, " has both terms and points; keep one kind");
    }
    return piecewise(device, property, cost.getPoints());
  }

  private Cost polynomial(PowerDevice device, Property property, List<Quantity> terms) {
    double constant = 0;
    double linear = 0;
    double quadratic = 0;
    for (Quantity term : terms) {
      Measure measure = measure(device, property, term, property.dimensions());
      if (measure == null) {
        return Cost.NONE;
      }
      double value = sign(device) * measure.value();
      switch (measure.dimension()) {
        case PRICE -> linear += value * baseMva;
        case PRICE_SLOPE -> quadratic += value * baseMva * baseMva;
        default -> constant += value;
      }
    }
    if (quadratic < 0) {
      return notConvex(
          device,
          property,
          device instanceof Load
              ? "make its quadratic term 0 or negative"
              : "make its quadratic term 0 or positive");
    }
    return new Cost.Polynomial(constant, linear, quadratic);
  }

  private Cost piecewise(PowerDevice device, Property property, List<CostPoint> corners) {
    List<Cost.Point> points = new ArrayList<>();
    for (CostPoint corner : corners) {
      if (corner.getP() == null || corner.getCost() == null) {
        return fail(
            "bad-cost-curve", device, property, " has half a point; give its cost and its power");
      }
      Measure p = measure(device, property, corner.getP(), POWER);
      Measure cost = measure(device, property, corner.getCost(), RATE);
      if (p == null || cost == null) {
        return Cost.NONE;
      }
      points.add(new Cost.Point(p.value() / baseMva, sign(device) * cost.value() + 0.0));
    }
    if (points.size() < 2) {
      return fail("bad-cost-curve", device, property, " has only one point; give two or more");
    }
    Cost.Piecewise curve = new Cost.Piecewise(points);
    for (int k = 0; k + 1 < points.size(); k++) {
      double slope = curve.slope(k);
      if (points.get(k + 1).p() <= points.get(k).p() || !Double.isFinite(slope)) {
        String at = Amounts.text(corners.get(k + 1).getP());
        return fail(
            "bad-cost-curve",
            device,
            property,
            " does not move on to a greater power at " + at + "; list its points by rising power");
      }
      if (k > 0 && curve.slope(k - 1) - slope > ROUNDING * Math.abs(slope)) {
        return notConvex(
            device, property, "straighten it at " + Amounts.text(corners.get(k).getP()));
      }
    }
    return curve;
  }

  private @Nullable Measure measure(
      PowerDevice device, Property property, Quantity quantity, List<Dimension> dimensions) {
    return values.measure(device, property, quantity, quantity.getUnit(), dimensions);
  }

  private static int sign(PowerDevice device) {
    return device instanceof Load ? -1 : 1;
  }

  private Cost notConvex(PowerDevice device, Property property, String remedy) {
    String trend =
        device instanceof Load
            ? " makes each further MW worth more than the last"
            : " makes each further MW cheaper than the last";
    return fail(
        "non-convex-cost", device, property, trend + ", so no optimum can be proven; " + remedy);
  }

  private Cost fail(String code, PowerDevice device, Property property, String problem) {
    findings.error(code, device, property.feature(), Values.named(device, property) + problem);
    return Cost.NONE;
  }
}
