package org.conifer.ui.diagram.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.conifer.diagram.internal.Labels;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Element;
import org.conifer.model.internal.ElementId;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/** Finds elements by part of their name while it is typed. Enter goes on to the next. */
final class Finder {
  private final Text query;
  private final DiagramCanvas canvas;
  private final Selection selection;
  private final Consumer<String> status;
  private int index;

  Finder(Text query, DiagramCanvas canvas, Selection selection, Consumer<String> status) {
    this.query = query;
    this.canvas = canvas;
    this.selection = selection;
    this.status = status;
    query.setToolTipText("Part of a name. Enter or Down finds the next, Up the one before.");
    query.addListener(SWT.Modify, event -> show(0));
    query.addListener(SWT.DefaultSelection, event -> show(index + 1));
    query.addListener(SWT.KeyDown, this::key);
  }

  void start() {
    query.setFocus();
    query.selectAll();
  }

  private void key(Event event) {
    if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
      event.doit = false;
      show(index + (event.keyCode == SWT.ARROW_DOWN ? 1 : -1));
    } else if (event.keyCode == SWT.ESC) {
      query.setText("");
      canvas.forceFocus();
    }
  }

  private void show(int wanted) {
    String part = query.getText().strip().toLowerCase(Locale.ROOT);
    List<Element> matches = part.isEmpty() ? List.of() : matches(part);
    if (matches.isEmpty()) {
      status.accept(part.isEmpty() ? "" : "No name contains “" + query.getText().strip() + "”");
      return;
    }
    index = Math.floorMod(wanted, matches.size());
    Element element = matches.get(index);
    selection.set(List.of(ElementId.of(element)));
    canvas.reveal(ElementId.of(element), true);
    status.accept(
        element.eClass().getName()
            + " "
            + Labels.name(element)
            + " ("
            + (index + 1)
            + " of "
            + matches.size()
            + ")");
  }

  /** Whole names first, then those that begin so; buses before others. */
  private List<Element> matches(String part) {
    return canvas.diagram().stream()
        .flatMap(diagram -> diagram.facts().analysis().feeder().getElements().stream())
        .filter(element -> lowerName(element).contains(part))
        .sorted(
            Comparator.<Element, Boolean>comparing(element -> !lowerName(element).equals(part))
                .thenComparing(element -> !lowerName(element).startsWith(part))
                .thenComparing(element -> !(element instanceof Bus)))
        .toList();
  }

  private static String lowerName(Element element) {
    return Labels.name(element).toLowerCase(Locale.ROOT);
  }
}
