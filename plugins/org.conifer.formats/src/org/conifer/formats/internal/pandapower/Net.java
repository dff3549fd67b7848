package org.conifer.formats.internal.pandapower;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.conifer.model.InputException;
import org.conifer.model.Location;

/** The scalars and tables of a saved network. A table is parsed when it is first asked for. */
final class Net {
  private final Map<String, JsonText> texts = new LinkedHashMap<>();
  private final Map<String, Table> tables = new HashMap<>();
  private final Map<String, JsonElement> values = new HashMap<>();
  private final Map<String, Location> places = new HashMap<>();
  private final Location start;

  private Net(Location start) {
    this.start = start;
  }

  static Net parse(JsonText file) throws InputException {
    Net net = new Net(file.locate(0));
    file.read(
        reader -> {
          if (reader.peek() != JsonToken.BEGIN_OBJECT) {
            throw net.foreign();
          }
          return net.readMembers(file, reader, true);
        });
    if (!net.texts.containsKey("bus")) {
      throw net.foreign();
    }
    if (net.table("load").has("p_kw") || net.values.containsKey("sn_kva")) {
      throw new InputException(
          "pandapower-version",
          "this network is from pandapower 1, which used kW and other signs; load it in pandapower"
              + " 2 or 3, and save it again",
          net.start);
    }
    return net;
  }

  private InputException foreign() {
    return new InputException(
        "pandapower-not-a-network",
        "this is no network saved by pandapower 2 or 3, as it has no bus table; save one with"
            + " pandapower.to_json",
        start);
  }

  /** The members are under {@code _object}, as an object or, from version 2.0, as a string. */
  private Net readMembers(JsonText text, JsonReader reader, boolean top)
      throws IOException, InputException {
    reader.beginObject();
    while (reader.hasNext()) {
      String name = reader.nextName();
      JsonToken next = reader.peek();
      if (top && name.equals("_object") && next == JsonToken.STRING) {
        JsonText inner = text.nextString(reader);
        inner.read(innerReader -> readMembers(inner, innerReader, false));
      } else if (top && name.equals("_object")) {
        readMembers(text, reader, false);
      } else if (name.startsWith("_") || name.startsWith("res_") || name.equals("std_types")) {
        reader.skipValue();
      } else if (next == JsonToken.BEGIN_OBJECT && !name.equals("user_pf_options")) {
        readWrapped(name, text, reader);
      } else {
        places.put(name, text.locate(text.offset(reader)));
        values.put(name, JsonParser.parseReader(reader));
      }
    }
    reader.endObject();
    return this;
  }

  /** A table, or a number of one of NumPy's types. */
  private void readWrapped(String name, JsonText text, JsonReader reader) throws IOException {
    String type = "";
    JsonText content = null;
    reader.beginObject();
    while (reader.hasNext()) {
      String key = reader.nextName();
      JsonToken next = reader.peek();
      if (key.equals("_class") && next == JsonToken.STRING) {
        type = reader.nextString();
      } else if (key.equals("_object") && next == JsonToken.STRING) {
        content = text.nextString(reader);
      } else if (key.equals("_object") && next == JsonToken.NUMBER) {
        values.put(name, JsonParser.parseReader(reader));
      } else {
        reader.skipValue();
      }
    }
    reader.endObject();
    if (content != null && type.equals("DataFrame")) {
      texts.put(name, content);
    } else if (content != null && !type.endsWith("DataFrame")) {
      values.put(name, new JsonPrimitive(content.text()));
    }
  }

  Location start() {
    return start;
  }

  Set<String> tableNames() {
    return texts.keySet();
  }

  /** Empty if the file has no such table. */
  Table table(String name) throws InputException {
    Table table = tables.get(name);
    if (table == null) {
      JsonText text = texts.get(name);
      table = text == null ? Table.empty(name) : Table.parse(name, text);
      tables.put(name, table);
    }
    return table;
  }

  String text(String name) {
    return values.get(name) instanceof JsonPrimitive value ? value.getAsString() : "";
  }

  double positive(String name, double absent) throws InputException {
    if (text(name).isEmpty()) {
      return absent;
    }
    double number = Row.parse(text(name));
    if (!(number > 0 && Double.isFinite(number))) {
      throw new InputException(
          "pandapower-value",
          name + " must be a number above zero, with a decimal point and no comma; correct it",
          places.getOrDefault(name, start));
    }
    return number;
  }

  /** An option that the file stores for its power flows, or empty. */
  String option(String name) {
    return values.get("user_pf_options") instanceof JsonObject options
            && options.get(name) instanceof JsonPrimitive value
        ? value.getAsString()
        : "";
  }
}
