package org.conifer.formats.internal.pandapower;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.conifer.formats.internal.imports.Notes;
import org.conifer.model.InputException;
import org.conifer.model.internal.io.InputLimits;
import org.jspecify.annotations.Nullable;

/** A pandas data frame in its "split" form: columns, an index, and rows of data. */
final class Table {
  private final String name;
  private final JsonText text;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final List<JsonElement> indices = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final Map<Long, Row> byIndex = new HashMap<>();
  private int width;

  private Table(String name, JsonText text) {
    this.name = name;
    this.text = text;
  }

  static Table empty(String name) {
    return new Table(name, JsonText.ofFile("", ""));
  }

  static Table parse(String name, JsonText text) throws InputException {
    Table table = new Table(name, text);
    text.read(table::read);
    table.check();
    return table;
  }

  private Table read(JsonReader reader) throws IOException, InputException {
    reader.beginObject();
    while (reader.hasNext()) {
      String key = reader.nextName();
      if (!Set.of("columns", "index", "data").contains(key)) {
        throw damaged("is not in pandas' split form", text.offset(reader));
      }
      reader.beginArray();
      while (reader.hasNext()) {
        switch (key) {
          case "columns" -> columns.put(textOf(JsonParser.parseReader(reader)), width++);
          case "index" -> indices.add(JsonParser.parseReader(reader));
          default -> rows.add(readRow(reader));
        }
        if (name.equals("bus") && Math.max(indices.size(), rows.size()) > InputLimits.MAX_BUSES) {
          InputLimits.checkBuses(Integer.MAX_VALUE, text.locate(text.offset(reader)));
        }
      }
      reader.endArray();
    }
    reader.endObject();
    return this;
  }

  private static String textOf(JsonElement element) {
    return element.isJsonPrimitive() ? element.getAsString() : "";
  }

  private Row readRow(JsonReader reader) throws IOException {
    reader.beginArray();
    int offset = text.offset(reader);
    List<@Nullable Object> cells = new ArrayList<>(width);
    while (reader.hasNext()) {
      switch (reader.peek()) {
        case NUMBER -> cells.add(reader.nextDouble());
        case STRING -> cells.add(reader.nextString());
        case BOOLEAN -> cells.add(reader.nextBoolean());
        case NULL -> {
          reader.nextNull();
          cells.add(null);
        }
        default -> cells.add(JsonParser.parseReader(reader));
      }
    }
    reader.endArray();
    return new Row(this, rows.size(), cells, offset);
  }

  private void check() throws InputException {
    if (indices.size() != rows.size()) {
      throw damaged("has " + rows.size() + " rows but " + indices.size() + " indices", 0);
    }
    for (Row row : rows) {
      if (row.size() > width) {
        throw new InputException(
            "decimal-comma",
            "a row of table "
                + Notes.quote(name)
                + " has more values than there are columns, as if a number had a decimal comma;"
                + " write a decimal point",
            row.location());
      }
      if (row.size() < width) {
        throw damaged("has a row with too few values", row.offset());
      }
    }
  }

  private InputException damaged(String problem, int offset) {
    return new InputException(
        "pandapower-syntax",
        "table " + Notes.quote(name) + " " + problem + "; save the network again with to_json",
        text.locate(offset));
  }

  String name() {
    return name;
  }

  boolean has(String column) {
    return columns.containsKey(column);
  }

  /** The position of a column, or -1. */
  int column(String column) {
    return columns.getOrDefault(column, -1);
  }

  List<Row> rows() {
    return rows;
  }

  /** The index of the row at a position, as text. */
  String label(int position) {
    String label = textOf(indices.get(position));
    return label.endsWith(".0") ? label.substring(0, label.length() - 2) : label;
  }

  /** The row with an index, or null. */
  @Nullable Row row(long index) throws InputException {
    for (int position = byIndex.size(); position < rows.size(); position++) {
      Row row = rows.get(position);
      if (byIndex.put(row.index(), row) != null) {
        throw row.invalid("", "has the index of another row; give each its own");
      }
    }
    return byIndex.get(index);
  }

  Place place(int rowOffset, String column) {
    return new Place(text, rowOffset, column(column));
  }
}
