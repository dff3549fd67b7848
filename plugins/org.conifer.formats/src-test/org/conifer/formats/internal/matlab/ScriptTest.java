package org.conifer.formats.internal.matlab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.conifer.model.InputException;
import org.conifer.model.internal.io.LineIndex;
import org.conifer.model.internal.units.Amounts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ScriptTest {
  /** A script, with $ for a line break, and the x that MATLAB's rules leave. */
  static Stream<String> results() {
    return """
        x = [1 -2 + 3, 4 - 5 -6] => 1 1 -1 -6
        x = [50/4    -50/4 1-2 1 - 2] => 12.5 -12.5 -1 -1
        a = 2; x = [a (3) a' -a +a] => 2 3 2 -2 2
        x = [-2^2, 2^-1, 2^3^2, -2*-3, 1 + 2*3, 8/4/2] => -4 0.5 64 6 7 1
        x = [1., .5, 1e3, 1.5E-2, 2d1, 1./2, Inf, -inf, NaN] => 1 0.5 1000 0.015 20 0.5 Inf -Inf NaN
        x = [ % note$1 2$% 9 9$3, 4;$$5 ... rest$ 6;];  => 1 2; 3 4; 5 6
        x = [1,2;3,4] => 1 2; 3 4
        x = [1\u00a02\u202f-3] => 1 2 -3
        x = 1;$%{$x = 2;$ %{$%}$x = 3;$%}$ # x = 4 => 1
        %{ one line$x = 1; => 1
        x = [1 2; 3 4]; x(:, [2 1]) = x(:, [1, 2]) / 2 => 1 0.5; 2 1.5
        x = [1 2; 3 4]; x(end+1, :) = [5 6]; x(1, :) = [] => 3 4; 5 6
        x = [1 2; 3 4]; x = [x(end) x(2) x(end, 1) x(1, end)] => 4 3 3 2
        x = [1 2; 3 4]; x(:, 3) = 7 => 1 2 7; 3 4 7
        x = [1 2; 3 4]; y = x; y(1, 1) = 9; => 1 2; 3 4
        a = [1 2; 3 4]; x = [a, zeros(size(a, 1), 1); 5:7] => 1 2 0; 3 4 0; 5 6 7
        x = [1 5; 2 6; 3 7]; x(x(:, 1) >= 2 & x(:, 2) ~= 7, 2) = 0 => 1 5; 2 0; 3 7
        a = [4; 0; 5]; x = [find(a)', sum(a), length(a), 0:0.1:0.3] => 1 3 9 3 0 0.1 0.2 0.3
        x = [1; 2] .* [3 4] + repmat([1 0], 2, 1) => 4 4; 7 8
        x = []; x(1, :) = [1 2]; x(2, :) = [3; 4] => 1 2; 3 4
        pf = 0.8; x = [10 * sin(acos(pf)), sqrt(16), round(-2.5)] => 6 4 -3
        [A, ~, C, D, E, F, G] = idx_bus; x = [A C E G] => 1 3 1 3
        [a b c d e f g h i j k PF l m n o p ANGMIN] = idx_brch(); x = [PF ANGMIN] => 14 12
        define_constants; x = [BASE_KV PMIN MU_PMAX PC1 NCOST ANGMAX] => 10 10 22 11 4 13
        s.n = {'it''s % }'; "b"; 3}; s.t = 'a'; s.v = 2; x = s.v => 2
        function x = f(), x = 1; return$x = 2; => 1
        function x = my-case.v2$x = 1;$end$function y = g$disp(1) => 1
        """
        .lines();
  }

  @ParameterizedTest
  @MethodSource("results")
  void computesAsMatlabDoes(String row) throws InputException {
    String[] parts = row.split(" => ", -1);
    for (String lineEnd : new String[] {"\n", "\r\n", "\r"}) {
      assertEquals(parts[1], show(x(parts[0].replace("$", lineEnd))));
    }
  }

  /** A script whose second line is at fault, the code, and a part of the message. */
  static Stream<String> refusals() {
    return """
        x = 1;$x = scale_load(2, x); => unsupported-statement => function scale_load
        x = 1;$for k = 1:3 => unsupported-statement => 'for'
        x = 1;$if (x) => unsupported-statement => 'if'
        x = 1;$system('ls'); => unsupported-statement => 'system'
        x = 1;$load other.mat => unsupported-statement => 'load'
        x = 1;$[a, b] = deal(1, 2); => unsupported-statement => several results
        x = [1 2; 3 4];$x = x * x; => unsupported-statement => matrix algebra
        x = 1;$x = y + 1; => unknown-variable => y holds no number
        x = 1;$x(1, PD) = 1; => unknown-variable => define_constants
        x = 1;$x = x(2, 1); => bad-subscript => row 2 of a matrix that has 1
        x = 1;$x(0) = 1; => bad-subscript => whole number from 1
        x = [1 2;$3]; => size-mismatch => this row has 1 numbers
        x = [1 2];$x = x + [1 2 3]; => size-mismatch => 1 by 2
        x = [1 2;$3 0,5]; => decimal-comma => write 0.5
        x = [1, 2;$3, 0,5]; => decimal-comma => write 0.5
        x = 1;$x = 12,47; => decimal-comma => write 12.47
        x = 1;$x = [1 2;$y.z = [3]; => syntax => never closed
        x = 1;$x = [1 \u22122]; => syntax => U+2212
        x = 1;$x = [2i]; => syntax => 'i'
        x = 1;$x = 'abc; => syntax => closing quote
        x = 1;$end$x = 2; => syntax => middle of the case
        x = 1;$x = zeros(1e5, 1e5); => too-large => limit
        x = 1;$x(1e9, 1e9) = 1; => too-large => limit
        x = 1;$x = 1:Inf; => too-large => limit
        """
        .lines();
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void refusesAtTheLine(String row) {
    String[] parts = row.split(" => ", -1);
    InputException e = assertThrows(InputException.class, () -> x(parts[0].replace("$", "\n")));
    assertEquals(parts[1], e.diagnostic().code(), e.getMessage());
    assertEquals(2, e.diagnostic().location().line());
    assertTrue(e.getMessage().contains(parts[2]), e.getMessage());
  }

  @Test
  void nestsTwoHundredLevels() throws InputException {
    assertEquals("7", show(x("x = " + "([".repeat(100) + "7" + "])".repeat(100))));
    assertEquals("5000", show(x("x = 0" + " + 1".repeat(5000))));
    for (String opening : new String[] {"(", "[", "{", "-", "abs(", "x("}) {
      InputException e =
          assertThrows(InputException.class, () -> x("x = 1; x = " + opening.repeat(201) + "1"));
      assertEquals("too-deep", e.diagnostic().code());
    }
  }

  @Test
  void addsManyRowsOneByOne() throws InputException {
    assertEquals(50_001, x("x = [1 2];\n" + "x(end+1, :) = [3 4];\n".repeat(50_000)).rows());
  }

  @Test
  void readsEveryNumberToTheNearestDouble() throws InputException {
    Random random = new Random(5);
    for (int k = 0; k < 5000; k++) {
      String digits = Long.toString(random.nextLong() >>> (1 + random.nextInt(62)));
      int point = random.nextInt(digits.length() + 1);
      String number =
          digits.substring(0, point)
              + "."
              + digits.substring(point)
              + "e"
              + (random.nextInt(60) - 30);
      assertEquals(Double.parseDouble(number), x("x = [" + number + "]").get(0, 0), number);
    }
  }

  private static Matrix x(String text) throws InputException {
    return (Matrix) Script.run(text, new LineIndex("test.m", text)).variables().get("x");
  }

  private static String show(Matrix matrix) {
    StringJoiner rows = new StringJoiner("; ");
    for (int row = 0; row < matrix.rows(); row++) {
      StringJoiner cells = new StringJoiner(" ");
      for (int column = 0; column < matrix.columns(); column++) {
        cells.add(Amounts.number(matrix.get(row, column), 12));
      }
      rows.add(cells.toString());
    }
    return rows.toString();
  }
}
