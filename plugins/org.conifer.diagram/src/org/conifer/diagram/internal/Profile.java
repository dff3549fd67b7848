package org.conifer.diagram.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Font;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.diagram.internal.scene.Scene;
import org.conifer.diagram.internal.scene.Shape;
import org.conifer.diagram.internal.scene.Shape.Anchor;
import org.conifer.diagram.internal.scene.Style;
import org.conifer.grid.Interval;
import org.conifer.model.internal.ElementId;
import org.conifer.report.internal.BusResult;
import org.conifer.report.internal.Results;

/**
 * A figure of each bus against its distance from the source, joined as the lines join the buses.
 */
final class Profile {
  private static final Font FONT = Font.plain(10);

  /** With more buses, the dots would hide the lines. */
  private static final int MOST_DOTS = 1500;

  /**
   * What is plotted.
   *
   * @param value NaN for a bus that has none
   * @param words a value with its unit
   * @param nearLimit limits further than this from every value are left off, not to flatten the
   *     plot
   */
  record Measure(
      String title,
      String axis,
      ToDoubleFunction<BusResult> value,
      DoubleFunction<String> words,
      Function<BusResult, Interval> limits,
      double leastStep,
      double nearLimit) {}

  private final Measure measure;
  private final List<BusResult> all;
  private final List<BusResult> live;
  private final Box plot;
  private final Ticks values;
  private final Ticks depths;
  private final double deepest;
  private final List<Shape> shapes = new ArrayList<>();
  private final List<Box> written = new ArrayList<>();

  private Profile(
      Measure measure, List<BusResult> all, List<BusResult> live, double width, double height) {
    this.measure = measure;
    this.all = all;
    this.live = live;
    plot = new Box(58, 20, Math.max(40, width - 78), Math.max(30, height - 58));
    DoubleSummaryStatistics range = live.stream().mapToDouble(measure.value()).summaryStatistics();
    double low = range.getMin() - measure.nearLimit();
    double high = range.getMax() + measure.nearLimit();
    for (BusResult bus : live) {
      for (double limit :
          new double[] {measure.limits().apply(bus).low(), measure.limits().apply(bus).high()}) {
        if (low <= limit && limit <= high) {
          range.accept(limit);
        }
      }
    }
    values =
        Ticks.covering(
            range.getMin(),
            range.getMax(),
            Math.max(2, (int) (plot.height() / 24)),
            measure.leastStep());
    deepest = Math.max(1, live.stream().mapToInt(BusResult::depth).max().orElse(1));
    depths = Ticks.covering(0, deepest, Math.max(2, (int) (plot.width() / 48)), 1);
  }

  /** The profile, with the path from the source to one bus picked out. */
  static Scene scene(
      Measure measure, Results results, Optional<ElementId> selected, double width, double height) {
    Box paper = new Box(0, 0, width, height);
    List<BusResult> live =
        results.buses().stream()
            .filter(bus -> Double.isFinite(measure.value().applyAsDouble(bus)))
            .toList();
    if (live.isEmpty()) {
      String why =
          results.hasPoint() ? "No bus has this figure." : "There is no operating point to show.";
      return new Scene(
          measure.title(),
          paper,
          List.of(Shape.text(why, width / 2, height / 2, Anchor.MIDDLE, FONT, Ink.MUTED)));
    }
    Profile profile = new Profile(measure, results.buses(), live, width, height);
    profile.drawAxes();
    profile.drawLimit("lower limit", bus -> measure.limits().apply(bus).low(), false);
    profile.drawLimit("upper limit", bus -> measure.limits().apply(bus).high(), true);
    profile.drawBuses();
    selected.flatMap(results::bus).filter(live::contains).ifPresent(profile::drawSelected);
    profile.name(
        live.stream().min(Comparator.comparingDouble(measure.value())).orElseThrow(), false);
    profile.name(
        live.stream().max(Comparator.comparingDouble(measure.value())).orElseThrow(), true);
    return new Scene(measure.title(), paper, profile.shapes);
  }

  private void drawAxes() {
    for (int i = 0; i <= values.steps(); i++) {
      double y = y(values.value(i));
      shapes.add(Shape.line(plot.x(), y, plot.right(), y, Style.stroke(Ink.GRID, 0.8)));
      write(Shape.text(values.text(i), plot.x() - 7, y + 3.5, Anchor.END, FONT, Ink.MUTED));
    }
    for (int i = 0; i <= depths.steps() && depths.value(i) <= deepest; i++) {
      double x = x(depths.value(i));
      shapes.add(Shape.line(x, plot.bottom(), x, plot.bottom() + 4, Style.stroke(Ink.FAINT, 0.8)));
      write(Shape.text(depths.text(i), x, plot.bottom() + 16, Anchor.MIDDLE, FONT, Ink.MUTED));
    }
    write(
        Shape.text(
            "Branches from the source",
            plot.centre().x(),
            plot.bottom() + 31,
            Anchor.MIDDLE,
            FONT,
            Ink.TEXT));
    write(
        Shape.text(measure.axis(), 14, plot.centre().y(), Anchor.MIDDLE, FONT, Ink.TEXT)
            .turnedUpwards());
  }

  /** Draws the median limit across the plot, and any other as a dash at its bus. */
  private void drawLimit(String name, ToDoubleFunction<BusResult> limitOf, boolean upper) {
    List<BusResult> limited =
        live.stream()
            .filter(bus -> !measure.limits().apply(bus).isFixed())
            .filter(
                bus -> plot.grown(0.5).contains(new Point(plot.x(), y(limitOf.applyAsDouble(bus)))))
            .sorted(Comparator.comparingDouble(limitOf))
            .toList();
    if (limited.isEmpty()) {
      return;
    }
    double usual = limitOf.applyAsDouble(limited.get(limited.size() / 2));
    double y = y(usual);
    Style style = Style.stroke(Ink.RED, 1);
    shapes.add(Shape.line(plot.x(), y, plot.right(), y, style.withDashes()));
    limited.stream()
        .filter(bus -> limitOf.applyAsDouble(bus) != usual)
        .map(bus -> new Point(x(bus.depth()), y(limitOf.applyAsDouble(bus))))
        .distinct()
        .forEach(at -> shapes.add(Shape.line(at.x() - 4, at.y(), at.x() + 4, at.y(), style)));
    write(
        upper
            ? Shape.text(name, plot.right(), y - 4, Anchor.END, FONT, Ink.RED)
            : Shape.text(name, plot.x() + 4, y - 4, Anchor.START, FONT, Ink.RED));
  }

  private void drawBuses() {
    Style line = Style.stroke(Ink.BLUE, live.size() > 200 ? 0.7 : 1.3);
    for (BusResult bus : live) {
      if (bus.parent() >= 0) {
        shapes.add(Shape.polyline(List.of(at(all.get(bus.parent())), at(bus)), line));
      }
    }
    double radius = live.size() > 200 ? 1.5 : 2.6;
    for (BusResult bus : live.size() <= MOST_DOTS ? live : List.<BusResult>of()) {
      shapes.add(
          new Shape.Group(
              describe(bus), List.of(Shape.circle(at(bus), radius, Style.fill(Ink.BLUE)))));
    }
  }

  private void drawSelected(BusResult selected) {
    List<Point> path = new ArrayList<>(List.of(at(selected)));
    for (int bus = selected.parent(); bus >= 0; bus = all.get(bus).parent()) {
      path.add(at(all.get(bus)));
    }
    shapes.add(Shape.polyline(path, Style.stroke(Ink.ORANGE, 2.4)));
    shapes.add(Shape.circle(at(selected), 4.5, Style.stroke(Ink.TEXT, 1.2).withFill(Ink.ORANGE)));
    name(selected, true);
  }

  /**
   * Names a bus on the preferred side of its dot, or the other, unless it is named or has no room.
   */
  private void name(BusResult bus, boolean above) {
    String text = describe(bus);
    if (shapes.stream()
        .anyMatch(shape -> shape instanceof Shape.Text other && other.text().equals(text))) {
      return;
    }
    double half = FONT.width(text) / 2;
    double x = Math.max(plot.x() + half, Math.min(plot.right() - half, at(bus).x()));
    for (boolean up : new boolean[] {above, !above}) {
      Shape.Text label =
          Shape.text(text, x, at(bus).y() + (up ? -8 : 15), Anchor.MIDDLE, FONT, Ink.TEXT);
      if ((up || label.bounds().bottom() <= plot.bottom())
          && written.stream().noneMatch(label.bounds()::overlaps)) {
        shapes.add(Shape.rectangle(label.bounds(), Style.fill(Ink.PAPER)));
        write(label);
        return;
      }
    }
  }

  private void write(Shape.Text text) {
    shapes.add(text);
    written.add(text.bounds());
  }

  private String describe(BusResult bus) {
    return FONT.shorten(bus.name(), 140)
        + ": "
        + measure.words().apply(measure.value().applyAsDouble(bus));
  }

  private Point at(BusResult bus) {
    return new Point(x(bus.depth()), y(measure.value().applyAsDouble(bus)));
  }

  private double x(double depth) {
    return plot.x() + plot.width() * depth / deepest;
  }

  private double y(double value) {
    return plot.bottom()
        - plot.height() * (value - values.first()) / (values.last() - values.first());
  }
}
