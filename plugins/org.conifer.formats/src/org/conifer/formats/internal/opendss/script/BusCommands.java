package org.conifer.formats.internal.opendss.script;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.conifer.formats.internal.imports.Note;
import org.conifer.formats.internal.opendss.circuit.Circuit;
import org.conifer.formats.internal.opendss.syntax.Numbers;
import org.conifer.formats.internal.opendss.syntax.Statement;
import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.formats.internal.opendss.syntax.Vocabulary;
import org.conifer.model.InputException;
import org.conifer.model.Location;

/** The commands that give buses coordinates and base voltages. */
final class BusCommands {
  private static final Vocabulary COORDINATES = new Vocabulary("bus x y");

  private static final Note MISSING =
      Note.warning(
          "dss-no-coordinates",
          "a file of bus coordinates is missing, so its buses are laid out automatically");
  private static final Note UNREADABLE =
      Note.warning(
          "dss-bad-coordinates",
          "rows that are not a bus, x and y were passed over, and their buses are laid out"
              + " automatically");

  private BusCommands() {}

  static void readCoordinates(Circuit circuit, ScriptFiles files, Value name, boolean swapped)
      throws InputException {
    Optional<Path> path = files.findFile(name.text());
    if (path.isEmpty()) {
      circuit.notes().add(MISSING, name.text(), name.location());
      return;
    }
    files.forEachLine(
        path.get(), name.location(), (line, start) -> readRow(circuit, line, start, swapped));
  }

  /** Rows with semicolons, as spreadsheets save them in some locales, may have decimal commas. */
  private static void readRow(Circuit circuit, String line, Location start, boolean swapped) {
    boolean semicolons = line.indexOf(';') != line.lastIndexOf(';');
    String plain = semicolons ? line.replace(',', '.').replace(';', ' ') : line;
    List<Value> row = Statement.split(plain, start, Map.of());
    if (row.isEmpty()) {
      return;
    }
    double x = row.size() < 3 ? Double.NaN : Numbers.parse(row.get(swapped ? 2 : 1).text());
    double y = row.size() < 3 ? Double.NaN : Numbers.parse(row.get(swapped ? 1 : 2).text());
    if (Double.isFinite(x) && Double.isFinite(y)) {
      circuit.setCoordinates(row.get(0).text(), x, y);
    } else if (start.line() > 1) {
      circuit.notes().add(UNREADABLE, row.get(0).text(), start);
    }
  }

  static void setCoordinates(Circuit circuit, Value command, List<Value> values)
      throws InputException {
    Value[] given = new Value[3];
    int index = -1;
    for (Value value : values) {
      index = value.name().isEmpty() ? index + 1 : COORDINATES.indexOf(value.name());
      if (index >= 0 && index < given.length) {
        given[index] = value;
      }
    }
    if (given[0] == null || given[1] == null || given[2] == null) {
      throw command.invalid("needs bus, x and y; add them");
    }
    circuit.setCoordinates(given[0].text(), given[1].number(), given[2].number());
  }

  static void setBase(Circuit circuit, Value command, List<Value> values) throws InputException {
    if (values.size() < 2) {
      throw command.invalid("needs a bus and kVLL or kVLN; add them");
    }
    Value kv = values.get(1);
    double factor = kv.name().equalsIgnoreCase("kvln") ? Math.sqrt(3) : 1;
    circuit.setBaseKv(values.get(0).text(), kv.positive() * factor);
  }
}
