package org.conifer.opf.internal.check;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.conifer.conic.internal.ConeProgram;
import org.conifer.conic.internal.InteriorPoint;
import org.conifer.conic.internal.Solution;
import org.conifer.grid.Network;
import org.conifer.grid.OperatingPoint;
import org.conifer.grid.internal.ArrayPoint;
import org.conifer.grid.internal.Topology;
import org.conifer.opf.Opf;
import org.conifer.opf.Outcome;
import org.conifer.opf.TwoBuses;
import org.conifer.opf.internal.relax.Relaxation;
import org.conifer.opf.internal.relax.Scale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The checks must hold out against a solver that is wrong. */
class ChecksTest {
  private static final Network FEEDER = TwoBuses.withLoad(0.5, 0.2);
  private static final Topology TOPOLOGY = new Topology(FEEDER);
  private static final Scale SCALE = Scale.of(FEEDER, TOPOLOGY);

  private static final List<Function<ArrayPoint, double[]>> FIGURES =
      List.of(
          p -> p.voltage,
          p -> p.angleRad,
          p -> p.p,
          p -> p.q,
          p -> p.ratio,
          p -> p.pFrom,
          p -> p.qFrom,
          p -> p.pTo,
          p -> p.qTo);

  private static boolean passes(OperatingPoint point) {
    return new AcCheck(FEEDER, TOPOLOGY, point, 0.01, (kind, index) -> false).passed();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, -1e-6, Double.NaN})
  void aPointWithAnyOneFigureOffFails(double error) {
    ArrayPoint point = (ArrayPoint) ((Outcome.Solved) Opf.solve(FEEDER)).point();
    assertTrue(passes(point));
    for (int figure = 0; figure < FIGURES.size(); figure++) {
      double[] values = FIGURES.get(figure).apply(point);
      for (int k = 0; k < values.length; k++) {
        double right = values[k];
        values[k] += error;
        assertFalse(passes(point), "figure " + figure + " of element " + k);
        values[k] = right;
      }
    }
  }

  /** The multipliers are those of an unfinished solve, or of another feeder, from any start. */
  @Property(tries = 300, seed = "1")
  void wrongMultipliersProveNothingFalse(
      @ForAll long seed, @ForAll @IntRange(max = 12) int iterations) {
    Random random = new Random(seed);
    Network other =
        random.nextBoolean()
            ? FEEDER
            : TwoBuses.withLoad(3 * random.nextDouble(), random.nextDouble());
    ConeProgram solved = new Relaxation(other, TOPOLOGY, SCALE).program();
    for (int j = 0; j < solved.size(); j++) {
      solved.setStart(j, solved.start(j) + random.nextGaussian() * random.nextInt(2));
    }
    InteriorPoint solver = new InteriorPoint(solved, 1);
    Solution solution =
        solver.run(
            new InteriorPoint.Tolerance(1e-10, 1, 1e-10), () -> solver.iterations() >= iterations);
    ConeProgram program = new Relaxation(FEEDER, TOPOLOGY, SCALE).program();
    Box box = new Box(program);
    assertTrue(
        DualCheck.of(program, solution, box).bound() * SCALE.money()
            <= 20 * TwoBuses.imported(0.5, 0.2));
    assertFalse(DualCheck.provesInfeasible(program, solution, box));
  }
}
