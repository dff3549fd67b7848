package org.conifer.formats.internal.opendss;

import static org.conifer.formats.internal.opendss.Scripts.LINE;
import static org.conifer.formats.internal.opendss.Scripts.LOAD;
import static org.conifer.formats.internal.opendss.Scripts.STIFF;
import static org.conifer.formats.internal.opendss.Scripts.TWO_BUS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.conifer.formats.testing.Damage;
import org.conifer.formats.testing.Imported;
import org.conifer.formats.testing.Samples;
import org.conifer.model.Diagnostic;
import org.conifer.model.FeederFile;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Line;
import org.conifer.model.feeder.Load;
import org.conifer.model.internal.units.Amounts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The many ways to write one feeder, and the ways to get it wrong. */
class ScriptLanguageTest {
  @TempDir Path folder;

  private static void assertIsTwoBus(Imported imported, String farBus) {
    assertEquals(Samples.TWO_BUS_VOLTAGE, imported.voltage(farBus), 1e-8);
    assertEquals(15.618, imported.lossKw(), 1e-3);
  }

  @Test
  void aCodePerKilometreSuitsALengthInMetres() throws Exception {
    Imported imported = Scripts.read(folder, TWO_BUS);
    assertIsTwoBus(imported, "2");
    assertEquals("2000 m", Amounts.text(imported.get(Line.class, "L").getLength()));
    assertTrue(imported.note("dss-equivalent").contains("balanced equivalent"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "new line.L 1 2 r1=5 5 5 5 0 0",
        "NEW OBJECT = \"LINE.L\" Bus1 = 1.1.2.3, Bus2='2', R1 = 5, X1 = 5, C1=0 C0=0 // r1=9",
        "New Line.L bus1=1\n! note\n\n~ bus2=2 r1=5\nmore x1=5\n~c1=0\nm c0=0",
        "n Line.L bus1=1 bus2=2 r1=(10 2 /) x1={2 sqr 1 +} c1=0 c0=0 len=[30 sin 2 *]",
        "New Line.L bus1=1 bus2=2 r1=1 c1=0 c0=0\nEdit Line.l r1=5\nline.L.x1=10 length=1\nx1=5",
        "New Line.M 1 3 r1=5 x1=5 c1=0 c0=0\nDisable Line.M\nNew Line.L like=M bus1=1 bus2=2",
        "/* New Line.L\nnonsense\n*/\nNew Line.L 1 2 r1=5 x1=5 b1=0 b0=0",
        "var @z=5 @far=2\nNew Line.L 1 @far.1.2.3 r1=@z x1=(@z 1 *) c1=0 c0=0",
        "New Line.L 1 2 rm=[6|1 6|1 1 6] xm=(7 2 2 | 2 7 2 | 2 2 7) cm=\"0 0 0 0 0 0\"",
        "New Line.L 1 2 r1=5 x1=5 c1=0 c0=0 length=1 units=km\nLine.L.units=m length=1000",
        "New Line.L 1 2 c1=0 c0=0\nBatchEdit Line.^l r1=5 x1=5\nBatchEdit Line.x r1=1",
        "New Line.L 1 2 r1=5 x1=5 c1=0 c0=0\nNew Line.Tie 2 1\nOpen Line.Tie term=2",
        "New Line.L 1 2 r1=5 x1=5 c1=0 c0=0\nOpen Line.L 1\nClose Line.L 1",
        "New Line.L 1 2 r1=5 x1=5 c1=0 c0=0\nNew Line.T 2 1\nNew SwtControl.S Line.T 1 action=o",
        "New Line.L 1 2 r1=5 x1=5 c1=0 c0=0\nNew Line.T 2 1\nNew Relay.R Line.T 1 state=open",
        "New Line.L 1 2 r1=5 x1=5 c1=0 c0=0\nNew Fuse.F Line.L 1 ratedcurrent=9\nNew Fault.F 2",
        "New\u00a0Line.L\u00a0bus1=1\tbus2=\u201c2\u201d r1=5 x1=5 c1=0 c0=0\u0000\r",
        "New Reactor.L 1 2 z=[5, 5]"
      })
  void spellingsOfOneLineAgree(String line) throws Exception {
    assertIsTwoBus(Scripts.read(folder, STIFF + line + "\n" + LOAD), "2");
  }

  @Test
  void theLastCircuitCounts() throws Exception {
    String first = STIFF + "New Load.Other bus1=1 kw=9\nClear\n";
    Imported imported = Scripts.read(folder, first + TWO_BUS + "Clear\n");
    assertEquals(1, imported.all(Load.class).size());
    assertIsTwoBus(imported, "2");
  }

  @Test
  void commandsThatWriteOrRunArePassedOver() throws Exception {
    String commands =
        "Solve\nExport voltages v.csv\nSave circuit\nShow losses\nDOScmd echo a > b\n";
    Imported imported = Scripts.read(folder, TWO_BUS + commands);
    assertTrue(imported.note("dss-passed-over").contains("export, save, show, doscmd"));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(1, files.count());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM"})
  void filesAreFoundAndDecodedAsOnWindows(String encoding) throws Exception {
    Charset charset = Charset.forName(encoding);
    Path sub = Files.createDirectories(folder.resolve("my feeder/sub"));
    Files.writeString(
        sub.resolve("lines.dss"), LINE.replace("bus2=2", "bus2=A\u00e7ores"), charset);
    String master = STIFF + "Redirect Sub\\Lines.DSS\n" + LOAD.replace("=2 ", "=A\u00c7ORES ");
    Files.writeString(sub.resolveSibling("Master.DSS"), master.replace("\n", "\r\n"), charset);
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      Imported imported = Scripts.read(folder, "COMPILE (My Feeder\\master)");
      assertIsTwoBus(imported, "A\u00e7ores");
      assertEquals("A\u00e7ores", imported.all(Bus.class).get(1).getName());
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void compileStaysInItsFolderAndRedirectDoesNot() throws Exception {
    Path sub = Files.createDirectory(folder.resolve("sub"));
    Files.writeString(sub.resolve("a.dss"), STIFF + LINE);
    Files.writeString(sub.resolve("b.dss"), LOAD);
    assertIsTwoBus(Scripts.read(folder, "Compile sub/a.dss\nRedirect b.dss"), "2");
    Path redirected = Scripts.write(folder, "Redirect sub/a.dss\nRedirect b.dss");
    assertEquals("dss-missing-file", Imported.refusal(redirected).code());
    Imported moved = Scripts.read(folder, STIFF + LINE + "Redirect C:\\Users\\me\\sub\\b.dss");
    assertTrue(moved.note("dss-moved-file").contains("b.dss"));
  }

  @Test
  void aRuleErrorPointsIntoTheFileThatHoldsTheElement() throws Exception {
    Files.writeString(folder.resolve("more.dss"), "\nNew Line.M 2 3\nNew Line.N 3 1\n");
    Diagnostic error = Imported.refusal(Scripts.write(folder, TWO_BUS + "Redirect more.dss"));
    assertEquals("loop", error.code());
    assertTrue(error.location().file().endsWith("more.dss"));
    assertEquals(3, error.location().line());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "New Load.X bus1=2 kw=1,5; decimal-comma; 19",
        "New Load.X bus1=2 kw=\"1,5\"; decimal-comma; 19",
        "New Transformer.X kvs=[12,47 0,48]; decimal-comma; 19",
        "New Linecode.X nphases=1 rmatrix=[0,5]; decimal-comma; 26",
        "New Load.X bus1=2 kw=5kW; dss-value; 19",
        "New Load.X bus1=2 kw=NaN; dss-value; 19",
        "New Load.X bus1=2 kw=; dss-value; 19",
        "New Load.X bus1=2 kw=(1 /); dss-value; 19",
        "New Load.X bus1=2 pf=1.2; dss-value; 19",
        "New Line.X 2 3 units=yards; dss-value; 16",
        "New Line.X 2 3 rmatrix=[1 | 2 3]; dss-value; 16",
        "New Line.X 2 3 lenght=2; dss-unknown-property; 16",
        "New Line.X 2 3 linecode=None; dss-unknown-name; 16",
        "Edit Line.X length=2; dss-unknown-name; 6",
        "New Lien.X; dss-unknown-class; 5",
        "Frobnicate; dss-unknown-command; 1",
        "Remove Line.L; dss-unsupported; 1",
        "New Isource.X bus1=2 amps=5; dss-unsupported; 5",
        "New Transformer.X windings=4 buses=[2 a b c]; dss-unsupported; 5",
        "BatchEdit Load.* kw=1; dss-value; 11",
        "Redirect Master.dss; redirect-cycle; 10"
      })
  void mistakesAreRefusedWhereTheyStand(String line, String code, int column) throws Exception {
    Diagnostic error = Imported.refusal(Scripts.write(folder, TWO_BUS + line));
    assertEquals(code, error.code(), error.message());
    assertEquals(List.of(5, column), List.of(error.location().line(), error.location().column()));
  }

  @Test
  void aFileWithoutACircuitIsRefused() throws Exception {
    assertEquals("dss-no-circuit", Imported.refusal(Scripts.write(folder, LINE)).code());
  }

  @Test
  void redirectsNestTwoHundredDeepAndNoDeeper() throws Exception {
    for (int i = 1; i <= 200; i++) {
      Files.writeString(folder.resolve(i + ".dss"), "Redirect " + (i + 1) + ".dss");
    }
    Files.writeString(folder.resolve("201.dss"), TWO_BUS);
    assertIsTwoBus(Scripts.read(folder, "Redirect 2.dss"), "2");
    assertEquals("too-deep", Imported.refusal(Scripts.write(folder, "Redirect 1.dss")).code());
  }

  @Test
  void aLongChainIsReadWithFewMessages() throws Exception {
    StringBuilder text = new StringBuilder(STIFF + LINE);
    for (int bus = 2; bus < 20_000; bus++) {
      text.append("New Line.").append(bus).append(' ').append(bus).append(' ').append(bus + 1);
      text.append(" Wire 0.0001\nNew Load.").append(bus).append(" 3 ").append(bus);
      text.append(" 10 0.01 model=2\n");
    }
    FeederFile file = OpenDssReader.read(Scripts.write(folder, text.toString()));
    assertEquals(20_000, Samples.network(file).buses().size());
    assertTrue(file.diagnostics().size() < 8);
  }

  @Property(tries = 300, seed = "5")
  void damagedScriptsAreReadOrRefused(@ForAll long seed) throws IOException {
    String whole = Files.readString(Scripts.balancedSample()) + EquivalentTest.GEOMETRIES;
    Path path = Files.createTempFile("damaged", ".dss");
    try {
      String text = Damage.apply(whole + "New Line.G Peak G geometry=606\n", seed);
      Files.writeString(path, text);
      Damage.assertReadOrRefused((unused, name) -> OpenDssReader.read(path), text);
    } finally {
      Files.delete(path);
    }
  }
}
