package org.conifer.formats.internal.pandapower;

import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes small networks as pandapower saves them. Single quotes stand for double ones. */
final class Nets {
  private final Map<String, String> members = new LinkedHashMap<>();

  /** The feeder of {@code Samples.TWO_BUS_CASE}, with twice its load scaled by a half. */
  static Nets twoBus(double baseMva) {
    return new Nets()
        .value("version", "'3.1.2'")
        .value("sn_mva", Double.toString(baseMva))
        .value("f_hz", "50.0")
        .table("bus", "name vn_kv in_service", "'a',10,true", "'A\u00e7ores',10,true")
        .table("ext_grid", "name bus vm_pu va_degree in_service", "null,0,1,0,true")
        .table(
            "line",
            "name from_bus to_bus length_km r_ohm_per_km x_ohm_per_km c_nf_per_km max_i_ka",
            "null,0,1,2,2.5,2.5,0,0.01")
        .table("load", "name bus p_mw q_mvar scaling in_service", "'Town',1,1.0,0.4,0.5,true");
  }

  Nets value(String name, String json) {
    members.put(name, json.replace('\'', '"'));
    return this;
  }

  Nets table(String name, String columns, String... rows) {
    String indices =
        IntStream.range(0, rows.length)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(","));
    String frame =
        "{'columns':['%s'],'index':[%s],'data':[[%s]]}"
            .formatted(columns.replace(" ", "','"), indices, String.join("],[", rows));
    members.put(
        name,
        "{\"_class\": \"DataFrame\", \"_object\": "
            + new JsonPrimitive(frame.replace('\'', '"'))
            + ", \"orient\": \"split\"}");
    return this;
  }

  private String object() {
    return members.entrySet().stream()
        .map(member -> "\"" + member.getKey() + "\": " + member.getValue())
        .collect(Collectors.joining(",\n", "{\n", "\n}"));
  }

  String text() {
    return "{\"_class\": \"pandapowerNet\", \"_object\": " + object() + "}";
  }

  /** As version 2.0 saved it, with the whole network in one string. */
  String oldText() {
    return "{\"_class\": \"pandapowerNet\", \"_object\": " + new JsonPrimitive(object()) + "}";
  }
}
