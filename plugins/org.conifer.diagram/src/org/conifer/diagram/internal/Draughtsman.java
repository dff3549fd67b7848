package org.conifer.diagram.internal;

import java.util.ArrayList;
import java.util.List;
import org.conifer.diagram.internal.layout.BranchPlace;
import org.conifer.diagram.internal.layout.BusPlace;
import org.conifer.diagram.internal.layout.DevicePlace;
import org.conifer.diagram.internal.layout.Metrics;
import org.conifer.diagram.internal.layout.Side;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Font;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.diagram.internal.scene.Shape;
import org.conifer.diagram.internal.scene.Shape.Anchor;
import org.conifer.diagram.internal.scene.Style;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Device;
import org.conifer.model.feeder.Element;

/** Turns an element's place, label and colour into its figure. */
final class Draughtsman {
  private static final double WIRE = 1.5;
  private static final double COLOURED_WIRE = 3;
  private static final double SMALLEST_TEXT = 7.5;

  private final Facts facts;
  private final Labels labels;
  private final Colours colours;

  Draughtsman(Facts facts, Labels labels, Colours colours) {
    this.facts = facts;
    this.labels = labels;
    this.colours = colours;
  }

  Figure draw(BusPlace place) {
    double y = place.anchor().y();
    Style style = Style.stroke(colours.of(place.bus()), Metrics.BAR_THICKNESS);
    Shape.Path bar = Shape.line(place.bar().x(), y, place.bar().right(), y, style);
    Label label = labels.of(place.bus());
    Box room = place.label();
    // A name alone sits on its busbar.
    double drop = label.figures().isEmpty() ? Metrics.FIGURES.height() : 0;
    List<Shape> text = write(place.bus(), label, Metrics.BUS_NAME, room.moved(0, drop));
    return figure(place.bus(), label, bar, List.of(), text, room, place.anchor().plus(15, 0));
  }

  Figure draw(BranchPlace place) {
    Branch branch = place.branch();
    Ink ink = colours.of(branch);
    double width = colours.classOf(branch).isPresent() ? COLOURED_WIRE : WIRE;
    Ink wireInk = ink;
    if (!facts.isIdle(branch) && colours.classOf(place.bus()).isPresent()) {
      wireInk = colours.of(place.bus());
      width = 2;
    }
    Style style = Style.stroke(wireInk, width);
    Shape.Path wire = Shape.polyline(place.route(), branch.isOpen() ? style.withDashes() : style);
    Ink symbolInk = facts.isIdle(branch) ? Ink.MUTED : Ink.TEXT;
    List<Shape> symbol =
        new ArrayList<>(
            Symbols.branch(
                branch.eClass(), branch.isOpen(), place.symbol(), place.heading(), symbolInk));
    int direction = labels.direction(branch);
    if (direction != 0) {
      Side heading = direction > 0 ? place.heading() : place.heading().opposite();
      symbol.addAll(Symbols.arrow(place.arrow(), heading, facts.isStale() ? Ink.FAINT : Ink.TEXT));
    }
    Label label = labels.of(branch);
    Box room = place.label();
    double spare = label.figures().isEmpty() ? Metrics.FIGURES.height() : 0;
    boolean level = place.heading().isHorizontal();
    List<Shape> text = write(branch, label, Metrics.NAME, room.moved(0, level ? spare : spare / 2));
    if (level) {
      // As nearly centred on the symbol as the room allows.
      double slack = room.right() - new Shape.Group("", text).bounds().right();
      double shift =
          Math.max(0, Math.min(slack, place.symbol().x() - room.centre().x() + slack / 2));
      text = text.stream().map(shape -> shape.moved(shift, 0)).toList();
    }
    return figure(branch, label, wire, symbol, text, room, place.symbol());
  }

  Figure draw(DevicePlace place) {
    Device device = place.device();
    Ink ink = facts.isIdle(device) ? Ink.FAINT : Ink.TEXT;
    Shape.Path lead = Shape.polyline(List.of(place.tap(), place.centre()), Style.stroke(ink, 1.2));
    Label label = labels.of(device);
    double drop = (2 - label.figures().size()) * Metrics.FIGURES.height() / 2;
    List<Shape> text = write(device, label, Metrics.NAME, place.label().moved(0, drop));
    List<Shape> symbol = Symbols.device(device.eClass(), place.centre(), ink);
    return figure(device, label, lead, symbol, text, place.label(), place.centre());
  }

  private static Figure figure(
      Element element,
      Label label,
      Shape.Path spine,
      List<Shape> symbol,
      List<Shape> text,
      Box room,
      Point focus) {
    Box around = Box.centred(focus, 2 * Metrics.SYMBOL_REACH, 2 * Metrics.SYMBOL_REACH);
    return new Figure(
        element, label, spine, symbol, text, room, focus, spine.bounds().union(room).union(around));
  }

  /** Writes a label from the top left of its room, and no wider. */
  private List<Shape> write(Element element, Label label, Font nameFont, Box room) {
    List<Shape> shapes = new ArrayList<>();
    String name = nameFont.shorten(label.name(), room.width() - Metrics.MARK_WIDTH - 1);
    double baseline = room.y() + nameFont.ascent();
    Ink ink = facts.isIdle(element) ? Ink.MUTED : Ink.TEXT;
    shapes.add(Shape.text(name, room.x(), baseline, Anchor.START, nameFont, ink));
    double x = room.x() + nameFont.width(name) + 1;
    Ink noteInk = label.ink();
    for (Mark mark : label.marks()) {
      if (x + Metrics.MARK_WIDTH <= room.right()) {
        shapes.addAll(Symbols.mark(mark, new Point(x + 8, baseline - 3.5)));
        x += Metrics.MARK_WIDTH;
        noteInk = mark == Mark.ANGLE_CONDITION || mark == Mark.WARNING ? noteInk : mark.ink();
      }
    }
    x += 3;
    boolean noted = !label.note().isEmpty() && !(element instanceof Device);
    if (noted && x + Metrics.FIGURES.width(label.note()) <= room.right()) {
      shapes.add(Shape.text(label.note(), x, baseline, Anchor.START, Metrics.FIGURES, noteInk));
    }
    baseline = room.y() + nameFont.height() + Metrics.FIGURES.ascent();
    for (String line : label.figures()) {
      Font font = fitting(line, room.width());
      shapes.add(
          Shape.text(
              font.shorten(line, room.width()),
              room.x(),
              baseline,
              Anchor.START,
              font,
              label.ink()));
      baseline += Metrics.FIGURES.height();
    }
    return shapes;
  }

  private static Font fitting(String line, double width) {
    double size = Metrics.FIGURES.size() * width / Metrics.FIGURES.width(line);
    return size >= Metrics.FIGURES.size()
        ? Metrics.FIGURES
        : Font.plain(Math.max(SMALLEST_TEXT, Math.floor(4 * size) / 4));
  }
}
