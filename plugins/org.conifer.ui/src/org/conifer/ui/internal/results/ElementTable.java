package org.conifer.ui.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.conifer.model.internal.ElementId;
import org.conifer.ui.internal.Theme;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;

/** A sortable table with an element on each row. Only the visible rows are ever drawn. */
final class ElementTable<T> {
  private static final int ROWS_MEASURED = 200;
  private static final int PADDING = 30;
  private static final int SORT_ARROW = 20;

  private final Table table;
  private final Function<T, ElementId> elementOf;
  private List<Column<T>> columns = List.of();
  private List<T> inFileOrder = List.of();
  private List<T> rows = List.of();
  private int sortColumn = -1;
  private boolean descending;
  private boolean faded;
  private @Nullable ElementId selected;

  ElementTable(Composite parent, Function<T, ElementId> elementOf, Consumer<ElementId> onSelect) {
    this.elementOf = elementOf;
    table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(
        SWT.Selection,
        event -> {
          if (table.getSelectionCount() == 1) {
            selected = elementOf.apply(rows.get(table.getSelectionIndex()));
            onSelect.accept(selected);
          }
        });
  }

  Table control() {
    return table;
  }

  /** Shows other rows, in the order that the user chose. */
  void show(List<Column<T>> newColumns, List<T> newRows) {
    columns = newColumns;
    inFileOrder = newRows;
    table.setRedraw(false);
    table.setItemCount(0);
    while (table.getColumnCount() > columns.size() + 1) {
      table.getColumn(table.getColumnCount() - 1).dispose();
    }
    // One more column takes up the spare width, which would else pull the last figures away.
    while (table.getColumnCount() <= columns.size()) {
      int index = table.getColumnCount();
      new TableColumn(table, SWT.NONE).addListener(SWT.Selection, event -> sortBy(index));
    }
    layOutColumns();
    refresh();
    table.setRedraw(true);
  }

  /** Greys the rows, or gives them their colour again. */
  void fade(boolean fade) {
    if (fade != faded) {
      faded = fade;
      table.clearAll();
    }
  }

  /** Selects the element's row, and says whether it has one. */
  boolean select(@Nullable ElementId element) {
    selected = element;
    for (int i = 0; element != null && i < rows.size(); i++) {
      if (elementOf.apply(rows.get(i)).equals(element)) {
        table.setSelection(i);
        return true;
      }
    }
    table.deselectAll();
    return false;
  }

  /** The selected rows under their titles, separated by tabs for a spreadsheet. */
  String selectionAsText() {
    Stream<String> chosen =
        Arrays.stream(table.getSelectionIndices())
            .sorted()
            .mapToObj(i -> line(column -> cell(column, rows.get(i))));
    return Stream.concat(Stream.of(line(Column::title)), chosen)
        .collect(Collectors.joining(System.lineSeparator()));
  }

  private String line(Function<Column<T>, String> cell) {
    return columns.stream().map(cell).collect(Collectors.joining("\t"));
  }

  /** A name that a spreadsheet would run as a formula gets an apostrophe in front. */
  private String cell(Column<T> column, T row) {
    String text = column.text().apply(row).replaceAll("[\t\r\n]", " ");
    return !column.isNumeric() && text.matches("\\s*[=+\\-@\"].+") ? "'" + text : text;
  }

  /** A click sorts upwards, a second downwards, and a third goes back to the file's order. */
  private void sortBy(int column) {
    if (column < columns.size()) {
      boolean again = column == sortColumn;
      sortColumn = again && descending ? -1 : column;
      descending = again && !descending;
      layOutColumns();
      refresh();
    }
  }

  private void refresh() {
    rows = new ArrayList<>(inFileOrder);
    boolean sorted = sortColumn >= 0 && sortColumn < columns.size();
    if (sorted) {
      Column<T> column = columns.get(sortColumn);
      rows.sort(descending ? column.descending() : column.ascending());
    }
    table.setSortColumn(sorted ? table.getColumn(sortColumn) : null);
    table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
    table.setItemCount(rows.size());
    table.clearAll();
    if (!select(selected) && !rows.isEmpty()) {
      table.setTopIndex(0);
    }
  }

  private void layOutColumns() {
    GC ruler = new GC(table);
    try {
      int step = Math.max(1, inFileOrder.size() / ROWS_MEASURED);
      for (int c = 0; c < columns.size(); c++) {
        Column<T> column = columns.get(c);
        int width = ruler.textExtent(column.title()).x + (c == sortColumn ? SORT_ARROW : 0);
        for (int r = 0; r < inFileOrder.size(); r += step) {
          width = Math.max(width, ruler.textExtent(column.text().apply(inFileOrder.get(r))).x);
        }
        table.getColumn(c).setText(column.title());
        table.getColumn(c).setAlignment(column.isNumeric() ? SWT.RIGHT : SWT.LEFT);
        table.getColumn(c).setWidth(width + PADDING);
      }
      table.getColumn(columns.size()).setText("");
      table.getColumn(columns.size()).setWidth(1);
    } finally {
      ruler.dispose();
    }
  }

  private void fill(TableItem item, int index) {
    // GTK also asks for rows that it is removing.
    if (index >= 0 && index < rows.size()) {
      T row = rows.get(index);
      item.setText(columns.stream().map(column -> column.text().apply(row)).toArray(String[]::new));
      item.setForeground(faded ? Theme.color("faded") : null);
    }
  }
}
