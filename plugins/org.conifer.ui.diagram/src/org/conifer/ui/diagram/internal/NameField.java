package org.conifer.ui.diagram.internal;

import java.util.function.Predicate;
import org.conifer.diagram.internal.Figure;
import org.conifer.diagram.internal.scene.Box;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;

/** A field over an element's label in which to type its new name. */
final class NameField {
  private static final int WIDTH = 150;

  private final DiagramCanvas canvas;
  private final Predicate<String> rename;
  private final Text field;
  private final Listener follow;
  private boolean closing;

  /** {@code rename} returns whether the name was taken. */
  NameField(DiagramCanvas canvas, Figure figure, Predicate<String> rename) {
    this.canvas = canvas;
    this.rename = rename;
    field = new Text(canvas, SWT.SINGLE | SWT.BORDER);
    field.setText(figure.id().name());
    follow = event -> place(figure);
    canvas.addListener(SWT.Modify, follow);
    place(figure);
    field.selectAll();
    field.setFocus();
    field.addListener(SWT.DefaultSelection, event -> commit(true));
    field.addListener(SWT.FocusOut, event -> commit(false));
    field.addListener(SWT.Traverse, this::traverse);
  }

  private void place(Figure figure) {
    Box label = canvas.projection().toScreen(figure.labelBox());
    int height = field.computeSize(WIDTH, SWT.DEFAULT).y;
    int x = (int) Math.max(0, Math.min(canvas.getClientArea().width - WIDTH, label.x() - 4));
    field.setBounds(x, (int) label.centre().y() - height / 2, WIDTH, height);
  }

  private void traverse(Event event) {
    if (event.detail == SWT.TRAVERSE_ESCAPE) {
      event.doit = false;
      close(true);
    }
  }

  /** After Enter, a name that is refused stays to be corrected. */
  private void commit(boolean entered) {
    if (!closing && (rename.test(field.getText().strip()) || !entered)) {
      close(entered);
    }
  }

  private void close(boolean refocus) {
    closing = true;
    canvas.removeListener(SWT.Modify, follow);
    if (refocus) {
      canvas.forceFocus();
    }
    field.setVisible(false);
    canvas.getDisplay().asyncExec(field::dispose);
  }
}
