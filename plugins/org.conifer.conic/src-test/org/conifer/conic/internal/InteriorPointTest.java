package org.conifer.conic.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs whose optimum is known in closed form, or by construction. */
class InteriorPointTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final InteriorPoint.Tolerance TIGHT = new InteriorPoint.Tolerance(1e-10, 1, 1e-9);

  private final Affine row = new Affine();

  private static Solution solve(ConeProgram program) {
    return new InteriorPoint(program, 1).run(TIGHT, () -> false);
  }

  /** Minimise -3 x - 4 y on the unit disc, with x at least a given value. */
  private ConeProgram disc(double leastX) {
    ConeProgram program = new ConeProgram(2);
    int x = program.addVariable(leastX, INFINITY);
    int y = program.addFreeVariable();
    program.addCost(x, -3, 0);
    program.addCost(y, -4, 0);
    program.addConeRow(row.reset(0.5));
    program.addConeRow(row.reset(1));
    program.addConeRow(row.reset(0).plus(1, x));
    program.addConeRow(row.reset(0).plus(1, y));
    program.endCone();
    return program;
  }

  @Test
  void findsThePointOfADiscThatIsFurthestInADirection() {
    Solution solution = solve(disc(0));
    assertEquals(Status.SOLVED, solution.status());
    assertEquals(-5, solution.objective(), 1e-9);
    assertEquals(0.6, solution.value(0), 1e-5);
    assertEquals(0.8, solution.value(1), 1e-5);
  }

  @Test
  void theMultiplierOfABoundIsTheSlopeOfTheOptimum() {
    Solution solution = solve(disc(0.8));
    assertEquals(-4.8, solution.objective(), 1e-9);
    assertEquals(-3 + 4 * 0.8 / 0.6, solution.boundMultiplier(0), 1e-4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.0001, 2, 1000})
  void aBoundOutsideTheDiscGivesARayThatProvesIt(double leastX) {
    Solution ray = solve(disc(leastX));
    assertEquals(Status.INFEASIBLE, ray.status());
    double bound = ray.boundMultiplier(0);
    double[] z = {
      ray.coneMultiplier(0), ray.coneMultiplier(1), ray.coneMultiplier(2), ray.coneMultiplier(3)
    };
    double value = bound * leastX - 0.5 * z[0] - z[1];
    assertTrue(value > 0 && bound > 0 && 2 * z[0] * z[1] >= z[2] * z[2] + z[3] * z[3]);
    assertEquals(0, (bound + z[2]) / value, 1e-8);
    assertEquals(0, z[3] / value, 1e-8);
  }

  @Test
  void aCostThatFallsForEverIsUnbounded() {
    ConeProgram program = new ConeProgram(3);
    int x = program.addVariable(0, INFINITY);
    int y = program.addFreeVariable();
    int same = program.addEquation();
    program.addTerm(same, 1, x);
    program.addTerm(same, -1, y);
    program.addCost(y, -1, 0);
    assertEquals(Status.UNBOUNDED, solve(program).status());
  }

  @Test
  void sharesALoadByEqualMarginalCostsDespiteARepeatedEquationAndAFixedVariable() {
    ConeProgram program = new ConeProgram(1);
    int[] x = {program.addVariable(0, 10), program.addFreeVariable(), program.addVariable(1, 1)};
    program.addCost(x[0], 1, 2);
    program.addCost(x[1], 0, 1);
    program.addCost(x[2], 5, 0);
    int[] equations = {program.addEquation(), program.addEquation()};
    for (int equation : equations) {
      program.addConstant(equation, 5);
      for (int variable : x) {
        program.addTerm(equation, -1, variable);
      }
    }
    Solution solution = solve(program);
    assertEquals(1 + 1 + 4.5 + 5, solution.objective(), 1e-8);
    assertEquals(1, solution.value(x[0]), 1e-7);
    assertEquals(1, solution.value(x[2]));
    assertEquals(3, solution.value(equations[0]) + solution.value(equations[1]), 1e-7);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-3, 1e-5})
  void keepsTheDigitsOfALopsidedCone(double flow) {
    ConeProgram program = new ConeProgram(1);
    int loss = program.addFreeVariable();
    program.addCost(loss, 1, 0);
    program.addConeRow(row.reset(0.5));
    program.addConeRow(row.reset(0).plus(1, loss));
    program.addConeRow(row.reset(flow));
    program.endCone();
    Solution solution =
        new InteriorPoint(program, 1).run(new InteriorPoint.Tolerance(1e-9, 0, 1e-9), () -> false);
    assertEquals(1, solution.value(loss) / (flow * flow), 1e-8);
  }

  @Test
  void stopsWhenAskedAndGoesOnFromThere() {
    InteriorPoint solver = new InteriorPoint(disc(0), 1);
    assertEquals(Status.INTERRUPTED, solver.run(TIGHT, () -> solver.iterations() == 2).status());
    assertEquals(2, solver.iterations());
    assertEquals(-5, solver.run(TIGHT, () -> false).objective(), 1e-9);
  }

  @Test
  void anEmptyProgramIsSolvedAtOnce() {
    ConeProgram program = new ConeProgram(0);
    program.addConstantCost(7);
    Solution solution = solve(program);
    assertEquals(Status.SOLVED, solution.status());
    assertEquals(7, solution.objective());
  }

  /** Chooses a point and multipliers first, then the data that make them optimal. */
  @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
  void reachesAPlantedOptimum(@ForAll long seed) {
    Planted planted = new Planted(new Random(seed));
    Solution solution =
        new InteriorPoint(planted.program, 1)
            .run(new InteriorPoint.Tolerance(1e-8, 1, 1e-7), () -> false);
    assertEquals(Status.SOLVED, solution.status());
    assertEquals(planted.optimum(), solution.objective(), 1e-7 * (1 + Math.abs(planted.optimum())));
  }

  private static final class Planted {
    final ConeProgram program = new ConeProgram(1);
    private final Random random;
    private final double[] x;

    Planted(Random random) {
      this.random = random;
      x = random.doubles(2 + random.nextInt(10), -1, 1).toArray();
      for (double value : x) {
        double curvature = random.nextBoolean() ? 0 : random.nextDouble();
        program.addCost(program.addVariable(-10, 10), -curvature * value, curvature);
      }
      for (int k = random.nextInt(x.length / 2); k > 0; k--) {
        addEquation();
      }
      for (int k = random.nextInt(3); k > 0; k--) {
        boolean active = random.nextBoolean();
        program.addInequality(row(active ? 0 : 1, active ? random.nextDouble() : 0), 1);
      }
      for (int k = 1 + random.nextInt(3); k > 0; k--) {
        addActiveCone();
      }
    }

    private void addEquation() {
      int equation = program.addEquation();
      Affine terms = row(0, random.nextGaussian());
      program.addConstant(equation, terms.constant());
      for (int term = 0; term < terms.size(); term++) {
        program.addTerm(equation, terms.coefficient(term), terms.variable(term));
      }
    }

    /** A slack on the boundary, whose multiplier is its mirror image. */
    private void addActiveCone() {
      double[] tail = random.doubles(1 + random.nextInt(4), -1, 1).toArray();
      double head = 0.2 + random.nextDouble();
      double second = 0;
      for (double value : tail) {
        second += value * value / (2 * head);
      }
      program.addConeRow(row(head, second));
      program.addConeRow(row(second, head));
      for (double value : tail) {
        program.addConeRow(row(value, -value));
      }
      program.endCone();
    }

    /** A random expression with a value at x; the costs take up its multiplier. */
    private Affine row(double value, double multiplier) {
      double[] coefficients = random.doubles(x.length, -1, 1).toArray();
      double constant = value;
      for (int j = 0; j < x.length; j++) {
        constant -= coefficients[j] * x[j];
      }
      Affine row = new Affine().reset(constant);
      for (int j = 0; j < x.length; j++) {
        row.plus(coefficients[j], j);
        program.addCost(j, multiplier * coefficients[j], 0);
      }
      return row;
    }

    double optimum() {
      double sum = 0;
      for (int j = 0; j < x.length; j++) {
        sum += x[j] * (program.linear(j) + program.curvature(j) * x[j] / 2);
      }
      return sum;
    }
  }
}
