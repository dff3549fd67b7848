package org.conifer.ui.diagram.internal;

import java.util.List;
import java.util.function.Consumer;
import org.conifer.dsl.internal.syntax.Kind;
import org.conifer.ui.internal.Icons;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.jspecify.annotations.Nullable;

/** The tools down the left edge: one to select, and one for each kind of element. */
final class Palette {
  static final List<Kind> BRANCHES =
      List.of(Kind.LINE, Kind.SWITCH, Kind.TRANSFORMER, Kind.REGULATOR);
  static final List<Kind> DEVICES =
      List.of(Kind.SOURCE, Kind.LOAD, Kind.GENERATOR, Kind.CAPACITOR, Kind.SHUNT);

  private final ToolBar bar;
  private final Consumer<@Nullable Kind> onChoice;

  Palette(Composite parent, Consumer<@Nullable Kind> onChoice) {
    this.onChoice = onChoice;
    bar = new ToolBar(parent, SWT.FLAT | SWT.VERTICAL);
    bar.setLayoutData(new GridData(SWT.CENTER, SWT.FILL, false, true, 1, 2));
    add(null);
    add(Kind.BUS);
    BRANCHES.forEach(this::add);
    DEVICES.forEach(this::add);
    add(Kind.CONDUCTOR);
  }

  /** What to do with a tool, once it is in hand. */
  static String instruction(Kind tool) {
    if (tool.isBranch()) {
      return "Drag from a bus to another, or to an empty place for a new bus.";
    }
    return switch (tool) {
      case BUS -> "Click where it is to go.";
      case CONDUCTOR -> "Adds a type of wire that lines can share.";
      default -> "Click the bus that it is to be at.";
    };
  }

  private void add(@Nullable Kind kind) {
    ToolItem item = new ToolItem(bar, SWT.CHECK);
    item.setData(kind);
    item.setImage(kind == null ? Pictures.image("select") : Icons.of(kind.type()));
    item.setToolTipText(
        kind == null
            ? "Select\nDrag to move or pan; with Shift, to select several."
            : kind.type().getName() + "\n" + instruction(kind));
    item.addListener(SWT.Selection, event -> onChoice.accept(item.getSelection() ? kind : null));
  }

  void show(@Nullable Kind tool, boolean editable) {
    for (ToolItem item : bar.getItems()) {
      item.setSelection(item.getData() == tool);
      item.setEnabled(editable || item.getData() == null);
    }
  }
}
