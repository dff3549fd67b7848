package org.conifer.grid.internal.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds the points of sampled curves at which neither power can fall unless the other rises. */
public final class ParetoFront {
  /** Gains smaller than this share of the curves' extent are rounding. */
  private static final double ROUNDING = 1e-10;

  private record Sample(int curve, int position, PowerPair at) {}

  private ParetoFront() {}

  /** The front as unbroken stretches, by rising first power. A stretch may be one point. */
  public static List<List<PowerPair>> of(List<List<PowerPair>> curves) {
    List<Sample> samples = new ArrayList<>();
    double size = 0;
    for (int curve = 0; curve < curves.size(); curve++) {
      for (int position = 0; position < curves.get(curve).size(); position++) {
        PowerPair at = curves.get(curve).get(position);
        samples.add(new Sample(curve, position, at));
        size = Math.max(size, Math.max(Math.abs(at.first()), Math.abs(at.second())));
      }
    }
    samples.sort(Comparator.comparingDouble(sample -> sample.at().first()));
    double noise = ROUNDING * size;
    List<Sample> kept = new ArrayList<>();
    for (Sample sample : samples) {
      if (kept.isEmpty() || sample.at().second() < last(kept).at().second() - noise) {
        while (!kept.isEmpty() && last(kept).at().first() >= sample.at().first() - noise) {
          kept.remove(kept.size() - 1);
        }
        kept.add(sample);
      }
    }
    return stretches(kept, curves);
  }

  /** Points are joined if they are no further apart than neighbours on their curves. */
  private static List<List<PowerPair>> stretches(List<Sample> kept, List<List<PowerPair>> curves) {
    List<List<PowerPair>> stretches = new ArrayList<>();
    for (int k = 0; k < kept.size(); k++) {
      Sample sample = kept.get(k);
      Sample before = kept.get(Math.max(0, k - 1));
      double reach = spacing(sample, curves) + spacing(before, curves);
      if (k == 0 || distance(sample.at(), before.at()) > reach) {
        stretches.add(new ArrayList<>());
      }
      last(stretches).add(sample.at());
    }
    return stretches;
  }

  private static double spacing(Sample sample, List<List<PowerPair>> curves) {
    List<PowerPair> curve = curves.get(sample.curve());
    PowerPair before = curve.get(Math.max(0, sample.position() - 1));
    PowerPair after = curve.get(Math.min(curve.size() - 1, sample.position() + 1));
    return Math.max(distance(before, sample.at()), distance(sample.at(), after));
  }

  private static double distance(PowerPair one, PowerPair other) {
    return Math.hypot(one.first() - other.first(), one.second() - other.second());
  }

  private static <T> T last(List<T> list) {
    return list.get(list.size() - 1);
  }
}
