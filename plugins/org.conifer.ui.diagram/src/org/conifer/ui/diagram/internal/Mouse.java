package org.conifer.ui.diagram.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.conifer.diagram.internal.Figure;
import org.conifer.diagram.internal.layout.BusPlace;
import org.conifer.diagram.internal.scene.Font;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.dsl.internal.syntax.Kind;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Device;
import org.conifer.model.feeder.FeederPackage.Literals;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;

/**
 * Turns presses, moves and releases into gestures, by the tool in hand and what is under the
 * pointer.
 */
final class Mouse {
  private static final double DRAG_PIXELS = 4;
  private static final double TOOLTIP_WIDTH = 380;

  private final DiagramPane pane;
  private final DiagramCanvas canvas;
  private final Selection selection;
  private final Gestures gestures;
  private @Nullable Gesture gesture;
  private @Nullable Pointer pressed;
  private boolean dragged;

  /** What a press does if the button is let go without a drag. */
  private Runnable onClick = () -> {};

  /** The bus at which a new branch has been started. */
  private @Nullable BusPlace started;

  Mouse(DiagramPane pane, DiagramCanvas canvas, Selection selection, Changes changes) {
    this.pane = pane;
    this.canvas = canvas;
    this.selection = selection;
    gestures = new Gestures(canvas, selection, changes);
    canvas.addListener(
        SWT.MouseDown, event -> pointer(event).ifPresent(pointer -> press(event, pointer)));
    canvas.addListener(
        SWT.MouseMove, event -> pointer(event).ifPresent(pointer -> move(event, pointer)));
    canvas.addListener(
        SWT.MouseUp, event -> pointer(event).ifPresent(pointer -> release(event, pointer)));
    canvas.addListener(SWT.MouseDoubleClick, this::doubleClick);
    canvas.addListener(SWT.MouseExit, event -> leave());
  }

  /** Drops any gesture under way, and readies the tool in hand. */
  void reset() {
    pressed = null;
    started = null;
    gesture = pane.tool().map(this::gestureOf).orElse(null);
    canvas.setCursor(
        gesture == null ? null : canvas.getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
  }

  private Gesture gestureOf(Kind tool) {
    return tool == Kind.BUS
        ? gestures.addBus()
        : tool.isDevice() ? gestures.addDevice(tool) : gestures.chooseBus();
  }

  private Optional<Pointer> pointer(Event event) {
    Point point = canvas.projection().toScene(event.x, event.y);
    return canvas
        .diagram()
        .map(
            diagram ->
                new Pointer(
                    diagram, new Point(event.x, event.y), point, canvas.projection().scale()));
  }

  private void press(Event event, Pointer pointer) {
    canvas.forceFocus();
    canvas.setToolTipText(null);
    pane.forgetRefusal();
    Optional<Figure> figure = canvas.figureAt(event.x, event.y);
    if (event.button == 3) {
      pane.choose(null);
      if (figure.isEmpty() || !selection.ids().contains(figure.get().id())) {
        selection.set(figure.map(Figure::id).stream().toList());
      }
    } else if (event.button <= 2 && canvas.isOnDiagram(event.x, event.y)) {
      pressed = pointer;
      dragged = false;
      onClick = () -> {};
      Kind tool = pane.tool().orElse(null);
      if (event.button == 2) {
        gesture = gestures.pan(pointer);
      } else if (tool == null) {
        gesture = grab(pointer, figure, (event.stateMask & (SWT.SHIFT | SWT.MOD1)) != 0);
      } else if (tool.isBranch() && started == null) {
        started = pointer.bus().orElse(null);
        gesture = started == null ? gestures.chooseBus() : gestures.addBranch(tool, started);
      }
    }
  }

  /** Selects what is under the pointer, and returns what dragging it would do. */
  private Gesture grab(Pointer pointer, Optional<Figure> under, boolean adding) {
    Optional<Gesture> end =
        selection.only().flatMap(pointer.diagram()::figure).flatMap(only -> grabEnd(only, pointer));
    if (end.isPresent() && !adding) {
      onClick = () -> selection.set(under.map(Figure::id).stream().toList());
      return end.get();
    }
    if (under.isEmpty()) {
      onClick = adding ? onClick : () -> selection.set(List.of());
      return adding ? gestures.marquee(pointer) : gestures.pan(pointer);
    }
    Figure figure = under.get();
    if (adding) {
      selection.toggle(figure.id());
      return gestures.marquee(pointer);
    }
    if (selection.ids().contains(figure.id())) {
      onClick = () -> selection.set(List.of(figure.id()));
    } else {
      selection.set(List.of(figure.id()));
    }
    Optional<BusPlace> bus = pointer.diagram().layout().bus(figure.id());
    if (!pane.isEditable() || figure.element() instanceof Branch) {
      return gestures.pan(pointer);
    }
    return figure.element() instanceof Device
        ? gestures.reconnectDevice(figure)
        : gestures.move(pointer, bus.orElseThrow());
  }

  private Optional<Gesture> grabEnd(Figure figure, Pointer pointer) {
    if (!(figure.element() instanceof Branch) || !pane.isEditable()) {
      return Optional.empty();
    }
    List<Point> route = figure.spine().points();
    Point from = route.get(0);
    Point to = route.get(route.size() - 1);
    double reach = (Sketches.HANDLE_PIXELS + 2) / pointer.scale();
    if (pointer.point().distanceTo(from) <= reach) {
      return Optional.of(gestures.reconnectEnd(figure, Literals.BRANCH__FROM, to));
    }
    return pointer.point().distanceTo(to) <= reach
        ? Optional.of(gestures.reconnectEnd(figure, Literals.BRANCH__TO, from))
        : Optional.empty();
  }

  private void move(Event event, Pointer pointer) {
    dragged |= pressed != null && pressed.pixel().distanceTo(pointer.pixel()) >= DRAG_PIXELS;
    if (gesture != null && (dragged || pane.tool().isPresent())) {
      canvas.sketch(gesture.follow(pointer));
    }
    String tooltip =
        gesture != null || canvas.getMenu().isVisible()
            ? null
            : canvas
                .figureAt(event.x, event.y)
                .map(figure -> tooltip(pointer, figure))
                .orElse(null);
    if (!Objects.equals(tooltip, canvas.getToolTipText())) {
      canvas.setToolTipText(tooltip);
    }
  }

  private static String tooltip(Pointer pointer, Figure figure) {
    List<String> lines =
        pointer.diagram().labels().tooltip(figure.element()).stream()
            .flatMap(line -> Font.plain(10).wrap(line, TOOLTIP_WIDTH).stream())
            .toList();
    return String.join("\n", lines).replace("&", "&&");
  }

  private void release(Event event, Pointer pointer) {
    Gesture ending = gesture;
    if (pressed == null || ending == null || event.button > 2) {
      return;
    }
    pressed = null;
    Kind tool = event.button == 1 ? pane.tool().orElse(null) : null;
    BusPlace start = started;
    if (tool != null
        && start != null
        && pointer.bus().filter(bus -> bus.anchor().equals(start.anchor())).isPresent()) {
      return; // The branch goes on to the next click.
    }
    boolean acts = (tool != null || dragged) && canvas.isOnDiagram(event.x, event.y);
    boolean changed = acts && ending.finish(pointer);
    if (changed) {
      // The sketch stays until the new diagram replaces it, and nothing moves under the pointer.
      canvas.hold();
    } else {
      canvas.sketch(List.of());
    }
    if (!dragged) {
      onClick.run();
    }
    if (changed && (event.stateMask & (SWT.SHIFT | SWT.MOD1)) == 0) {
      pane.putToolDown();
    }
    reset();
  }

  private void doubleClick(Event event) {
    if (event.button == 1
        && pane.tool().isEmpty()
        && canvas.figureAt(event.x, event.y).isPresent()) {
      reset();
      pane.rename();
    }
  }

  private void leave() {
    if (pressed == null && pane.tool().isPresent()) {
      canvas.sketch(List.of());
    }
  }
}
