package org.conifer.diagram.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.conifer.model.feeder.Amount;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Device;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Line;
import org.conifer.model.feeder.PowerDevice;
import org.conifer.model.feeder.Quantity;
import org.conifer.model.feeder.Range;
import org.conifer.model.feeder.Regulator;
import org.conifer.model.feeder.Transformer;
import org.conifer.model.internal.units.Amounts;
import org.jspecify.annotations.Nullable;

/** The few values that say most about an element, rounded, in the file's own units. */
final class Nameplates {
  private static final int DIGITS = 4;

  private Nameplates() {}

  /** At most two lines for a device, and one for anything else. */
  static List<String> of(Element element) {
    if (element instanceof Device device) {
      return device.isOff()
          ? List.of("off")
          : firstTwo(text(device.getP()), text(device.getQ()), price(device));
    }
    String line =
        element instanceof Bus bus ? of(bus) : element instanceof Branch branch ? of(branch) : "";
    return line.isEmpty() ? List.of() : List.of(line);
  }

  private static String of(Bus bus) {
    return joined(text(bus.getBaseVoltage()), text(bus.getVoltage()));
  }

  private static String of(Branch branch) {
    if (branch.isOpen()) {
      return "open";
    }
    if (branch instanceof Regulator regulator) {
      return regulator.getRatio() == null ? "" : "ratio " + text(regulator.getRatio());
    }
    if (branch instanceof Line line && line.getLength() != null) {
      String conductor = line.getConductor() == null ? "" : Labels.name(line.getConductor());
      return joined(
          text(line.getLength()), conductor, text(line.getRating()), text(line.getAmpacity()));
    }
    String limit = joined(text(branch.getRating()), text(branch.getAmpacity()));
    if (branch instanceof Transformer && !limit.isEmpty()) {
      return joined(limit, branch.getX() == null ? "" : "x " + text(branch.getX()));
    }
    return branch.getR() instanceof Quantity r && branch.getX() instanceof Quantity x
        ? impedance(r, x)
        : limit;
  }

  private static String impedance(Quantity r, Quantity x) {
    String unit = unit(x).replace("ohm", "Ω");
    String real = Amounts.number(r.getValue(), 3) + (unit(r).equals(unit(x)) ? "" : unit(r));
    return real
        + (x.getValue() < 0 ? " - j" : " + j")
        + Amounts.number(Math.abs(x.getValue()), 3)
        + unit;
  }

  private static String price(Device device) {
    return device instanceof PowerDevice priced
            && priced.getCost() != null
            && priced.getCost().getTerms().size() == 1
        ? text(priced.getCost().getTerms().get(0))
        : "";
  }

  private static String text(@Nullable Amount amount) {
    if (amount instanceof Range range) {
      return text(range.getLow()) + ".." + text(range.getHigh());
    }
    return amount instanceof Quantity quantity
        ? Amounts.number(quantity.getValue(), DIGITS) + unit(quantity)
        : "";
  }

  private static String unit(Quantity quantity) {
    return quantity.getUnit() == null || quantity.getUnit().isEmpty()
        ? ""
        : " " + quantity.getUnit();
  }

  private static List<String> firstTwo(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).limit(2).toList();
  }

  private static String joined(String... parts) {
    return firstTwo(parts).stream().collect(Collectors.joining(Labels.BETWEEN));
  }
}
