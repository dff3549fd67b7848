package org.conifer.formats.internal.pandapower;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.conifer.model.InputException;
import org.conifer.model.Location;
import org.conifer.model.internal.units.Amounts;
import org.jspecify.annotations.Nullable;

/** One element of a table. A cell that is null or NaN, or whose column is missing, is absent. */
final class Row {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  private final Table table;
  private final int position;
  private final List<@Nullable Object> cells;
  private final int offset;

  Row(Table table, int position, List<@Nullable Object> cells, int offset) {
    this.table = table;
    this.position = position;
    this.cells = cells;
    this.offset = offset;
  }

  /** The number in a text, or NaN. */
  static double parse(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "inf", "infinity" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
      default -> NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    };
  }

  Table table() {
    return table;
  }

  int size() {
    return cells.size();
  }

  int offset() {
    return offset;
  }

  /** Its table and index, such as {@code line 7}. */
  String title() {
    return table.name() + " " + table.label(position);
  }

  long index() throws InputException {
    double index = parse(table.label(position));
    if (index != Math.rint(index) || Double.isInfinite(index)) {
      throw invalid("", "has an index that is no whole number; renumber the table");
    }
    return (long) index;
  }

  @Nullable Object cell(String column) {
    int at = table.column(column);
    Object cell = at < 0 ? null : cells.get(at);
    return cell instanceof String text && text.equalsIgnoreCase("nan") ? null : cell;
  }

  boolean has(String column) {
    return cell(column) != null;
  }

  /** Empty if the cell holds no text. */
  String text(String column) {
    return cell(column) instanceof String text ? text : "";
  }

  /** A number that may be infinite, as a limit may. */
  double limit(String column, double absent) throws InputException {
    Object cell = cell(column);
    if (cell == null) {
      return absent;
    }
    double number = cell instanceof Double d ? d : parse(text(column).strip());
    if (Double.isNaN(number)) {
      throw invalid(
          column,
          text(column).matches("\\s?[-+]?\\d+,\\d+\\s?")
              ? "has a decimal comma; write a decimal point"
              : "is not a number; write one");
    }
    return number;
  }

  double number(String column, double absent) throws InputException {
    double number = limit(column, absent);
    if (Double.isInfinite(number)) {
      throw invalid(column, "is infinite; write a finite number");
    }
    return number;
  }

  double number(String column) throws InputException {
    if (!has(column)) {
      throw invalid(column, "is missing or NaN; give it a number");
    }
    return number(column, 0);
  }

  double positive(String column) throws InputException {
    double number = number(column);
    if (number <= 0) {
      throw invalid(column, "must be above zero; correct it");
    }
    return number;
  }

  double positive(String column, double absent) throws InputException {
    return has(column) ? positive(column) : absent;
  }

  boolean flag(String column, boolean absent) throws InputException {
    Object cell = cell(column);
    if (cell == null) {
      return absent;
    }
    if (cell instanceof Boolean flag) {
      return flag;
    }
    if (cell instanceof Double number) {
      return number != 0;
    }
    if (!text(column).matches("(?i)true|false")) {
      throw invalid(column, "is neither true nor false; write one of them");
    }
    return text(column).equalsIgnoreCase("true");
  }

  boolean inService() throws InputException {
    return flag("in_service", true);
  }

  /** The row of another table whose index a cell holds. */
  Row reference(String column, Table target) throws InputException {
    double index = number(column);
    Row row = index == Math.rint(index) ? target.row((long) index) : null;
    if (row == null) {
      throw invalid(
          column,
          "is "
              + Amounts.number(index)
              + ", but there is no such "
              + target.name()
              + "; correct it");
    }
    return row;
  }

  Location location() {
    return place("").location();
  }

  /** The place of a cell, or of the row if there is no such column. */
  Place place(String column) {
    return table.place(offset, column);
  }

  /** An error about a cell, or about the row if the column is empty. */
  InputException invalid(String column, String complaint) {
    return new InputException(
        complaint.contains("decimal comma") ? "decimal-comma" : "pandapower-value",
        (column.isEmpty() ? "" : column + " of ") + title() + " " + complaint,
        place(column).location());
  }
}
