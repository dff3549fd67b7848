package org.conifer.cli.internal;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A JSON object whose fields must be there. */
record Fields(JsonObject json) {
  private JsonElement get(String key) {
    JsonElement value = json.get(key);
    assertNotNull(value, () -> key + " is not among " + json.keySet());
    return value;
  }

  double number(String key) {
    return get(key).getAsDouble();
  }

  String text(String key) {
    return get(key).getAsString();
  }

  boolean flag(String key) {
    return get(key).getAsBoolean();
  }

  boolean lacks(String key) {
    return !json.has(key) || json.get(key).isJsonNull();
  }

  Fields object(String key) {
    return new Fields(get(key).getAsJsonObject());
  }

  List<Fields> rows(String key) {
    return get(key).getAsJsonArray().asList().stream()
        .map(row -> new Fields(row.getAsJsonObject()))
        .toList();
  }

  Map<String, Fields> byName(String key) {
    return rows(key).stream().collect(Collectors.toMap(row -> row.text("name"), row -> row));
  }

  Fields row(String key, String name) {
    Fields row = byName(key).get(name);
    assertNotNull(row, name + " is not in " + key);
    return row;
  }
}
