package org.conifer.formats.internal.opendss.script;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.conifer.formats.internal.opendss.circuit.LoadShape;
import org.conifer.formats.internal.opendss.syntax.Numbers;
import org.conifer.formats.internal.opendss.syntax.Statement;
import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.model.InputException;
import org.conifer.model.internal.io.TextFiles;

/** Reads the numbers in a file that a load shape names. */
final class ShapeFiles implements LoadShape.Source {
  private final ScriptFiles files;

  ShapeFiles(ScriptFiles files) {
    this.files = files;
  }

  @Override
  public LoadShape.Column column(Value file, int column) {
    Path folder = files.folder();
    return () -> read(find(file, folder), file, column);
  }

  @Override
  public LoadShape.Column binary(Value file, int bytes, int stride) {
    Path folder = files.folder();
    return () -> {
      byte[] content = TextFiles.readBytes(find(file, folder));
      files.count(content.length, file.location());
      ByteBuffer buffer = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
      return IntStream.range(0, content.length / (bytes * stride))
          .map(i -> (i * stride + stride - 1) * bytes)
          .mapToDouble(at -> bytes == Float.BYTES ? buffer.getFloat(at) : buffer.getDouble(at))
          .toArray();
    };
  }

  /** Looks from the folder that was the present one when the shape named the file. */
  private Path find(Value file, Path folder) throws InputException {
    Path present = files.folder();
    files.enter(folder);
    Optional<Path> path = files.findFile(file.text());
    files.enter(present);
    return path.orElseThrow(
        () -> file.invalid("names no file, and a load takes its size from it; correct the name"));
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
