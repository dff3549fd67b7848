package org.conifer.diagram.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.conifer.diagram.internal.layout.DevicePlace;
import org.conifer.diagram.internal.layout.Metrics;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Font;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.diagram.internal.scene.Shape;
import org.conifer.diagram.internal.scene.Shape.Anchor;
import org.conifer.diagram.internal.scene.Style;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Device;
import org.conifer.report.internal.Results;

/**
 * A diagram at one scale, in pixels per point. Text that would be too small to read gives way to
 * captions of a fixed size, for as many buses as have room; further out the symbols go too.
 */
public final class View {
  /** The least scale at which whole labels are drawn. */
  public static final double LABELS_FROM = 0.75;

  private static final double POWERS_FROM = 0.45;
  private static final double SYMBOLS_FROM = 0.25;
  private static final double CAPTIONS_FROM = 0.09;
  private static final double LEADS_FROM = 0.06;
  private static final double CAPTION_PIXELS = 10;
  private static final double FIGURE_PIXELS = 9;
  private static final double WIDEST_CAPTION_PIXELS = 110;

  private final OneLine diagram;
  private final double scale;
  private final List<Caption> captions = new ArrayList<>();

  private record Caption(Box box, List<Shape> shapes) {}

  public View(OneLine diagram, double scale) {
    this.diagram = diagram;
    this.scale = scale;
    if (!showsLabels()) {
      chooseCaptions();
    }
  }

  public OneLine diagram() {
    return diagram;
  }

  public double scale() {
    return scale;
  }

  public boolean showsLabels() {
    return scale >= LABELS_FROM;
  }

  /** The shapes that can be seen in a part of the diagram, in the order of painting. */
  public List<Shape> shapesIn(Box window) {
    Box near = window.grown(8 / Math.min(1, scale));
    List<Shape> halos = new ArrayList<>();
    List<Shape> shapes = new ArrayList<>();
    for (Figure figure : diagram.figures()) {
      if (figure.bounds().overlaps(near)
          && (scale >= LEADS_FROM || !(figure.element() instanceof Device))) {
        if (!figure.label().marks().isEmpty()) {
          diagram.halo(figure, scale).ifPresent(halos::add);
        }
        shapes.add(spine(figure));
        if (scale >= SYMBOLS_FROM) {
          shapes.addAll(figure.symbol());
        }
        if (showsLabels()) {
          shapes.addAll(figure.text());
        }
      }
    }
    halos.addAll(shapes);
    captions.stream()
        .filter(caption -> caption.box().overlaps(near))
        .forEach(caption -> halos.addAll(caption.shapes()));
    return halos;
  }

  /** Busbars stay thicker than wires, and thick enough to show their colour. */
  private Shape spine(Figure figure) {
    Shape.Path spine = figure.spine();
    double least = (scale >= SYMBOLS_FROM ? 3 : 2) / scale;
    Ink ink = spine.style().stroke();
    return figure.element() instanceof Bus
            && ink != null
            && spine.style().width() < least
            && scale >= LEADS_FROM / 3
        ? Shape.polyline(spine.points(), Style.stroke(ink, least))
        : spine;
  }

  /** The choice is made for the whole diagram, so that captions stay put while it is panned. */
  private void chooseCaptions() {
    Map<Point, List<Box>> taken = new HashMap<>();
    for (Figure figure : diagram.figures()) {
      List<Mark> marks =
          scale >= POWERS_FROM ? figure.label().marks() : diagram.strikingMarks(figure);
      if (!marks.isEmpty() && !(figure.element() instanceof Bus && scale >= CAPTIONS_FROM)) {
        Point at = new Point(figure.labelBox().x() + 6 / scale, figure.labelBox().centre().y());
        offer(mark(marks.get(0), at), taken);
      }
    }
    for (boolean marked : new boolean[] {true, false}) {
      for (Figure figure : scale >= CAPTIONS_FROM ? diagram.figures() : List.<Figure>of()) {
        if (figure.element() instanceof Bus && figure.label().marks().isEmpty() != marked) {
          offer(caption(figure), taken);
        }
      }
    }
    if (scale >= POWERS_FROM) {
      choosePowers(taken);
    }
  }

  private void choosePowers(Map<Point, List<Box>> taken) {
    for (DevicePlace device : diagram.layout().devices()) {
      tilesOf(device.symbol(), taken).forEach(boxes -> boxes.add(device.symbol()));
    }
    for (Figure figure : diagram.figures()) {
      String value = figure.element() instanceof Bus ? "" : chiefFigure(figure);
      Font font = Font.plain(FIGURE_PIXELS / scale);
      Box room = figure.labelBox();
      double x = room.x() + (figure.label().marks().isEmpty() ? 0 : 14 / scale);
      if (!value.isEmpty() && font.width(value) <= room.width() + 2 * Metrics.GRID) {
        double y = room.centre().y() + 0.2 * font.size();
        offer(List.of(Shape.text(value, x, y, Anchor.START, font, figure.label().ink())), taken);
      }
    }
  }

  /** What a branch is coloured by; else the active power of a branch or device, once solved. */
  private String chiefFigure(Figure figure) {
    String value = diagram.colours().figure(figure.element());
    List<String> figures = figure.label().figures();
    boolean solved = diagram.facts().current().filter(Results::hasPoint).isPresent();
    return !value.isEmpty() || !solved || figures.isEmpty()
        ? value
        : figures.get(0).replaceFirst("( · | max| min).*", "");
  }

  /** A bus's name, its gravest mark and, if they fit beside the name, its figure. */
  private List<Shape> caption(Figure figure) {
    Font bold =
        Font.bold((scale >= 2 * CAPTIONS_FROM ? CAPTION_PIXELS : CAPTION_PIXELS - 2) / scale);
    Font plain = Font.plain(FIGURE_PIXELS / scale);
    Box room = figure.labelBox().moved(Math.max(0, 2.5 / scale - 13), 0);
    double baseline = room.bottom() - Math.max(0.2 * bold.size(), 2 / scale - 5);
    String name = bold.shorten(figure.label().name(), WIDEST_CAPTION_PIXELS / scale);
    List<Shape> shapes = new ArrayList<>();
    shapes.add(Shape.text(name, room.x(), baseline, Anchor.START, bold, Ink.TEXT));
    double x = room.x() + bold.width(name) + 4 / scale;
    if (!figure.label().marks().isEmpty()) {
      shapes.addAll(
          mark(
              figure.label().marks().get(0),
              new Point(x + 5 / scale, baseline - 0.35 * bold.size())));
      x += 13 / scale;
    }
    String value = diagram.colours().figure(figure.element());
    if (!value.isEmpty() && x + plain.width(value) <= room.right() + 10) {
      shapes.add(Shape.text(value, x, baseline, Anchor.START, plain, Ink.BLUE));
    }
    return shapes;
  }

  private List<Shape> mark(Mark mark, Point centre) {
    return Symbols.mark(mark, new Point(0, 0)).stream()
        .map(shape -> shape.scaled(1 / scale).moved(centre.x(), centre.y()))
        .toList();
  }

  /** Keeps a caption unless an earlier one is in its way. */
  private void offer(List<Shape> shapes, Map<Point, List<Box>> taken) {
    Box box = new Shape.Group("", shapes).bounds();
    List<List<Box>> tiles = tilesOf(box, taken);
    Box padded = new Box(box.x() - 1 / scale, box.y(), box.width() + 2 / scale, box.height());
    if (tiles.stream().flatMap(List::stream).noneMatch(padded::overlaps)) {
      tiles.forEach(boxes -> boxes.add(box));
      captions.add(new Caption(box, shapes));
    }
  }

  /** What is taken in each tile that a box touches; no caption is wider than a tile. */
  private List<List<Box>> tilesOf(Box box, Map<Point, List<Box>> taken) {
    double tile = 2 * WIDEST_CAPTION_PIXELS / scale;
    List<List<Box>> tiles = new ArrayList<>();
    for (Point corner : box.corners()) {
      Point key =
          new Point(Math.floor(corner.x() / tile) + 0.0, Math.floor(corner.y() / tile) + 0.0);
      tiles.add(taken.computeIfAbsent(key, unused -> new ArrayList<>()));
    }
    return tiles;
  }
}
