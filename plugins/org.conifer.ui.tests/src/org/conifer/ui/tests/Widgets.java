package org.conifer.ui.tests;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;

/** Finds controls, reads them and presses them. */
public final class Widgets {
  private Widgets() {}

  /** The controls of a type at any depth, the nearest first. */
  public static <T> List<T> all(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    Deque<Control> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      Control control = open.remove();
      if (type.isInstance(control)) {
        found.add(type.cast(control));
      }
      if (control instanceof Composite parent) {
        open.addAll(Arrays.asList(parent.getChildren()));
      }
    }
    return found;
  }

  /** The button whose text begins so, mnemonics apart. */
  public static Button button(Control root, String text) {
    return all(root, Button.class).stream()
        .filter(button -> button.getText().replace("&", "").startsWith(text))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no button " + text));
  }

  public static void click(Control root, String text) {
    Button button = button(root, text);
    if (!button.isEnabled()) {
      throw new AssertionError(text + " is disabled");
    }
    if ((button.getStyle() & SWT.RADIO) != 0) {
      all(button.getParent(), Button.class).forEach(other -> other.setSelection(false));
    }
    button.setSelection(!button.getSelection());
    button.notifyListeners(SWT.Selection, new Event());
    Bench.flush();
  }

  /** The cells under a title, from the top down. */
  public static List<String> column(Table table, String title) {
    int column = columnIndex(table, title);
    return Arrays.stream(table.getItems()).map(item -> item.getText(column)).toList();
  }

  public static int columnIndex(Table table, String title) {
    return IntStream.range(0, table.getColumnCount())
        .filter(index -> table.getColumn(index).getText().equals(title))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no column " + title));
  }
}
