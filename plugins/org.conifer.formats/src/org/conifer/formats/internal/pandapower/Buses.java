package org.conifer.formats.internal.pandapower;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.Map;
import java.util.TreeMap;
import org.conifer.formats.internal.imports.MapProjection;
import org.conifer.formats.internal.imports.Note;
import org.conifer.model.InputException;
import org.conifer.model.feeder.Amount;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.internal.units.Amounts;
import org.jspecify.annotations.Nullable;

/** The network's settings and its buses, with their limits and coordinates. */
final class Buses {
  /** pandapower fills in 0 and 2 pu where no limit is given. */
  private static final double NO_UPPER_LIMIT = 2;

  private static final Note NO_LIMITS =
      Note.info(
          "pandapower-no-voltage-limits",
          "the buses have no min_vm_pu or max_vm_pu, so there are no voltage limits; give --vmin and"
              + " --vmax");

  private Buses() {}

  static void add(Build build) throws InputException {
    Net net = build.net();
    Table table = net.table("bus");
    Feeder feeder = build.feeder();
    feeder.setName(net.text("name").isBlank() ? null : net.text("name"));
    feeder.setFrequency(Amounts.quantity(net.positive("f_hz", 50), "Hz"));
    Map<Double, Integer> counts = new TreeMap<>();
    for (Row row : table.rows()) {
      counts.merge(row.positive("vn_kv"), 1, Integer::sum);
    }
    double commonKv =
        counts.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(1.0);
    feeder.setBaseVoltage(Build.quantity(commonKv, "kV"));
    // Looking one up finds indices that repeat.
    table.row(0);
    boolean limited = false;
    for (Row row : table.rows()) {
      Bus bus = build.addBus(row);
      if (row.positive("vn_kv") != commonKv) {
        bus.setBaseVoltage(Build.quantity(row.positive("vn_kv"), "kV"));
      }
      limited |= limit(bus, row, row, build);
      locate(bus, row, build.map());
    }
    for (Row row : build.rows("bus_geodata")) {
      Row busRow = table.row(row.index());
      if (busRow != null
          && row.cell("x") instanceof Double x
          && row.cell("y") instanceof Double y) {
        build.map().put(build.bus(busRow), x, y);
      }
    }
    if (!limited) {
      build.notes().add(NO_LIMITS, net.start());
    }
  }

  /** Gives a bus the tighter of the limits in its own row and in another; false if it has none. */
  static boolean limit(Bus bus, Row own, Row other, Build build) throws InputException {
    double low = Math.max(own.limit("min_vm_pu", 0), other.limit("min_vm_pu", 0));
    double high =
        Math.min(own.limit("max_vm_pu", NO_UPPER_LIMIT), other.limit("max_vm_pu", NO_UPPER_LIMIT));
    if (low <= 0 && high >= NO_UPPER_LIMIT) {
      return false;
    }
    Amount limits =
        Amounts.between(
            low > 0 ? low : Double.NEGATIVE_INFINITY,
            high < NO_UPPER_LIMIT ? high : Double.POSITIVE_INFINITY,
            "pu");
    bus.setVoltage(build.from(limits, other, "min_vm_pu"));
    return true;
  }

  /** Version 3 keeps a GeoJSON point with each bus. Any other shape is left to the layout. */
  private static void locate(Bus bus, Row row, MapProjection map) {
    if (asJson(row.cell("geo")) instanceof JsonObject point
        && point.get("coordinates") instanceof JsonArray pair
        && pair.size() >= 2
        && pair.get(0) instanceof JsonPrimitive x
        && pair.get(1) instanceof JsonPrimitive y) {
      map.put(bus, Row.parse(x.getAsString()), Row.parse(y.getAsString()));
    }
  }

  /** The JSON that a cell holds as it is or as a string, or null. */
  static @Nullable JsonElement asJson(@Nullable Object cell) {
    if (cell instanceof String text) {
      try {
        return JsonParser.parseReader(JsonText.reader(text));
      } catch (JsonParseException e) {
        return null;
      }
    }
    return cell instanceof JsonElement element ? element : null;
  }
}
