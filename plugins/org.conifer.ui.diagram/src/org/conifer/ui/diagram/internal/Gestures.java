package org.conifer.ui.diagram.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.conifer.diagram.internal.Figure;
import org.conifer.diagram.internal.layout.BusPlace;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.diagram.internal.scene.Shape;
import org.conifer.dsl.internal.syntax.Kind;
import org.conifer.model.feeder.FeederPackage.Literals;
import org.conifer.model.internal.ElementId;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What each gesture draws while it lasts, and does when it ends. */
final class Gestures {
  private final DiagramCanvas canvas;
  private final Selection selection;
  private final Changes changes;

  private record Of(Function<Pointer, List<Shape>> drawing, Predicate<Pointer> ending)
      implements Gesture {
    @Override
    public List<Shape> follow(Pointer pointer) {
      return drawing.apply(pointer);
    }

    @Override
    public boolean finish(Pointer pointer) {
      return ending.test(pointer);
    }
  }

  Gestures(DiagramCanvas canvas, Selection selection, Changes changes) {
    this.canvas = canvas;
    this.selection = selection;
    this.changes = changes;
  }

  /** Keeps the point that was grabbed under the pointer. */
  Gesture pan(Pointer start) {
    return new Of(
        pointer -> {
          Point grabbed = canvas.projection().toScreen(start.point());
          canvas.pan(pointer.pixel().x() - grabbed.x(), pointer.pixel().y() - grabbed.y());
          return List.of();
        },
        pointer -> false);
  }

  Gesture marquee(Pointer start) {
    Function<Pointer, Box> box = pointer -> Box.around(List.of(start.point(), pointer.point()));
    return new Of(
        pointer -> List.of(Sketches.marquee(box.apply(pointer), pointer.scale())),
        pointer -> {
          Box area = box.apply(pointer);
          selection.set(
              pointer.diagram().figures().stream()
                  .filter(figure -> area.contains(figure.focus()))
                  .map(Figure::id)
                  .toList());
          return false;
        });
  }

  /** Moves the selected buses, one of which was grabbed. */
  Gesture move(Pointer start, BusPlace grabbed) {
    Point anchor = grabbed.anchor();
    Function<Pointer, Point> shift =
        pointer ->
            pointer
                .aligned(
                    anchor.plus(
                        pointer.point().x() - start.point().x(),
                        pointer.point().y() - start.point().y()))
                .plus(-anchor.x(), -anchor.y());
    return new Of(
        pointer -> {
          Point by = shift.apply(pointer);
          List<Shape> shapes = new ArrayList<>();
          for (ElementId bus : selection.buses()) {
            start
                .diagram()
                .layout()
                .bus(bus)
                .ifPresent(place -> shapes.addAll(Sketches.movedBus(place, by, pointer.scale())));
          }
          return shapes;
        },
        pointer -> {
          Point by = shift.apply(pointer);
          return (by.x() != 0 || by.y() != 0)
              && changes.move(start.diagram(), selection.buses(), by);
        });
  }

  /** Takes one end of a branch to another bus; the wire is drawn from the end that stays. */
  Gesture reconnectEnd(Figure branch, EStructuralFeature end, Point staying) {
    return new Of(pointer -> wire(staying, pointer), pointer -> reconnect(branch, end, pointer));
  }

  Gesture reconnectDevice(Figure device) {
    return new Of(
        pointer -> device(Kind.of(device.element().eClass()), pointer),
        pointer -> reconnect(device, Literals.DEVICE__BUS, pointer));
  }

  private boolean reconnect(Figure figure, EStructuralFeature end, Pointer pointer) {
    Optional<BusPlace> target =
        pointer.bus().filter(place -> !place.bus().equals(figure.element().eGet(end)));
    return target.isPresent()
        && changes.reconnect(figure.id(), end, ElementId.of(target.get().bus()));
  }

  Gesture addBus() {
    return new Of(
        pointer -> List.of(Sketches.newBus(pointer.newAnchor())),
        pointer -> changes.addBus(pointer.diagram(), pointer.newAnchor()));
  }

  Gesture addDevice(Kind kind) {
    return new Of(
        pointer -> device(kind, pointer),
        pointer ->
            pointer
                .bus()
                .filter(place -> changes.addDevice(kind, ElementId.of(place.bus())))
                .isPresent());
  }

  /** Shows where a branch could start. */
  Gesture chooseBus() {
    return new Of(Gestures::target, pointer -> false);
  }

  /** Ends at another bus, or on empty paper at a new one. */
  Gesture addBranch(Kind kind, BusPlace from) {
    ElementId start = ElementId.of(from.bus());
    return new Of(
        pointer -> {
          List<Shape> shapes = wire(from.anchor(), pointer);
          if (pointer.bus().isEmpty()) {
            shapes.add(Sketches.newBus(pointer.newAnchor()));
          }
          return shapes;
        },
        pointer ->
            pointer
                .bus()
                .map(to -> changes.connect(kind, start, ElementId.of(to.bus())))
                .orElseGet(
                    () -> changes.extend(kind, start, pointer.diagram(), pointer.newAnchor())));
  }

  private static List<Shape> wire(Point from, Pointer pointer) {
    List<Shape> shapes = target(pointer);
    shapes.add(Sketches.wire(from, pointer.point(), pointer.scale()));
    return shapes;
  }

  private static List<Shape> device(Kind kind, Pointer pointer) {
    List<Shape> shapes = target(pointer);
    shapes.addAll(
        Sketches.device(
            kind.type(), pointer.point().plus(22 / pointer.scale(), 26 / pointer.scale())));
    return shapes;
  }

  private static List<Shape> target(Pointer pointer) {
    List<Shape> shapes = new ArrayList<>();
    pointer.bus().ifPresent(place -> shapes.add(Sketches.target(place, pointer.scale())));
    return shapes;
  }
}
