package org.conifer.ui.internal.results;

import java.util.Comparator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.conifer.report.internal.Figures;

/** A column of a table whose rows are of type T. */
record Column<T>(
    String title,
    boolean isNumeric,
    Function<T, String> text,
    Comparator<T> ascending,
    Comparator<T> descending) {

  static <T> Column<T> words(String title, Function<T, String> text) {
    Comparator<T> order = Comparator.comparing(text, Column::compareNames);
    return new Column<>(title, false, text, order, order.reversed());
  }

  /** Rows without a figure, which is NaN, come last in either order. */
  static <T> Column<T> figures(String title, int decimals, ToDoubleFunction<T> value) {
    return new Column<>(
        title,
        true,
        row -> Figures.fixed(value.applyAsDouble(row), decimals),
        Comparator.comparingDouble(value),
        Comparator.comparingDouble(row -> -value.applyAsDouble(row)));
  }

  /** Ignores letter case, and compares runs of digits by value: bus 9 comes before bus 10. */
  private static int compareNames(String a, String b) {
    int i = 0;
    int j = 0;
    while (i < a.length() && j < b.length()) {
      int digitsA = digitsAt(a, i);
      int digitsB = digitsAt(b, j);
      int order;
      if (digitsA > 0 && digitsB > 0) {
        order =
            digitsA != digitsB
                ? digitsA - digitsB
                : a.substring(i, i + digitsA).compareTo(b.substring(j, j + digitsB));
        i += digitsA;
        j += digitsB;
      } else {
        order = Character.toLowerCase(a.charAt(i++)) - Character.toLowerCase(b.charAt(j++));
      }
      if (order != 0) {
        return order;
      }
    }
    return (a.length() - i) - (b.length() - j);
  }

  private static int digitsAt(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end - start;
  }
}
