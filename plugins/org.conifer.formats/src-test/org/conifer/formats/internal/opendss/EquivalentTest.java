package org.conifer.formats.internal.opendss;

import static org.conifer.formats.internal.opendss.Scripts.LINE;
import static org.conifer.formats.internal.opendss.Scripts.STIFF;
import static org.conifer.formats.internal.opendss.Scripts.TWO_BUS;
import static org.conifer.formats.testing.Imported.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.conifer.formats.testing.Imported;
import org.conifer.formats.testing.Samples;
import org.conifer.model.InputException;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Conductor;
import org.conifer.model.feeder.Generator;
import org.conifer.model.feeder.Line;
import org.conifer.model.feeder.Load;
import org.conifer.model.feeder.Regulator;
import org.conifer.model.internal.units.Amounts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The balanced equivalent, against closed forms, published matrices and OpenDSS's solutions. */
class EquivalentTest {
  /** Three configurations of the IEEE 13-node feeder: overhead, concentric neutral and tape. */
  static final String GEOMETRIES =
      """
      New WireData.556 rac=0.1859 runits=mi gmrac=0.0313 gmrunits=ft diam=0.927 radunits=in
      New WireData.4/0 rac=0.592 runits=mi gmrac=0.00814 gmrunits=ft diam=0.563 radunits=in
      New WireData.Cu rac=0.607 runits=mi gmrac=0.01113 gmrunits=ft diam=0.368 radunits=in
      New LineGeometry.601 nconds=4 nphases=3 reduce=yes
      ~ cond=1 wire=556 x=2.5 h=28 units=ft cond=2 wire=556 x=0 h=28
      ~ cond=3 wire=556 x=7 h=28 cond=4 wire=4/0 x=4 h=24
      New LineSpacing.500 nconds=4 nphases=3 units=ft x=[2.5 0 7 4] h=[28 28 28 24]
      New CNData.250 k=13 diastrand=0.0641 gmrstrand=0.00208 rstrand=14.8722 runits=mi rac=0.41
      ~ gmrac=0.0171 gmrunits=ft diam=0.567 radunits=in diacable=1.29 diains=1.06 inslayer=0.22
      New LineGeometry.606 nconds=3 nphases=3 units=ft
      ~ cond=1 cncable=250 x=-0.5 h=-4 cond=2 cncable=250 x=0 h=-4 cond=3 cncable=250 x=0.5 h=-4
      New TSData.1/0 diashield=0.88 tapelayer=0.005 tapelap=50 runits=mi rac=0.97 gmrac=0.0111
      ~ gmrunits=ft diam=0.368 radunits=in diacable=1.06 diains=0.82 inslayer=0.22
      New LineGeometry.607 nconds=2 nphases=1 units=in reduce=y
      ~ cond=1 tscable=1/0 x=0 h=-48 cond=2 wire=Cu x=1 h=-48
      """;

  @TempDir Path folder;

  /** The figures are from DSS C-API 0.14.5. It puts a core at one end, which shows at the shop. */
  @ParameterizedTest
  @CsvSource({
    "sourcebus, 1.015231, 9.494, 5e-6",
    "town, 1.074307, -22.508, 1e-5",
    "works, 1.025129, -23.102, 1e-5",
    "farm, 1.065661, -22.956, 1e-5",
    "top, 1.062930, -22.931, 1e-5",
    "peak, 1.064957, -22.901, 1e-5",
    "shop, 1.074542, 6.089, 3e-4"
  })
  void aBalancedCircuitSolvesAsInOpenDss(String bus, double pu, double degrees, double tolerance)
      throws InputException {
    Imported imported = Imported.of(Scripts.balancedSample());
    assertEquals(pu, imported.voltage(bus), tolerance);
    assertEquals(degrees, imported.degrees(bus), 0.005);
  }

  /** With self 4 + j6 and mutual 1 + j2 ohms, and 90 A a conductor. */
  @ParameterizedTest
  @CsvSource({
    "1, 1.2, 4, 6, 12, 18, 30",
    "2, 1.3.1, 4|1 4, 6|2 6, 5.25, 7.5, 60",
    "3, 1, 4|1 4|1 1 4, 6|2 6|2 2 6, 3, 4, 90",
    "2, 1.2.0, 4|1 4, 0|0 0, 11.25, 0, 30"
  })
  void linesOfAnyPhases(
      int phases, String bus, String r, String x, double ohmsR, double ohmsX, double amps)
      throws Exception {
    String line = "New Line.L %s 2%s phases=%d rmatrix=[%s] xmatrix=[%s] normamps=90";
    Line read =
        Scripts.read(folder, STIFF + line.formatted(bus, bus.substring(1), phases, r, x))
            .get(Line.class, "L");
    assertEquals(ohmsR, number(read.getR()), 1e-6);
    assertEquals(ohmsX, number(read.getX()), 1e-6);
    assertEquals(amps, number(read.getAmpacity()), 1e-6);
  }

  /** Expected ohms a mile follow from the matrices that the IEEE publishes for that feeder. */
  @ParameterizedTest
  @CsvSource({
    "geometry=601, 0.18597, 0.59677, 0.0002",
    "spacing=500 wires=[556 556 556 4/0], 0.18597, 0.59677, 0.0002",
    "geometry=606, 0.48740, 0.41513, 0.001",
    "geometry=607, 4.0275, 1.5372, 0.01"
  })
  void geometriesGiveThePublishedImpedances(String kind, double r, double x, double tolerance)
      throws Exception {
    String line = "New Line.L 1 2 " + kind + " length=1 units=mi";
    Conductor conductor =
        Scripts.read(folder, STIFF + GEOMETRIES + line).all(Conductor.class).get(0);
    assertEquals(r, number(conductor.getR()) * 1.609344, tolerance);
    assertEquals(x, number(conductor.getX()) * 1.609344, tolerance);
  }

  /** Published: 5.9661 microsiemens a mile on the diagonal, and -1.3324 off it, on average. */
  @Test
  void anOverheadGeometryGivesThePublishedCharging() throws Exception {
    String line = "New Line.L 1 2 geometry=601 length=1 units=mi";
    Conductor conductor =
        Scripts.read(folder, STIFF + GEOMETRIES + line).all(Conductor.class).get(0);
    double microsiemens = number(conductor.getCharging()) * 1.609344 * 120e-3 * Math.PI;
    assertEquals(5.9661 + 1.3324, microsiemens, 0.02);
  }

  @Test
  void onlyWrittenRatingsAndLimitsBind() throws Exception {
    String heavy = STIFF + "New Line.L 1 2 r1=0.1 x1=0.1\nNew Load.Big bus1=2 kv=10 kw=8660 pf=1\n";
    Imported unrated = Scripts.read(folder, heavy);
    assertNull(unrated.get(Line.class, "L").getAmpacity());
    assertNull(unrated.file().feeder().getVoltage());
    assertTrue(unrated.note("dss-unrated").contains("Line.L"));
    Imported rated = Scripts.read(folder, heavy + "Line.L.normamps=400\nSet normvminpu=0.9");
    assertEquals("400 A", Amounts.text(rated.get(Line.class, "L").getAmpacity()));
    assertEquals("0.9 pu ..", Amounts.text(rated.file().feeder().getVoltage()));
  }

  @ParameterizedTest
  @CsvSource({
    "kw=80 pf=0.8, 80, 60",
    "kw=80 pf=-0.8, 80, -60",
    "kw=80 kvar=10 pf=0.8, 80, 10",
    "kvar=10 kw=88, 88, 47.4974",
    "kva=100 pf=0.8, 80, 60",
    "pf=0.8 xfkva=200, 80, 60",
    "pf=0.8 xfkva=100 allocationfactor=1, 80, 60",
    "pf=0.8 kwh=14400, 80, 60",
    "kw=1 pf=0.8 daily=Actual, 80, 60",
    "kw=1 pf=1 daily=Relative, 1, 0",
    "kw=40 kvar=30\\nSolve loadmult=2, 80, 60",
    "kw=40 kvar=30 status=fixed\\nSet loadmult=2, 40, 30",
    "kw=40 kvar=30\\nLoad.X.kw=80, 80, 60"
  })
  void loadsHoweverTheyAreSized(String size, double kw, double kvar) throws Exception {
    Files.writeString(folder.resolve("kw.csv"), "20\n80\n50\n");
    String shapes =
        "New Loadshape.Actual npts=3 mult=(file=kw.csv) useactual=yes\n"
            + "New Loadshape.Relative npts=3 mult=(file=absent.csv)\n";
    String text = STIFF + LINE + shapes + "New Load.X bus1=2 " + size.replace("\\n", "\n");
    Load load = Scripts.read(folder, text).get(Load.class, "X");
    assertEquals(kw, number(load.getP()), 1e-4);
    assertEquals(kvar, number(load.getQ()), 1e-4);
  }

  @Test
  void aBankOfRegulatorsIsOneRegulator() throws Exception {
    StringBuilder text = new StringBuilder(TWO_BUS);
    for (int phase = 1; phase <= 3; phase++) {
      text.append(
          """
          New Transformer.R# phases=1 bank=Boost buses=[2.# 3.#] kvs=[5.7735 5.7735] kvas=[500 500]
          New RegControl.R# transformer=R# winding=2 tapnum=8
          """
              .replace("#", Integer.toString(phase)));
    }
    Imported imported = Scripts.read(folder, text.toString());
    Regulator regulator = imported.get(Regulator.class, "Boost");
    assertEquals("0.90909091 .. 1.1111111", Amounts.text(regulator.getRatio()));
    assertEquals("1500 kVA", Amounts.text(regulator.getBasePower()));
    assertEquals(1.05 * Samples.TWO_BUS_VOLTAGE, imported.voltage("3"), 1e-7);
    assertEquals(
        List.of(), Scripts.read(folder, text + "Set controlmode=off").all(Regulator.class));
  }

  @Test
  void phasesThatPartAndMeetAgainMakeNoLoop() throws Exception {
    StringBuilder text = new StringBuilder(STIFF + Scripts.LOAD);
    for (int phase = 1; phase <= 3; phase++) {
      text.append(
          """
          New Line.A# 1.# mid#.# phases=1 r1=2 x1=2 c1=0
          New Line.B# mid#.# 2.# phases=1 r1=3 x1=3 c1=0
          """
              .replace("#", Integer.toString(phase)));
    }
    Imported imported = Scripts.read(folder, text.toString());
    assertEquals(3, imported.all(Bus.class).size());
    assertEquals(Samples.TWO_BUS_VOLTAGE, imported.voltage("2"), 1e-7);
  }

  /** Each leg carries 6 kW at 120 V through 0.03 - 0.01 ohms and 2.4 % of 25 kVA. */
  @Test
  void aCentreTappedServiceHasItsLegsLoss() throws Exception {
    Imported imported =
        Scripts.read(
            folder,
            """
            New Circuit.T basekv=12.47 bus1=1 r1=0 x1=1e-9
            New Transformer.T phases=1 windings=3 buses=[1.2 x.1.0 x.0.2] kvs=[7.19956 0.12 0.12]
            ~ kvas=[25 25 25] %rs=[0.6 1.2 1.2] xhl=1e-9 xht=1e-9 xlt=1e-9
            New Line.Drop x.1.2 house.1.2 phases=2 rmatrix=[0.03|0.01 0.03] xmatrix=[0|0 0]
            New Load.House phases=2 bus1=house.1.2 kv=0.208 kw=12 pf=1
            """);
    double ohms = 0.02 + 0.024 * 120 * 120 / 25_000;
    double volts = (120 + Math.sqrt(120 * 120 - 4 * ohms * 6000)) / 2;
    assertEquals(2 * ohms * Math.pow(6000 / volts, 2) / 1000, imported.lossKw(), 1e-5);
    assertEquals(volts / 120, imported.voltage("house"), 1e-4);
  }

  @Test
  void aSourceWithoutListedBasesKeepsItsOwn() throws Exception {
    Imported imported = Scripts.read(folder, "New Circuit.T basekv=13.2 pu=1.03 mvasc3=100");
    assertEquals("13.2 kV", Amounts.text(imported.file().feeder().getBaseVoltage()));
    assertEquals(1.03, imported.voltage("sourcebus"), 1e-12);
    Line impedance = imported.all(Line.class).get(0);
    assertEquals(1.7424, Math.hypot(number(impedance.getR()), number(impedance.getX())), 1e-6);
  }

  @Test
  void aGeneratorOfModelThreeHoldsItsVoltage() throws Exception {
    String generator =
        "New Generator.G bus1=2 kv=10 kw=100 model=3 vpu=0.99 maxkvar=900 minkvar=-9";
    Imported imported = Scripts.read(folder, TWO_BUS + generator);
    assertEquals(0.99, imported.voltage("2"), 1e-9);
    assertEquals("-9 .. 900 kvar", Amounts.text(imported.get(Generator.class, "G").getQ()));
  }

  @Test
  void coordinatesBecomePositionsWithNorthUp() throws Exception {
    Files.writeString(folder.resolve("xy.csv"), "bus;x;y\n1;5000,5;7000\n2;5000,5;7012,5\n");
    Imported imported = Scripts.read(folder, TWO_BUS + "BusCoords XY.csv");
    assertEquals(400, imported.get(Bus.class, "1").getPosition().getY());
    assertEquals(100, imported.get(Bus.class, "2").getPosition().getY());
  }
}
