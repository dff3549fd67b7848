package org.conifer.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Rows under named columns, which JSON, CSV and HTML each write in their own way.
 *
 * @param key the name in JSON, and of the CSV file
 * @param title for a person
 */
public record Table<T>(String key, String title, List<T> rows, List<Column<T>> columns) {

  /**
   * One column.
   *
   * @param decimals how many a person is shown, or -1 if the column is not of numbers
   * @param cell a String, a Boolean, a finite Double, or null for what was not computed
   */
  public record Column<T>(
      String key, String heading, int decimals, Function<T, @Nullable Object> cell) {
    public boolean isNumeric() {
      return decimals >= 0;
    }

    /** The cell for a person. */
    public String text(T row) {
      Object value = cell.apply(row);
      if (value instanceof Double number) {
        return Figures.fixed(number, decimals);
      }
      if (value instanceof Boolean flag) {
        return flag ? "yes" : "no";
      }
      return value == null ? "-" : value.toString();
    }
  }

  static <T> Table<T> of(String key, String title, List<T> rows) {
    return new Table<>(key, title, rows, List.of());
  }

  Table<T> text(String name, String heading, Function<T, @Nullable String> cell) {
    return with(new Column<>(name, heading, -1, cell::apply));
  }

  Table<T> flag(String name, String heading, Predicate<T> cell) {
    return with(new Column<>(name, heading, -1, cell::test));
  }

  /** A column in which NaN and infinity mean that there is no figure. */
  Table<T> number(String name, String heading, int decimals, ToDoubleFunction<T> cell) {
    return with(new Column<>(name, heading, decimals, row -> finite(cell.applyAsDouble(row))));
  }

  Table<T> optional(String name, String heading, int decimals, Function<T, OptionalDouble> cell) {
    return number(name, heading, decimals, row -> cell.apply(row).orElse(Double.NaN));
  }

  private Table<T> with(Column<T> column) {
    List<Column<T>> more = new ArrayList<>(columns);
    more.add(column);
    return new Table<>(key, title, rows, List.copyOf(more));
  }

  static @Nullable Double finite(double value) {
    // Adding 0 turns -0 into 0.
    return Double.isFinite(value) ? value + 0.0 : null;
  }
}
