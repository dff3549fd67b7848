package org.conifer.formats.internal.opendss.circuit;

import java.util.stream.IntStream;
import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.model.InputException;
import org.jspecify.annotations.Nullable;

/** A function given by points. They are read only if a PV system needs them. */
final class Curve extends DssObject {
  private static final int MOST_POINTS = 100_000;

  private @Nullable Value points;
  private @Nullable Value xs;
  private @Nullable Value ys;

  @Override
  void set(String property, Value value, Circuit circuit) {
    switch (property) {
      case "points" -> points = value;
      case "xarray" -> xs = value;
      case "yarray" -> ys = value;
      default -> {}
    }
  }

  /** Linear between the points, and beyond them along the first and last segments. */
  double at(double x) throws InputException {
    double[] pairs = points == null ? new double[0] : points.numbers(2 * MOST_POINTS);
    double[] xValues = xs == null ? everyOther(pairs, 0) : xs.numbers(MOST_POINTS);
    double[] yValues = ys == null ? everyOther(pairs, 1) : ys.numbers(MOST_POINTS);
    int count = Math.min(xValues.length, yValues.length);
    if (count == 0) {
      throw error("dss-incomplete", "has no points in the script; write xarray and yarray");
    }
    if (count == 1) {
      return yValues[0];
    }
    int i = 1;
    while (i < count - 1 && xValues[i] < x) {
      i++;
    }
    double share = (x - xValues[i - 1]) / (xValues[i] - xValues[i - 1]);
    return yValues[i - 1] + share * (yValues[i] - yValues[i - 1]);
  }

  private static double[] everyOther(double[] pairs, int first) {
    return IntStream.range(0, pairs.length / 2).mapToDouble(i -> pairs[2 * i + first]).toArray();
  }
}
