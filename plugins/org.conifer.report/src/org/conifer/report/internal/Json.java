package org.conifer.report.internal;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes one JSON object, with a line to each of its fields and to each row of its tables. */
public final class Json {
  private static final FormattingStyle ONE_LINE =
      FormattingStyle.COMPACT.withSpaceAfterSeparators(true);

  private final JsonWriter json;

  private Json(Writer out) {
    json = new JsonWriter(out);
    json.setFormattingStyle(FormattingStyle.PRETTY);
  }

  /**
   * Writes the fields in the map's order. A value is null, a string, a flag, a number, a table, or
   * a list or map of these. A number that is not finite becomes null.
   */
  public static void write(Map<String, ? extends @Nullable Object> fields, Writer out)
      throws IOException {
    Json writer = new Json(out);
    writer.json.beginObject();
    writer.members(fields);
    writer.json.endObject();
    out.write('\n');
  }

  private void members(Map<?, ?> fields) throws IOException {
    for (Map.Entry<?, ?> field : fields.entrySet()) {
      json.name(field.getKey().toString());
      value(field.getValue());
    }
  }

  private void value(@Nullable Object value) throws IOException {
    if (value instanceof Double number) {
      json.jsonValue(Double.isFinite(number) ? number.toString() : null);
    } else if (value instanceof Number number) {
      json.value(number.longValue());
    } else if (value instanceof Boolean flag) {
      json.value(flag);
    } else if (value instanceof Table<?> table) {
      rows(table);
    } else if (value instanceof List<?> list) {
      json.beginArray();
      for (Object item : list) {
        value(item);
      }
      json.endArray();
    } else if (value instanceof Map<?, ?> fields) {
      json.beginObject().setFormattingStyle(ONE_LINE);
      members(fields);
      json.endObject().setFormattingStyle(FormattingStyle.PRETTY);
    } else {
      json.value(value == null ? null : value.toString());
    }
  }

  private <T> void rows(Table<T> table) throws IOException {
    json.beginArray();
    for (T row : table.rows()) {
      json.beginObject().setFormattingStyle(ONE_LINE);
      for (Table.Column<T> column : table.columns()) {
        json.name(column.key());
        value(column.cell().apply(row));
      }
      json.endObject().setFormattingStyle(FormattingStyle.PRETTY);
    }
    json.endArray();
  }
}
