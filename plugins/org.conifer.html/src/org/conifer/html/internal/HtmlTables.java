package org.conifer.html.internal;

import java.util.List;
import java.util.function.Predicate;
import org.conifer.report.internal.Figures;
import org.conifer.report.internal.Table;

/** Writes tables that the page's script can sort. */
final class HtmlTables {
  /** A browser is slow to lay out more. */
  static final int MOST_ROWS = 5_000;

  /** A longer table starts folded. */
  private static final int OPEN_ROWS = 40;

  private HtmlTables() {}

  /** A table under its title, with the rows that are at or beyond a limit marked. */
  static <T> void write(Html html, Table<T> table, Predicate<T> marked) {
    List<T> rows = table.rows();
    if (rows.isEmpty()) {
      return;
    }
    html.markup(rows.size() <= OPEN_ROWS ? "<details open>" : "<details>");
    html.markup("<summary>").text(table.title()).markup(" ");
    html.element("span", Figures.count(rows.size(), "row", "rows")).markup("</summary>\n");
    html.markup("<div class=\"rows\"><table><thead><tr>");
    for (Table.Column<T> column : table.columns()) {
      html.markup(column.isNumeric() ? "<th scope=\"col\" class=\"n\">" : "<th scope=\"col\">");
      html.element("button", column.heading()).markup("</th>");
    }
    html.markup("</tr></thead><tbody>\n");
    for (T row : rows.subList(0, Math.min(rows.size(), MOST_ROWS))) {
      html.markup(marked.test(row) ? "<tr class=\"marked\">" : "<tr>");
      for (Table.Column<T> column : table.columns()) {
        html.markup(column.isNumeric() ? "<td class=\"n\">" : "<td>");
        html.text(column.text(row)).markup("</td>");
      }
      html.markup("</tr>\n");
    }
    html.markup("</tbody></table></div>");
    if (rows.size() > MOST_ROWS) {
      html.note(
          "These are the first "
              + Figures.count(MOST_ROWS, "", "rows")
              + "; CSV and JSON have all.");
    }
    html.markup("</details>\n");
  }
}
