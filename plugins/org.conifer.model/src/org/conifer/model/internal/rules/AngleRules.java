package org.conifer.model.internal.rules;

import static org.conifer.model.internal.rules.Findings.subject;

import org.conifer.grid.Interval;
import org.conifer.grid.Network;
import org.conifer.grid.internal.AngleCondition;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.FeederPackage;
import org.conifer.model.internal.Finding;
import org.conifer.model.internal.Finding.Fix;
import org.conifer.model.internal.units.Amounts;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Warns of each branch that fails the angle condition. */
public final class AngleRules {
  private static final FeederPackage MODEL = FeederPackage.eINSTANCE;

  /** The share of the critical angle that a quick fix allows; rounding keeps it below the whole. */
  private static final double SAFE_SHARE = 0.9;

  private AngleRules() {}

  public static void check(
      Network network, AngleCondition condition, Inventory inventory, Findings findings) {
    for (int index : condition.failing()) {
      if (!findings.skips(Finding.ANGLE_CONDITION)) {
        Interval stated = network.branches().get(index).limits().angleRad();
        report(inventory.branch(index), condition.line(index), stated, findings);
      }
    }
  }

  private static void report(
      Branch branch, AngleCondition.Line line, Interval stated, Findings findings) {
    String critical = "its critical angle of " + degrees(line.criticalRad());
    double limit = Math.max(Math.abs(line.minRad()), Math.abs(line.maxRad()));
    String problem =
        line.limitedBy() == AngleCondition.Cause.NOTHING
            ? "nothing limits its angle to less than " + critical
            : "its angle may reach "
                + degrees(limit)
                + ", set by "
                + line.limitedBy().phrase()
                + ", which is not inside "
                + critical;
    String range = safeRange(line.criticalRad(), stated);
    String remedy =
        line.criticalRad() == 0
            ? "give it its reactance"
            : range == null
                ? "tighten its limits"
                : "tighten its limits, as with 'angle " + range + "'";
    findings.warning(
        Finding.ANGLE_CONDITION,
        branch,
        featureOf(branch, line.limitedBy()),
        subject(branch)
            + " fails the angle condition: "
            + problem
            + ". Answers are still checked; to meet the condition, "
            + remedy,
        range == null
            ? new Fix[0]
            : new Fix[] {
              new Fix("Limit the angle to " + range, branch, MODEL.getBranch_Angle(), range)
            });
  }

  /** The stated limits cut down to inside the critical angles, if any angle is left. */
  private static @Nullable String safeRange(double criticalRad, Interval stated) {
    double most = Amounts.round(SAFE_SHARE * Math.toDegrees(criticalRad), 2);
    double low = Math.max(-most, Amounts.tidy(Math.toDegrees(stated.low())));
    double high = Math.min(most, Amounts.tidy(Math.toDegrees(stated.high())));
    return low < high ? Amounts.text(Amounts.range(low, high, "deg")) : null;
  }

  private static @Nullable EStructuralFeature featureOf(Branch branch, AngleCondition.Cause cause) {
    EStructuralFeature feature =
        switch (cause) {
          case STATED_ANGLE -> MODEL.getBranch_Angle();
          case CURRENT -> MODEL.getBranch_Ampacity();
          case APPARENT_POWER -> MODEL.getBranch_Rating();
          case ACTIVE_POWER -> MODEL.getBranch_Flow();
          case LOSS -> MODEL.getBranch_Loss();
          default -> null;
        };
    return feature != null && branch.eIsSet(feature) ? feature : null;
  }

  private static String degrees(double radians) {
    return Amounts.number(Math.toDegrees(radians), 3) + " deg";
  }
}
