package org.conifer.diagram.internal.regions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Font;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.diagram.internal.scene.Scene;
import org.conifer.diagram.internal.scene.Shape;
import org.conifer.diagram.internal.scene.Shape.Anchor;
import org.conifer.diagram.internal.scene.Style;

/**
 * A page of panels with a title, notes and a legend. The words go above the panels or beside them,
 * and the panels into a row or a column, whichever leaves the panels largest.
 */
final class Sheet {
  private static final Font TITLE = Font.bold(14);
  private static final Font NOTE = Font.plain(11.5);
  private static final Font KEY = Font.plain(11);
  private static final double MARGIN = 12;
  private static final double SAMPLE = 20;

  /** A smaller plot cannot be read. */
  private static final double LEAST_PLOT = 100;

  private static final double MOST_OBLONG = 1.3;

  /** How a legend shows a style. */
  enum Mark {
    LINE,
    AREA,
    DOT
  }

  private record Key(Mark mark, Style style, String text) {}

  private record Note(String text, Ink ink) {}

  /** The words, and a grid of cells for the panels in what room they leave. */
  private record Plan(List<Shape> words, Box room, int columns, int rows) {
    double plotWidth() {
      return room.width() / columns - Panel.LEFT - Panel.RIGHT;
    }

    double plotHeight() {
      return room.height() / rows - Panel.ABOVE - Panel.BELOW;
    }

    double plotSize() {
      return Math.min(plotWidth(), plotHeight());
    }

    Box plot(int index) {
      double width = Math.min(plotWidth(), MOST_OBLONG * plotSize());
      double height = Math.min(plotHeight(), MOST_OBLONG * plotSize());
      int row = index / columns;
      return new Box(
          room.x() + Panel.LEFT + (index % columns) * (width + Panel.LEFT + Panel.RIGHT),
          room.y() + Panel.ABOVE + row * (height + Panel.ABOVE + Panel.BELOW),
          width,
          height);
    }
  }

  private final String title;
  private final List<Note> notes = new ArrayList<>();
  private final List<Note> remarks = new ArrayList<>();
  private final List<Key> keys = new ArrayList<>();
  private final List<Function<Box, Panel>> panels = new ArrayList<>();

  Sheet(String title) {
    this.title = title;
  }

  void note(String text, Ink ink) {
    notes.add(new Note(text, ink));
  }

  /** A note that a small sheet can do without. */
  void remark(String text) {
    remarks.add(new Note(text, Ink.MUTED));
  }

  void key(Mark mark, Style style, String text) {
    keys.add(new Key(mark, style, text));
  }

  /** Adds a panel, which is drawn once its box is known. */
  void panel(Function<Box, Panel> painter) {
    panels.add(painter);
  }

  /**
   * The scene. Where the size is too small for all, the remarks go first, then a third panel, then
   * the legend, for which tooltips stand in; after that the scene is larger than was asked.
   */
  Scene scene(double width, double height) {
    Box paper = new Box(0, 0, Math.max(width, 100), Math.max(height, 100));
    List<Runnable> economies = List.of(remarks::clear, this::keepTwoPanels, keys::clear);
    Plan plan = bestPlan(paper);
    for (int step = 0; plan.plotSize() < LEAST_PLOT; step++) {
      if (step < economies.size()) {
        economies.get(step).run();
      } else {
        paper = new Box(0, 0, 1.05 * paper.width(), 1.05 * paper.height());
      }
      plan = bestPlan(paper);
    }
    List<Shape> shapes = new ArrayList<>(plan.words());
    for (int k = 0; k < panels.size(); k++) {
      shapes.add(panels.get(k).apply(plan.plot(k)).finish());
    }
    return new Scene(title, paper, shapes);
  }

  private void keepTwoPanels() {
    panels.subList(Math.min(2, panels.size()), panels.size()).clear();
  }

  private Plan bestPlan(Box paper) {
    Box page = paper.grown(-MARGIN);
    List<Shape> above = words(page.width());
    double top = bottom(above) + 6;
    Box below = new Box(page.x(), top, page.width(), page.bottom() - top);
    Plan best = bestGrid(above, below);
    for (double share = 0.25; share < 0.5; share += 0.05) {
      double column = share * page.width();
      List<Shape> beside = words(column);
      if (column >= 200 && bottom(beside) <= page.bottom()) {
        Box rest = new Box(page.x() + column, page.y(), page.width() - column, page.height());
        best = larger(best, bestGrid(beside, rest));
      }
    }
    return best;
  }

  private Plan bestGrid(List<Shape> words, Box room) {
    Plan best = new Plan(words, room, panels.size(), 1);
    for (int columns = panels.size() - 1; columns >= 1; columns--) {
      best = larger(best, new Plan(words, room, columns, (panels.size() + columns - 1) / columns));
    }
    return best;
  }

  private static Plan larger(Plan one, Plan other) {
    return other.plotSize() > one.plotSize() ? other : one;
  }

  private static double bottom(List<Shape> shapes) {
    return new Shape.Group("", shapes).bounds().bottom();
  }

  private List<Shape> words(double width) {
    List<Shape> shapes = new ArrayList<>();
    double baseline = MARGIN - 4;
    for (String line : TITLE.wrap(title, width)) {
      baseline += TITLE.height();
      shapes.add(Shape.text(line, MARGIN, baseline, Anchor.START, TITLE, Ink.TEXT));
    }
    for (Note note : Stream.concat(notes.stream(), remarks.stream()).toList()) {
      baseline += 3;
      for (String line : NOTE.wrap(note.text(), width)) {
        baseline += NOTE.height();
        shapes.add(Shape.text(line, MARGIN, baseline, Anchor.START, NOTE, note.ink()));
      }
    }
    baseline += 5;
    double used = width;
    for (Key key : keys) {
      double needed = SAMPLE + 5 + KEY.width(key.text());
      if (used + needed > width) {
        used = 0;
        baseline += KEY.height() + 3;
      }
      double left = MARGIN + used;
      shapes.add(sample(key, Box.centred(new Point(left + SAMPLE / 2, baseline - 4), SAMPLE, 9)));
      shapes.add(Shape.text(key.text(), left + SAMPLE + 5, baseline, Anchor.START, KEY, Ink.TEXT));
      used += needed + 14;
    }
    return shapes;
  }

  private static Shape sample(Key key, Box box) {
    double middle = box.centre().y();
    return switch (key.mark()) {
      case LINE -> Shape.line(box.x() + 2, middle, box.right() - 2, middle, key.style());
      case AREA -> Shape.rectangle(box, key.style());
      case DOT -> Shape.circle(box.centre(), 4, key.style());
    };
  }
}
