package org.conifer.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.conifer.model.InputException;
import org.conifer.model.Location;
import org.conifer.model.internal.io.AtomicFiles;
import org.jspecify.annotations.Nullable;

/** The results as a folder of CSV files, with the names and columns of the JSON tables. */
public final class CsvReport {
  /** Text that a spreadsheet would run as a formula. */
  private static final Pattern FORMULA = Pattern.compile("[\t\r]|\\s*[=+@]|\\s*-(?!\\d+\\z)");

  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]|^ | $");

  private CsvReport() {}

  /**
   * Creates the folder if need be. Empty tables are written too, so that no figures of an earlier
   * solve stay beside a new verdict.
   */
  public static void write(Results results, Path folder) throws InputException {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      String cause = Files.exists(folder) ? "this is a file" : "the folder cannot be created";
      throw new InputException(
          "cannot-write",
          cause + "; name a folder for the CSV files that you may write to",
          Location.at(folder.toString(), 1, 1));
    }
    for (Table<?> table : Tables.all(results)) {
      if (!table.key().equals("violations") || results.outcome().isEmpty()) {
        AtomicFiles.write(folder.resolve(table.key() + ".csv"), out -> write(table, out));
      }
    }
    Map<String, @Nullable Object> summary = JsonReport.summary(results);
    AtomicFiles.write(
        folder.resolve("summary.csv"),
        out -> {
          line(summary.keySet(), out);
          line(summary.values(), out);
        });
  }

  static <T> void write(Table<T> table, Writer out) throws IOException {
    line(table.columns().stream().map(Table.Column::key).toList(), out);
    List<@Nullable Object> cells = new ArrayList<>();
    for (T row : table.rows()) {
      cells.clear();
      table.columns().forEach(column -> cells.add(column.cell().apply(row)));
      line(cells, out);
    }
  }

  private static void line(Collection<?> cells, Writer out) throws IOException {
    String separator = "";
    for (Object cell : cells) {
      out.write(separator);
      if (cell != null) {
        out.write(cell instanceof String text ? escaped(text) : cell.toString());
      }
      separator = ",";
    }
    out.write('\n');
  }

  private static String escaped(String text) {
    String inert = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
  }
}
