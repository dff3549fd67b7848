package org.conifer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import org.conifer.dsl.FeederText;
import org.conifer.formats.FeederFiles;
import org.conifer.model.FeederFile;
import org.conifer.model.InputException;
import org.conifer.opf.Opf;
import org.conifer.opf.Outcome;
import org.junit.jupiter.api.Test;

/** A program that uses only the packages that are promised to last. */
class JavaApiTest {
  @Test
  void readsAndSolvesAFile() throws InputException {
    FeederFile file =
        FeederFiles.read(Path.of(System.getProperty("conifer.root"), "examples", "maple.feeder"));
    Outcome.Solved solved = assertInstanceOf(Outcome.Solved.class, Opf.solve(file.network()));
    assertEquals(-8.181686, solved.objective(), 1e-6, "MATPOWER's cost");
  }

  @Test
  void aBrokenRuleIsThrownWithItsPlace() {
    FeederFile file =
        FeederText.parse(
            "feeder F { base 10 kV }\nbus A { voltage 1.1 .. 0.9 pu }\nsource S at A\n",
            "f.feeder");
    InputException refusal = assertThrows(InputException.class, file::network);
    assertEquals("reversed-range", refusal.diagnostic().code());
    assertEquals(2, refusal.diagnostic().location().line());
  }
}
