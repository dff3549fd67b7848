package org.conifer.ui.diagram.internal;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.conifer.diagram.internal.OneLine;
import org.conifer.diagram.internal.Verdicts;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.dsl.internal.edit.EditException;
import org.conifer.dsl.internal.edit.FeederEdits;
import org.conifer.dsl.internal.edit.TextEdit;
import org.conifer.dsl.internal.syntax.Kind;
import org.conifer.model.internal.ElementId;
import org.conifer.model.internal.Finding;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.Snapshot;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * All that the diagram and the Properties view do to a feeder. Each change is an edit of the text
 * as it stands, and one step to undo. Each returns whether it was made.
 */
final class Changes {
  private final FeederSession session;
  private final Consumer<List<ElementId>> select;
  private final Consumer<String> refuse;

  @FunctionalInterface
  private interface Change {
    List<TextEdit> edits(FeederEdits text) throws EditException;
  }

  /** {@code select} is given what to select after a change; {@code refuse} why one was not made. */
  Changes(FeederSession session, Consumer<List<ElementId>> select, Consumer<String> refuse) {
    this.session = session;
    this.select = select;
    this.refuse = refuse;
  }

  boolean addBus(OneLine shown, Point anchor) {
    ElementId id = fresh(Kind.BUS);
    return applyAndSelect(
        id, text -> text.addBus(id.name(), position(shown.layout().positionOf(anchor))));
  }

  boolean addConductor() {
    ElementId id = fresh(Kind.CONDUCTOR);
    return applyAndSelect(id, text -> text.addConductor(id.name()));
  }

  boolean addDevice(Kind kind, ElementId bus) {
    ElementId id = fresh(kind);
    return applyAndSelect(id, text -> text.addDevice(kind, id.name(), bus.name()));
  }

  boolean connect(Kind kind, ElementId from, ElementId to) {
    ElementId id = fresh(kind);
    return applyAndSelect(id, text -> text.connect(kind, id.name(), from.name(), to.name()));
  }

  /** Adds a bus and a branch to it. */
  boolean extend(Kind kind, ElementId from, OneLine shown, Point anchor) {
    ElementId id = fresh(kind);
    String bus = fresh(Kind.BUS).name();
    String before = session.now().text();
    return applyAndSelect(
        id,
        text -> {
          String withBus =
              TextEdit.apply(before, text.addBus(bus, position(shown.layout().positionOf(anchor))));
          List<TextEdit> branch =
              FeederEdits.of(withBus).connect(kind, id.name(), from.name(), bus);
          return TextEdit.between(before, TextEdit.apply(withBus, branch));
        });
  }

  boolean reconnect(ElementId id, EStructuralFeature end, ElementId bus) {
    return apply(text -> text.reconnect(id, end, bus.name()));
  }

  /** Shifts buses from where they are shown. */
  boolean move(OneLine shown, Collection<ElementId> buses, Point shift) {
    Map<ElementId, Point> anchors = new LinkedHashMap<>();
    for (ElementId bus : buses) {
      shown
          .layout()
          .bus(bus)
          .ifPresent(place -> anchors.put(bus, place.anchor().plus(shift.x(), shift.y())));
    }
    Map<ElementId, FeederEdits.Point> positions = new LinkedHashMap<>();
    shown
        .layout()
        .positionsToMove(anchors)
        .forEach((bus, point) -> positions.put(bus, position(point)));
    return apply(text -> text.move(positions));
  }

  boolean clearPositions() {
    return apply(FeederEdits::clearPositions);
  }

  boolean rename(ElementId id, String name) {
    return name.equals(id.name())
        || applyAndSelect(new ElementId(id.category(), name), text -> text.rename(id, name));
  }

  boolean delete(Collection<ElementId> ids) {
    boolean made = apply(text -> text.delete(ids));
    if (made) {
      select.accept(List.of());
    }
    return made;
  }

  /** Sets or clears a property of an element or, given none, of the feeder. */
  boolean set(@Nullable ElementId id, EStructuralFeature feature, @Nullable String value) {
    Snapshot basis = session.now();
    return apply(text -> checkingUnits(basis, text.set(id, feature, value), id, feature));
  }

  /** Refuses edits that give a property a unit that it cannot have. */
  private static List<TextEdit> checkingUnits(
      Snapshot basis, List<TextEdit> edits, @Nullable ElementId id, EStructuralFeature feature)
      throws EditException {
    Snapshot after = Snapshot.of(TextEdit.apply(basis.text(), edits), "");
    EObject owner = id == null ? after.feeder() : after.element(id).orElse(null);
    for (Finding finding : after.analysis().findings()) {
      if (finding.code().endsWith("-unit")
          && finding.object().equals(owner)
          && feature.equals(finding.feature())) {
        throw new EditException(finding.message());
      }
    }
    return edits;
  }

  private ElementId fresh(Kind kind) {
    return FeederEdits.of(session.now().file()).freshId(kind);
  }

  private static FeederEdits.Point position(Point point) {
    return new FeederEdits.Point(point.x(), point.y());
  }

  private boolean applyAndSelect(ElementId id, Change change) {
    boolean made = apply(change);
    if (made) {
      select.accept(List.of(id));
    }
    return made;
  }

  private boolean apply(Change change) {
    Snapshot basis = session.now();
    try {
      if (session.apply(basis, change.edits(FeederEdits.of(basis.file())))) {
        // Whoever follows the selection must find the new element.
        session.now();
        return true;
      }
      refuse.accept("The file is read-only; save a copy of it to edit.");
    } catch (EditException e) {
      refuse.accept(Verdicts.sentence(String.valueOf(e.getMessage())));
    }
    return false;
  }
}
