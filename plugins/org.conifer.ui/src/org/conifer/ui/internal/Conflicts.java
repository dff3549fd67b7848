package org.conifer.ui.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.model.Diagnostic;
import org.conifer.model.Severity;
import org.conifer.model.feeder.Amount;
import org.conifer.model.feeder.FeederPackage.Literals;
import org.conifer.model.internal.units.Amounts;
import org.conifer.model.internal.units.Dimension;
import org.conifer.opf.Limit;
import org.conifer.report.internal.LimitResult;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Puts the limits that make a feeder infeasible at their places in its text. */
public final class Conflicts {
  public static final String CODE = "infeasible";

  private static final int DIGITS = 4;

  private Conflicts() {}

  /**
   * The conflicts of a solution. If the text has changed since, they stay as warnings on the
   * elements that are left, so that the user can work through them.
   */
  static List<Diagnostic> in(Snapshot snapshot, Solution solution) {
    boolean fresh = snapshot.text().equals(solution.snapshot().text());
    return solution.results().conflicts().stream()
        .flatMap(conflict -> diagnostic(snapshot, conflict, fresh).stream())
        .toList();
  }

  private static Optional<Diagnostic> diagnostic(
      Snapshot snapshot, LimitResult conflict, boolean fresh) {
    return snapshot
        .element(conflict.element())
        .map(
            element ->
                new Diagnostic(
                    conflict.alternative()
                        ? Severity.INFO
                        : fresh ? Severity.ERROR : Severity.WARNING,
                    CODE,
                    (fresh ? "Infeasible. " : "Infeasible at the last solve. ")
                        + conflict.sentence(),
                    snapshot.file().locator().locate(element, property(conflict.kind()))));
  }

  /**
   * The text of the conflict's property with the limit moved to what would do, rounded outwards.
   * Empty if no such value is known, and for angles and ratios.
   */
  public static Optional<String> neededValue(Solution solution, LimitResult conflict) {
    Network network = solution.results().network();
    int index =
        solution
            .snapshot()
            .analysis()
            .indexOf(solution.snapshot().element(conflict.element()).orElse(null));
    if (conflict.reached().isEmpty() || index < 0) {
      return Optional.empty();
    }
    RoundingMode outwards = conflict.kind().isLower() ? RoundingMode.FLOOR : RoundingMode.CEILING;
    double needed =
        BigDecimal.valueOf(conflict.reached().getAsDouble())
            .round(new MathContext(DIGITS, outwards))
            .doubleValue();
    Optional<Amount> value =
        switch (conflict.kind()) {
          case VOLTAGE_MIN, VOLTAGE_MAX -> {
            Interval range = widened(network.buses().get(index).voltage(), 1, conflict, needed);
            yield Optional.of(Amounts.between(range.low(), range.high(), conflict.unit()));
          }
          case P_MIN, P_MAX ->
              Optional.of(
                  power(
                      widened(
                          network.devices().get(index).p(), network.baseMva(), conflict, needed),
                      Dimension.ACTIVE_POWER));
          case Q_MIN, Q_MAX ->
              Optional.of(
                  power(
                      widened(
                          network.devices().get(index).q(), network.baseMva(), conflict, needed),
                      Dimension.REACTIVE_POWER));
          case CURRENT, APPARENT_POWER, ACTIVE_POWER, LOSS ->
              Optional.of(Amounts.quantity(needed, conflict.unit()));
          case ANGLE_MIN, ANGLE_MAX, RATIO_MIN, RATIO_MAX -> Optional.empty();
        };
    return value.map(Amounts::text);
  }

  private static Interval widened(
      Interval perUnit, double base, LimitResult conflict, double needed) {
    return conflict.kind().isLower()
        ? new Interval(needed, Amounts.tidy(perUnit.high() * base))
        : new Interval(Amounts.tidy(perUnit.low() * base), needed);
  }

  private static Amount power(Interval mega, Dimension dimension) {
    return Amounts.powerRange(mega.low(), mega.high(), dimension);
  }

  /** The property that states a kind of limit. */
  public static EStructuralFeature property(Limit.Kind kind) {
    return switch (kind) {
      case VOLTAGE_MIN, VOLTAGE_MAX -> Literals.BUS__VOLTAGE;
      case P_MIN, P_MAX -> Literals.DEVICE__P;
      case Q_MIN, Q_MAX -> Literals.DEVICE__Q;
      case CURRENT -> Literals.BRANCH__AMPACITY;
      case APPARENT_POWER -> Literals.BRANCH__RATING;
      case ACTIVE_POWER -> Literals.BRANCH__FLOW;
      case LOSS -> Literals.BRANCH__LOSS;
      case ANGLE_MIN, ANGLE_MAX -> Literals.BRANCH__ANGLE;
      case RATIO_MIN, RATIO_MAX -> Literals.TRANSFORMER__RATIO;
    };
  }
}
