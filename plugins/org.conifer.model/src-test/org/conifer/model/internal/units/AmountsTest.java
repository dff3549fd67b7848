package org.conifer.model.internal.units;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

class AmountsTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  @Property(seed = "11", tries = 2000)
  void numbersReadBackExactly(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits);
    if (Double.isFinite(value)) {
      assertEquals(value + 0.0, Double.parseDouble(Amounts.number(value)));
    }
  }

  @Property(seed = "12", tries = 2000)
  void tidyRecoversATypedNumberAfterAChangeOfBase(
      @ForAll @LongRange(min = 1, max = 999_999_999) long digits,
      @ForAll @IntRange(min = -9, max = 3) int exponent) {
    double typed = Double.parseDouble(digits + "e" + exponent);
    double baseOhms = 12.66 * 12.66 / 10;
    assertEquals(typed, Amounts.tidy(typed / baseOhms * baseOhms));
  }

  @Example
  void printsAsTheLanguageWrites() {
    assertEquals("0.95 .. 1.05 pu", Amounts.text(Amounts.between(0.95, 1.05, "pu")));
    assertEquals("0.95 pu ..", Amounts.text(Amounts.between(0.95, INF, "pu")));
    assertEquals(".. 2 MW", Amounts.text(Amounts.between(-INF, 2, "MW")));
    assertEquals("-Inf .. Inf MW", Amounts.text(Amounts.between(-INF, INF, "MW")));
    assertEquals("1.025", Amounts.text(Amounts.between(1.025, 1.025, null)));
    assertEquals("1.5e-9", Amounts.number(1.5e-9));
    assertEquals("0", Amounts.number(-0.0));
  }

  @Example
  void choosesTheUnitThatReadsBest() {
    assertEquals("300 kW", Amounts.text(Amounts.power(0.1 + 0.2, Dimension.ACTIVE_POWER)));
    assertEquals("1.2 Mvar", Amounts.text(Amounts.power(1.2, Dimension.REACTIVE_POWER)));
    assertEquals("100 kW ..", Amounts.text(Amounts.powerRange(0.1, INF, Dimension.ACTIVE_POWER)));
  }
}
