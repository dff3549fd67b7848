package org.conifer.dsl;

import static org.conifer.dsl.Samples.assertSameFeeder;
import static org.conifer.dsl.Samples.clean;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.conifer.dsl.internal.edit.TextEdit;
import org.conifer.dsl.internal.ide.EditorServices;
import org.conifer.model.FeederFile;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.Load;
import org.conifer.model.feeder.Quantity;

class WritingTest {

  @Property(tries = 400, seed = "1", shrinking = ShrinkingMode.OFF)
  void whatIsWrittenReadsBackExactlyAndIsFormatted(@ForAll long seed) {
    Feeder feeder = new RandomFeeders(seed).feeder();
    String text = FeederText.write(feeder, "One\n\n*/ bus Two\rbus Three");
    assertSameFeeder(feeder, clean(text));
    assertEquals(text, FeederText.format(text));
  }

  @Property(tries = 300, seed = "2")
  void anyNameReadsBack(@ForAll String name) {
    Feeder feeder = clean("bus A load L at A");
    feeder.getElements().get(0).setName(name);
    assertSameFeeder(feeder, clean(FeederText.write(feeder)));
  }

  @Example
  void aUnitCannotTurnIntoProperties() {
    Feeder feeder = clean("bus A load L at A { p 1 kW }");
    ((Quantity) Samples.find(feeder, Load.class, "L").getP()).setUnit("kW q 5 kvar }");
    FeederFile file = FeederText.parse(FeederText.write(feeder), "f");
    assertTrue(file.hasErrors());
    assertNull(Samples.find(file.feeder(), Load.class, "L").getQ());
  }

  @Property(tries = 500, seed = "3", shrinking = ShrinkingMode.OFF)
  void formattingKeepsMeaningAndCommentsAndIsIdempotent(@ForAll long seed) {
    RandomFeeders random = new RandomFeeders(seed);
    Feeder feeder = random.feeder();
    String text = random.scramble(FeederText.write(feeder));
    assertSameFeeder(feeder, clean(text));
    String formatted = FeederText.format(text);
    assertSameFeeder(feeder, clean(formatted));
    assertEquals(Samples.comments(text), Samples.comments(formatted));
    assertEquals(formatted, FeederText.format(formatted));
    assertEquals(formatted, TextEdit.apply(text, EditorServices.of(text, "f").format()));
  }

  @Example
  void formatsAsAPersonWould() {
    assertEquals(
        """
        // Top
        feeder F {
          base 10 kV    // lined
          minimize cost // up

          // last
        }

        bus "Red Barn" { voltage 0.9 .. 1.1 pu  position -1, 2 }
        bus B {}
        source S at B {
          p 1 MW ..  q -1 .. 1 Mvar
          cost 0 /h at 0 MW,
            5 /h at 1 MW
        }
        generator G at B { cost 20 /MWh - 5 /h }
        """,
        FeederText.format(
            """


              // Top \s
            FEEDER F{base 10kV    // lined
                    Minimize cost // up


            // last
            }



            bus “Red Barn”{voltage 0.9..1.1pu position - 1,2} bus B {  }
            source S
              at B {

            p 1MW.. q -1 ..1 Mvar
            cost 0/h at 0MW ,
            5/h at 1MW}
            generator G at B { cost 20/MWh -5/h }"""));
  }

  @Example
  void formattingKeepsLineEndsAndLeavesBrokenTextAlone() {
    assertEquals("bus A\r\nbus B\r\n", FeederText.format("bus   A\r\nbus B"));
    assertEquals("bus   A { base", FeederText.format("bus   A { base"));
    assertEquals("load L at Nowhere\n", FeederText.format("load L   at Nowhere"));
    assertEquals("", FeederText.format(" \n"));
  }
}
