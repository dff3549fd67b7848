package org.conifer.diagram.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.conifer.diagram.internal.layout.Layout;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.diagram.internal.scene.Scene;
import org.conifer.diagram.internal.scene.Shape;
import org.conifer.diagram.internal.scene.Style;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.internal.Analysis;
import org.conifer.model.internal.ElementId;
import org.conifer.report.internal.Results;

/** The one-line diagram of a feeder, with its findings and results. It is immutable. */
public final class OneLine {
  private static final int MOST_STRIKING = 100;
  private static final int MOST_TOOLTIPS = 50_000;
  private static final double MARGIN = 20;
  private static final double NARROWEST_PAGE = 440;
  private static final double WIDEST_TEXT = 900;
  private static final double WIDEST_PAGE_AT_A_GLANCE = 1100;

  private final Layout layout;
  private final Facts facts;
  private final Labels labels;
  private final Colours colours;
  private final List<Figure> figures = new ArrayList<>();
  private final Map<ElementId, Figure> byId = new HashMap<>();
  private final Map<Mark, Integer> marks = new EnumMap<>(Mark.class);

  /** The layout must be that of the feeder that the facts are about. */
  public OneLine(Layout layout, Facts facts, Colouring colouring) {
    this.layout = layout;
    this.facts = facts;
    labels = new Labels(facts);
    colours = new Colours(facts, colouring);
    Draughtsman draughtsman = new Draughtsman(facts, labels, colours);
    layout.branches().forEach(place -> figures.add(draughtsman.draw(place)));
    layout.devices().forEach(place -> figures.add(draughtsman.draw(place)));
    layout.buses().forEach(place -> figures.add(draughtsman.draw(place)));
    for (Figure figure : figures) {
      byId.putIfAbsent(figure.id(), figure);
      figure.label().marks().forEach(mark -> marks.merge(mark, 1, Integer::sum));
    }
  }

  /** The whole page for a feeder and its analysis: title, verdict, legend and diagram. */
  public static Scene scene(
      Feeder feeder, Analysis analysis, Optional<Results> results, Colouring colouring) {
    return new OneLine(Layout.of(feeder), new Facts(analysis, results, false), colouring).scene();
  }

  /** The whole page: title, verdict and legend above the diagram. */
  public Scene scene() {
    Box drawing = layout.bounds();
    double width = Math.max(NARROWEST_PAGE, drawing.width());
    // The heading of a large page grows with it, to be read while all of the page is in sight.
    double enlarged = Math.max(1, width / WIDEST_PAGE_AT_A_GLANCE);
    double textWidth = Math.min(width, WIDEST_TEXT);
    String name = Objects.requireNonNullElse(facts.analysis().feeder().getName(), "");
    List<Shape> heading = new ArrayList<>();
    double height = 0;
    for (Panel panel :
        List.of(
            Panel.title(name, textWidth),
            Verdicts.of(this).panel(textWidth),
            Legend.of(this, textWidth))) {
      double top = height;
      panel.shapes().forEach(shape -> heading.add(shape.moved(0, top)));
      height += panel.height() > 0 ? panel.height() + 10 : 0;
    }
    double left = drawing.centre().x() - width / 2;
    double top = drawing.y() - (height + 10) * enlarged;
    List<Shape> shapes = new ArrayList<>();
    heading.forEach(shape -> shapes.add(shape.scaled(enlarged).moved(left, top)));
    figures.forEach(figure -> halo(figure, 1).ifPresent(shapes::add));
    for (Figure figure : figures) {
      List<Shape> parts = new ArrayList<>();
      parts.add(figure.spine());
      parts.addAll(figure.symbol());
      parts.addAll(figure.text());
      List<String> tooltip =
          figures.size() <= MOST_TOOLTIPS ? labels.tooltip(figure.element()) : List.of();
      shapes.add(new Shape.Group(String.join("\n", tooltip), parts));
    }
    Box page = new Box(left, top, width, drawing.bottom() - top).grown(MARGIN * enlarged);
    return new Scene(
        name.isEmpty() ? "One-line diagram" : "One-line diagram of " + name, page, shapes);
  }

  /**
   * A figure's marks, but for those so common that pointing them out from afar would hide the
   * colours.
   */
  List<Mark> strikingMarks(Figure figure) {
    return figure.label().marks().stream()
        .filter(mark -> colours.scale().isEmpty() || marks.getOrDefault(mark, 0) <= MOST_STRIKING)
        .toList();
  }

  /** The wash behind a figure with a grave mark, at a scale in pixels per point. */
  Optional<Shape> halo(Figure figure, double scale) {
    return strikingMarks(figure).stream()
        .filter(Mark::hasHalo)
        .findFirst()
        .map(mark -> mark == Mark.ANGLE_CONDITION ? Ink.ORANGE : mark.ink())
        .map(ink -> Style.stroke(ink.towards(Ink.PAPER, 0.68), Math.max(9, 8 / scale)))
        .map(style -> Shape.polyline(figure.spine().points(), style));
  }

  public Layout layout() {
    return layout;
  }

  public Facts facts() {
    return facts;
  }

  public Labels labels() {
    return labels;
  }

  public Colours colours() {
    return colours;
  }

  /** In the order of painting. */
  public List<Figure> figures() {
    return Collections.unmodifiableList(figures);
  }

  public Optional<Figure> figure(ElementId id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** The kinds of mark that appear. */
  public Set<Mark> marks() {
    return Collections.unmodifiableSet(marks.keySet());
  }

  /**
   * The figure nearest to a point, within a reach; busbars win ties.
   *
   * @param byLabel whether a point on a figure's label counts
   */
  public Optional<Figure> figureAt(Point point, double reach, boolean byLabel) {
    Figure nearest = null;
    double least = reach;
    Box near = Box.centred(point, 2 * reach, 2 * reach);
    for (Figure figure : figures) {
      if (figure.bounds().overlaps(near)) {
        boolean onLabel = byLabel && figure.textBounds().contains(point);
        double distance = onLabel ? 0 : figure.distanceTo(point);
        if (distance <= least) {
          nearest = figure;
          least = distance;
        }
      }
    }
    return Optional.ofNullable(nearest);
  }
}
