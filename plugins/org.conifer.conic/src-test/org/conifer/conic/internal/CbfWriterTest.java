package org.conifer.conic.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class CbfWriterTest {
  @Test
  void writesEachKindOfConstraintAndSumsRepeatedTerms() throws IOException {
    ConeProgram program = new ConeProgram(3);
    int x = program.addVariable(0, 4);
    int equation = program.addEquation();
    int y = program.addVariable(3, 3);
    program.addCost(x, 1, 6);
    program.addConstantCost(7);
    program.addTerm(equation, 1, x);
    program.addTerm(equation, 1, x);
    program.addConstant(equation, -5);
    program.addConeRow(new Affine().reset(0).plus(1, x));
    program.addConeRow(new Affine().reset(2).plus(1, y));
    program.endCone();
    StringBuilder text = new StringBuilder();
    CbfWriter.write(program, 10, text);
    assertEquals(
        "VER|1||OBJSENSE|MIN||VAR|3 1|F 3||CON|9 4|L= 2|L+ 2|QR 2|QR 3||"
            + "OBJACOORD|2|0 10.0|2 60.0||OBJBCOORD|70.0||"
            + "ACOORD|8|0 0 2.0|1 1 1.0|2 0 1.0|3 0 -1.0|4 0 1.0|5 1 1.0|6 2 1.0|8 0 1.0||"
            + "BCOORD|5|0 -5.0|1 -3.0|3 4.0|5 2.0|7 1.0||",
        text.toString().replace('\n', '|'));
  }
}
