package org.conifer.diagram.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Element;
import org.conifer.model.internal.ElementId;
import org.conifer.report.internal.BusResult;
import org.conifer.report.internal.Figures;
import org.conifer.report.internal.Results;

/**
 * The colour of each element. Values fall into a few classes between round numbers. The classes'
 * colours follow the viridis scale, whose lightness changes steadily, so they keep their order for
 * every kind of colour vision and in grey. The strongest stands for the lowest voltage or margin,
 * and the highest price or loading.
 */
public final class Colours {
  /** From calm to stressed: ever darker on light paper, ever lighter on dark. */
  static final List<Ink> RAMP =
      List.of(
          new Ink(0xd2c41b, 0x6d4fa8),
          new Ink(0x58b556, 0x4a76b8),
          new Ink(0x1f968b, 0x2f9bab),
          new Ink(0x2d708e, 0x3dbc8a),
          new Ink(0x414487, 0x9ad94a),
          new Ink(0x440154, 0xfde725));

  private final Facts facts;
  private final Colouring colouring;
  private final Optional<Scale> scale;

  /**
   * The classes of a colouring.
   *
   * @param ticks their edges, rising
   * @param inks one for each class
   */
  public record Scale(String title, Ticks ticks, List<Ink> inks) {
    Ink inkOf(double value) {
      int index = (int) Math.floor((value - ticks.first()) / ticks.step() + 1e-6);
      return inks.get(Math.max(0, Math.min(inks.size() - 1, index)));
    }
  }

  public Colours(Facts facts, Colouring colouring) {
    this.facts = facts;
    this.colouring = colouring;
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    facts.analysis().feeder().getElements().forEach(element -> value(element).ifPresent(values));
    scale =
        values.getCount() == 0
            ? Optional.empty()
            : Optional.of(scale(values.getMin(), values.getMax()));
  }

  private Scale scale(double least, double greatest) {
    int most = RAMP.size();
    Ticks ticks =
        switch (colouring) {
          case LOADING -> Ticks.closelyCovering(0, Math.max(100, greatest - 0.01), most, 20);
          case ANGLE_MARGIN ->
              Ticks.closelyCovering(Math.max(-15, least), Math.max(0, greatest), most, 1);
          case PRICE -> Ticks.closelyCovering(least, greatest, most, isMoney() ? 0.01 : 1e-4);
          default -> Ticks.closelyCovering(least, greatest, most, 0.001);
        };
    boolean lowIsStress = colouring == Colouring.VOLTAGE || colouring == Colouring.ANGLE_MARGIN;
    List<Ink> inks = new ArrayList<>();
    for (int i = 0; i < ticks.steps(); i++) {
      int index = ticks.steps() == 1 ? 2 : Math.round(i * (most - 1f) / (ticks.steps() - 1));
      inks.add(RAMP.get(lowIsStress ? most - 1 - index : index));
    }
    String title =
        switch (colouring) {
          case PRICE -> isMoney() ? "Price, per MWh" : "Marginal loss, MW/MW";
          case LOADING -> "Loading, %";
          case ANGLE_MARGIN -> "Angle margin, degrees";
          default -> "Voltage, pu";
        };
    return new Scale(title, ticks, List.copyOf(inks));
  }

  private boolean isMoney() {
    return facts.current().map(Results::minimisesCost).orElse(true);
  }

  public Colouring colouring() {
    return colouring;
  }

  /** Empty if no element has a value to colour by. */
  public Optional<Scale> scale() {
    return scale;
  }

  /** The colour of an element's class, if it has a value. */
  public Optional<Ink> classOf(Element element) {
    OptionalDouble value = value(element);
    return value.isEmpty()
        ? Optional.empty()
        : scale.map(known -> known.inkOf(value.getAsDouble()));
  }

  /** The colour to draw an element in: that of its class, else plain, or faint if it is idle. */
  public Ink of(Element element) {
    return classOf(element)
        .orElse(facts.isIdle(element) ? Ink.FAINT : element instanceof Bus ? Ink.TEXT : Ink.MUTED);
  }

  /** The value that decides an element's colour, in a few characters; empty if it has none. */
  public String figure(Element element) {
    OptionalDouble known = value(element);
    double value = known.orElse(0);
    return known.isEmpty()
        ? ""
        : switch (colouring) {
          case PRICE -> Figures.fixed(value, isMoney() ? 2 : 4);
          case LOADING -> Figures.fixed(value, 0) + " %";
          case ANGLE_MARGIN -> Figures.fixed(value, 0) + "°";
          default -> Figures.fixed(value, 3);
        };
  }

  private OptionalDouble value(Element element) {
    double value = Double.NaN;
    if (element instanceof Bus && colouring.isOfBuses()) {
      Optional<BusResult> bus =
          facts.current().flatMap(results -> results.bus(ElementId.of(element)));
      value =
          bus.map(
                  known ->
                      colouring == Colouring.VOLTAGE
                          ? known.vmPu()
                          : known.pricePerMWh().orElse(Double.NaN))
              .orElse(Double.NaN);
    } else if (element instanceof Branch && colouring == Colouring.LOADING) {
      value =
          facts
              .current()
              .flatMap(results -> results.branch(ElementId.of(element)))
              .map(known -> 100 * known.loading().orElse(Double.NaN))
              .orElse(Double.NaN);
    } else if (element instanceof Branch branch && colouring == Colouring.ANGLE_MARGIN) {
      value = facts.angle(branch).map(line -> Math.toDegrees(line.marginRad())).orElse(Double.NaN);
    }
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
