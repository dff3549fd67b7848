package org.conifer.report.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;

class FiguresTest {
  @Example
  void figuresReadAsAnEngineerWritesThem() {
    assertEquals("16.37 kW", Figures.active(0.016366));
    assertEquals("1 MW", Figures.active(0.99999));
    assertEquals("12346 MW", Figures.active(12345.6));
    assertEquals("0 kvar", Figures.reactive(-1e-9));
    assertEquals("0.00", Figures.fixed(-0.001, 2));
    assertEquals("-", Figures.voltage(Double.NaN));
    assertEquals("100 %", Figures.percent(0.9999999));
    assertEquals("1,200 buses", Figures.count(1200, "bus", "buses"));
  }

  @Example
  void anErrorIsNeverUnderstated() {
    assertEquals("3e-10", Figures.magnitude(2.1e-10));
    assertEquals("1e-6", Figures.magnitude(9.5e-7));
  }

  @Property(seed = "7", tries = 300)
  void aSuggestedLimitAdmitsTheFigureAndDiffersFromTheOld(
      @ForAll @DoubleRange(min = -500, max = 500) @Scale(7) double figure,
      @ForAll @IntRange(min = -6, max = 1) int distance,
      @ForAll boolean lower) {
    LimitUnit unit = new LimitUnit("", 1);
    double limit = figure + (lower ? 1 : -1) * Math.pow(10, distance);
    double suggested = Double.parseDouble(unit.admitting(figure, limit, lower));
    assertTrue(lower ? suggested <= figure : suggested >= figure);
    assertEquals(figure, suggested, 1e-3 * Math.abs(figure));
    assertNotEquals(limit, Double.parseDouble(unit.beyond(figure, limit)));
  }
}
