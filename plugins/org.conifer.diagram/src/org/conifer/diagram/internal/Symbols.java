package org.conifer.diagram.internal;

import java.util.ArrayList;
import java.util.List;
import org.conifer.diagram.internal.layout.Metrics;
import org.conifer.diagram.internal.layout.Side;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.diagram.internal.scene.Shape;
import org.conifer.diagram.internal.scene.Style;
import org.conifer.model.feeder.FeederPackage;
import org.eclipse.emf.ecore.EClass;

/** The symbols of one-line diagrams. Each is drawn over its wire, and hides what it must. */
public final class Symbols {
  private static final double STROKE = 1.4;
  private static final double RADIUS = Metrics.SYMBOL_RADIUS - STROKE / 2;

  private final Point centre;
  private final Side along;
  private final Ink ink;
  private final Style line;
  private final List<Shape> shapes = new ArrayList<>();

  /** Points are then given across and along the wire, which for a device runs down. */
  private Symbols(Point centre, Side along, Ink ink) {
    this.centre = centre;
    this.along = along;
    this.ink = ink;
    line = Style.stroke(ink, STROKE);
  }

  /** The symbol of a kind of device, whose lead ends at its centre. */
  public static List<Shape> device(EClass kind, Point centre, Ink ink) {
    Symbols pen = new Symbols(centre, Side.BOTTOM, ink);
    switch (kind.getClassifierID()) {
      case FeederPackage.SOURCE -> pen.source();
      case FeederPackage.GENERATOR -> pen.generator();
      case FeederPackage.LOAD -> pen.polygon(Style.fill(ink), -6.5, -4, 6.5, -4, 0, 9);
      case FeederPackage.CAPACITOR -> pen.capacitor();
      default -> pen.shunt();
    }
    return pen.shapes;
  }

  /** The symbol of a kind of branch; a closed line has none. */
  public static List<Shape> branch(EClass kind, boolean open, Point centre, Side heading, Ink ink) {
    Symbols pen = new Symbols(centre, heading.isHorizontal() ? Side.LEFT : Side.BOTTOM, ink);
    if (FeederPackage.eINSTANCE.getTransformer().isSuperTypeOf(kind)) {
      pen.transformer(kind.getClassifierID() == FeederPackage.REGULATOR);
    } else if (open || kind.getClassifierID() == FeederPackage.SWITCH) {
      pen.blade(open);
    }
    return pen.shapes;
  }

  /** An arrowhead on a wire. */
  public static List<Shape> arrow(Point centre, Side heading, Ink ink) {
    Symbols pen = new Symbols(centre, heading, ink);
    pen.polygon(Style.fill(ink), -4.8, -5, 0, -2.6, 4.8, -5, 0, 6);
    return pen.shapes;
  }

  /** A mark, 11 points across. */
  public static List<Shape> mark(Mark mark, Point centre) {
    Symbols pen = new Symbols(centre, Side.BOTTOM, mark.ink());
    Style solid = Style.fill(mark.ink());
    Style sign = Style.stroke(Ink.PAPER, 1.4);
    switch (mark) {
      case ERROR -> {
        pen.shapes.add(Shape.circle(centre, 5.3, solid));
        pen.path(sign, -2.3, -2.3, 2.3, 2.3);
        pen.path(sign, -2.3, 2.3, 2.3, -2.3);
      }
      case CONFLICT -> {
        pen.polygon(solid, -5, -5, 5, -5, 5, 5, -5, 5);
        pen.path(Style.stroke(Ink.PAPER, 2), -3.2, 0, 3.2, 0);
      }
      case ANGLE_CONDITION -> {
        pen.polygon(Style.fill(Ink.ORANGE), 0, -5.5, 5.8, 5, -5.8, 5);
        pen.path(Style.stroke(Ink.of(0), 1.3), 0, -2, 0, 1.6);
        pen.path(Style.stroke(Ink.of(0), 1.3), 0, 2.5, 0, 3.8);
      }
      case WARNING -> {
        pen.shapes.add(
            Shape.circle(centre, 4.7, Style.stroke(mark.ink(), 1.2).withFill(Ink.PAPER)));
        pen.path(pen.line, 0, -2.8, 0, 0.7);
        pen.path(pen.line, 0, 1.6, 0, 2.9);
      }
      case INEXACT -> {
        pen.wave(5, 1.3, -2);
        pen.wave(5, 1.3, 2);
      }
      case BINDING -> pen.polygon(solid, 0, -5, 4.4, 0, 0, 5, -4.4, 0);
    }
    return pen.shapes;
  }

  /** The hatched square of an outside grid. */
  private void source() {
    double r = RADIUS;
    polygon(line.withFill(Ink.PAPER), -r, -r, r, -r, r, r, -r, r);
    Style thin = Style.stroke(ink, 0.9);
    polygon(thin, 0, -r, r, 0, 0, r, -r, 0);
    path(thin, -r, -r, r, r);
    path(thin, -r, r, r, -r);
  }

  private void generator() {
    shapes.add(Shape.circle(centre, RADIUS, line.withFill(Ink.PAPER)));
    wave(5.5, 2.8, 0);
  }

  private void capacitor() {
    hide(-5.5, 2);
    path(Style.stroke(ink, 1.9), -8, -5.5, 8, -5.5);
    path(Style.stroke(ink, 1.9), -8, -1, 8, -1);
    earth(-1);
  }

  private void shunt() {
    polygon(line.withFill(Ink.PAPER), -4, -12, 4, -12, 4, 2, -4, 2);
    earth(2);
  }

  private void earth(double from) {
    path(line, 0, from, 0, 6);
    path(line, -6, 6, 6, 6);
    path(line, -3.7, 8.8, 3.7, 8.8);
    path(line, -1.4, 11.6, 1.4, 11.6);
  }

  private void transformer(boolean regulating) {
    double radius = 7.6;
    for (Style style : List.of(Style.fill(Ink.PAPER), line)) {
      shapes.add(Shape.circle(at(0, -5), radius, style));
      shapes.add(Shape.circle(at(0, 5), radius, style));
    }
    if (regulating) {
      path(Style.stroke(ink, 1.1), -10, 10, 8, -8);
      polygon(Style.fill(ink), 11, -11, 9.4, -5, 5, -9.4);
    }
  }

  private void blade(boolean open) {
    hide(-9, 9);
    path(Style.stroke(ink, 1.9), 0, 9, open ? -9 : -3.2, open ? -7 : -10);
    shapes.add(Shape.circle(at(0, 9), 2.3, line.withFill(ink)));
    shapes.add(Shape.circle(at(0, -9), 2.3, line.withFill(open ? Ink.PAPER : ink)));
  }

  /** Covers a stretch of the wire. */
  private void hide(double from, double to) {
    shapes.add(
        Shape.rectangle(Box.around(List.of(at(-2.5, from), at(2.5, to))), Style.fill(Ink.PAPER)));
  }

  private void wave(double reach, double height, double offset) {
    List<Point> points = new ArrayList<>();
    for (int i = -8; i <= 8; i++) {
      points.add(at(reach * i / 8, offset + height * Math.sin(Math.PI * i / 8)));
    }
    shapes.add(Shape.polyline(points, line));
  }

  private void path(Style style, double... coordinates) {
    shapes.add(Shape.polyline(points(coordinates), style));
  }

  private void polygon(Style style, double... coordinates) {
    shapes.add(Shape.polygon(points(coordinates), style));
  }

  private List<Point> points(double... coordinates) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < coordinates.length; i += 2) {
      points.add(at(coordinates[i], coordinates[i + 1]));
    }
    return points;
  }

  private Point at(double across, double ahead) {
    return centre.plus(
        across * along.dy() + ahead * along.dx(), ahead * along.dy() - across * along.dx());
  }
}
