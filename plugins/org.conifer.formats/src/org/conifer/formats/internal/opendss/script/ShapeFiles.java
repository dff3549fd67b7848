package org.conifer.formats.internal.opendss.script;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.conifer.formats.internal.opendss.circuit.LoadShape;
import org.conifer.formats.internal.opendss.syntax.Numbers;
import org.conifer.formats.internal.opendss.syntax.Statement;
import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.model.InputException;

/** Reads a column of numbers from a text file that a load shape names. */
final class ShapeFiles implements LoadShape.Source {
  private final ScriptFiles files;

  ShapeFiles(ScriptFiles files) {
    this.files = files;
  }

  @Override
  public LoadShape.Column column(Value file, int column) {
    Path folder = files.folder();
    return () -> {
      Path present = files.folder();
      files.enter(folder);
      Optional<Path> path = files.findFile(file.text());
      files.enter(present);
      if (path.isEmpty()) {
        throw file.invalid("names no file, and a load takes its size from it; correct the name");
      }
      return read(path.get(), file, column);
    };
  }

  private double[] read(Path path, Value file, int column) throws InputException {
    List<Double> numbers = new ArrayList<>();
    files.forEachLine(
        path,
        file.location(),
        (line, start) -> {
          List<Value> row = Statement.split(line, start, Map.of());
          if (row.size() > column) {
            numbers.add(Numbers.parse(row.get(column).text()));
          }
        });
    return numbers.stream().mapToDouble(Double::doubleValue).filter(Double::isFinite).toArray();
  }
}
