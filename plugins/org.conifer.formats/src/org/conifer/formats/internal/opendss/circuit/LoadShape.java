package org.conifer.formats.internal.opendss.circuit;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.conifer.formats.internal.opendss.syntax.Statement;
import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.grid.internal.Complex;
import org.conifer.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A load's course over time. A snapshot ignores it, unless it holds actual powers: then its peak is
 * the size of the load. Its numbers are read only in that case.
 */
public final class LoadShape extends DssObject {
  /** Numbers that are read when they are needed. */
  public interface Column {
    double[] read() throws InputException;
  }

  /** Gives access to the files that shapes name. */
  public interface Source {
    /** A column, counted from 0, of a text file. */
    Column column(Value file, int column);

    /** The last of each so many floating-point numbers, of 4 or 8 bytes, in a binary file. */
    Column binary(Value file, int bytes, int stride);
  }

  private @Nullable Column active;
  private @Nullable Column reactive;
  private boolean actual;
  private boolean timed;
  private int points = Integer.MAX_VALUE;
  private @Nullable Complex peak;

  @Override
  void set(String property, Value value, Circuit circuit) throws InputException {
    peak = null;
    Source files = circuit.shapeFiles();
    switch (property) {
      case "npts" -> points = (int) value.notNegative();
      case "interval" -> timed = value.number() == 0;
      case "mult", "pmult" -> active = array(value, files);
      case "qmult" -> reactive = array(value, files);
      case "csvfile" -> active = files.column(value, timed ? 1 : 0);
      case "pqcsvfile" -> {
        active = files.column(value, timed ? 1 : 0);
        reactive = files.column(value, timed ? 2 : 1);
      }
      case "sngfile" -> active = files.binary(value, Float.BYTES, timed ? 2 : 1);
      case "dblfile" -> active = files.binary(value, Double.BYTES, timed ? 2 : 1);
      case "useactual" -> actual = value.yes();
      case "action" -> actual &= value.initial() != 'n';
      default -> {}
    }
  }

  /** Numbers in line, or {@code (file=name col=2)}. */
  private static Column array(Value value, Source files) throws InputException {
    if (value.text().indexOf('=') < 0) {
      return () -> value.numbers(Integer.MAX_VALUE);
    }
    List<Value> parts = Statement.split(value.text(), value.location(), Map.of());
    String kind = parts.isEmpty() ? "" : parts.get(0).name().toLowerCase(Locale.ROOT);
    if (kind.startsWith("s") || kind.startsWith("d")) {
      return files.binary(parts.get(0), kind.startsWith("s") ? Float.BYTES : Double.BYTES, 1);
    }
    if (!kind.startsWith("f")) {
      throw value.invalid("is no array; write numbers, or (file=name)");
    }
    int column = 1;
    for (Value part : parts) {
      if (part.name().toLowerCase(Locale.ROOT).startsWith("col")) {
        column = part.integer(1, Integer.MAX_VALUE);
      }
    }
    return files.column(parts.get(0), column - 1);
  }

  /** The power of greatest size, in kW and kvar. */
  Optional<Complex> actualPeak() throws InputException {
    if (!actual || active == null) {
      return Optional.empty();
    }
    if (peak == null) {
      double[] kw = active.read();
      double[] kvar = reactive == null ? new double[0] : reactive.read();
      int greatest = 0;
      for (int i = 1; i < Math.min(kw.length, points); i++) {
        greatest = Math.abs(kw[i]) > Math.abs(kw[greatest]) ? i : greatest;
      }
      peak =
          new Complex(
              kw.length > 0 ? kw[greatest] : 0, kvar.length > greatest ? kvar[greatest] : 0);
    }
    return Optional.of(peak);
  }
}
