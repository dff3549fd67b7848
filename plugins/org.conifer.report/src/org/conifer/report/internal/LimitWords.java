package org.conifer.report.internal;

import java.util.OptionalDouble;
import java.util.function.Function;
import org.conifer.grid.Device;
import org.conifer.grid.Network;
import org.conifer.grid.OperatingPoint;
import org.conifer.opf.Conflict;
import org.conifer.opf.Limit;

/** Puts limits that bind, are passed or cannot be met into the user's terms. */
final class LimitWords {
  private final Network network;
  private final Function<Limit, LimitUnit> written;

  /** Words for a network whose file states each limit in the unit that {@code written} gives. */
  LimitWords(Network network, Function<Limit, LimitUnit> written) {
    this.network = network;
    this.written = written;
  }

  LimitResult binding(Limit limit) {
    double given = LimitReadings.given(network, limit);
    String sentence =
        Names.subject(network, limit)
            + " is at its "
            + noun(limit.kind())
            + " of "
            + written.apply(limit).given(given)
            + ".";
    return result(
        limit, given, OptionalDouble.of(given), false, "at " + tag(limit.kind()), sentence);
  }

  LimitResult passed(Limit limit, OperatingPoint point) {
    double given = LimitReadings.given(network, limit);
    double reached = LimitReadings.reached(network, point, limit);
    LimitUnit unit = written.apply(limit);
    String side = limit.kind().isLower() ? "below " : "above ";
    String sentence =
        Names.subject(network, limit)
            + " is at "
            + unit.beyond(reached, given)
            + ", "
            + side
            + "its "
            + noun(limit.kind())
            + " of "
            + unit.given(given)
            + ".";
    return result(
        limit, given, OptionalDouble.of(reached), false, side + tag(limit.kind()), sentence);
  }

  LimitResult conflict(Conflict conflict, boolean beyondCapacity) {
    Limit limit = conflict.limit();
    LimitUnit unit = written.apply(limit);
    String subject = Names.subject(network, limit);
    String given = unit.given(conflict.value());
    if (conflict.needed().isEmpty()) {
      String sentence =
          subject + " cannot keep to its " + noun(limit.kind()) + " of " + given + ".";
      String label = "cannot meet " + tag(limit.kind());
      return result(
          limit, conflict.value(), conflict.needed(), conflict.alternative(), label, sentence);
    }
    double needed = conflict.needed().getAsDouble();
    boolean isReach =
        limit.kind().owner() == Limit.Owner.BUS
            || (limit.kind().owner() == Limit.Owner.DEVICE && limit.kind().isLower());
    String figure =
        isReach ? unit.atBest(needed, conflict.value()) : unit.beyond(needed, conflict.value());
    String enough = unit.admitting(needed, conflict.value(), limit.kind().isLower());
    if (conflict.alternative()) {
      String sentence =
          (limit.kind().isLower() ? "Or lower the " : "Or raise the ")
              + noun(limit.kind())
              + " of "
              + Character.toLowerCase(subject.charAt(0))
              + subject.substring(1)
              + " from "
              + given
              + " to "
              + enough
              + ".";
      String label = "or " + tag(limit.kind()) + " " + enough;
      return result(limit, conflict.value(), conflict.needed(), true, label, sentence);
    }
    String sentence =
        beyondCapacity && limit.kind().owner() == Limit.Owner.DEVICE
            ? subject + " asks for " + given + "; the lines can carry " + enough + " for it."
            : subject
                + " "
                + shortfall(limit, figure)
                + "; its limit is "
                + given
                + (figure.equals(enough) ? "." : " (" + enough + " would do).");
    String label = tag(limit.kind()) + " needs " + enough;
    return result(
        limit, conflict.value(), conflict.needed(), conflict.alternative(), label, sentence);
  }

  private String shortfall(Limit limit, String figure) {
    return switch (limit.kind()) {
      case VOLTAGE_MIN -> "cannot get above " + figure;
      case VOLTAGE_MAX -> "cannot get below " + figure;
      case P_MIN, Q_MIN -> "cannot " + verb(limit) + " more than " + figure;
      case P_MAX, Q_MAX -> "has to " + verb(limit) + " " + figure;
      case CURRENT, APPARENT_POWER, ACTIVE_POWER -> "has to carry " + figure;
      case LOSS -> "has to lose " + figure;
      case ANGLE_MIN, ANGLE_MAX -> "needs an angle of " + figure;
      case RATIO_MIN, RATIO_MAX -> "needs a ratio of " + figure;
    };
  }

  private String verb(Limit limit) {
    return network.devices().get(limit.index()).kind() == Device.Kind.LOAD ? "draw" : "give";
  }

  private LimitResult result(
      Limit limit,
      double given,
      OptionalDouble reached,
      boolean alternative,
      String label,
      String sentence) {
    LimitUnit unit = LimitUnit.standard(network, limit);
    return new LimitResult(
        Names.id(network, limit),
        limit.kind(),
        unit.asGiven(given),
        reached.isPresent() ? OptionalDouble.of(reached.getAsDouble() * unit.perUnit()) : reached,
        alternative,
        unit.symbol(),
        label,
        sentence);
  }

  private static String noun(Limit.Kind kind) {
    return switch (kind) {
      case VOLTAGE_MIN -> "lower voltage limit";
      case VOLTAGE_MAX -> "upper voltage limit";
      case P_MIN -> "minimum";
      case P_MAX -> "maximum";
      case Q_MIN -> "reactive minimum";
      case Q_MAX -> "reactive maximum";
      case CURRENT -> "ampacity";
      case APPARENT_POWER -> "rating";
      case ACTIVE_POWER -> "flow limit";
      case LOSS -> "loss limit";
      case ANGLE_MIN -> "lower angle limit";
      case ANGLE_MAX -> "upper angle limit";
      case RATIO_MIN -> "lowest ratio";
      case RATIO_MAX -> "highest ratio";
    };
  }

  private static String tag(Limit.Kind kind) {
    return switch (kind) {
      case VOLTAGE_MIN -> "min voltage";
      case VOLTAGE_MAX -> "max voltage";
      case P_MIN -> "min p";
      case P_MAX -> "max p";
      case Q_MIN -> "min q";
      case Q_MAX -> "max q";
      case ANGLE_MIN -> "min angle";
      case ANGLE_MAX -> "max angle";
      case RATIO_MIN -> "min ratio";
      case RATIO_MAX -> "max ratio";
      case CURRENT, APPARENT_POWER, ACTIVE_POWER, LOSS -> noun(kind);
    };
  }
}
