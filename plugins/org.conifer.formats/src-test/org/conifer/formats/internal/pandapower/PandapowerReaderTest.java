package org.conifer.formats.internal.pandapower;

import static org.conifer.formats.testing.Imported.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.conifer.dsl.FeederText;
import org.conifer.formats.testing.Damage;
import org.conifer.formats.testing.Imported;
import org.conifer.formats.testing.Samples;
import org.conifer.model.Diagnostic;
import org.conifer.model.FeederFile;
import org.conifer.model.InputException;
import org.conifer.model.feeder.Capacitor;
import org.conifer.model.feeder.Line;
import org.conifer.model.internal.units.Amounts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PandapowerReaderTest {
  private static final String LINE =
      "from_bus to_bus length_km r_ohm_per_km x_ohm_per_km c_nf_per_km in_service";

  @TempDir Path folder;

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("net.json"), text);
  }

  private Imported read(Nets net) throws IOException, InputException {
    return Imported.of(write(net.text()));
  }

  /** Every kind of element that is read. */
  private static Nets everything() {
    return Nets.twoBus(1)
        .table("bus", "vn_kv", "110", "20", "10", "20", "20", "20", "20")
        .table("ext_grid", "bus vm_pu va_degree", "0,1.02,5")
        .table(
            "trafo3w",
            "hv_bus mv_bus lv_bus vn_hv_kv vn_mv_kv vn_lv_kv sn_hv_mva sn_mv_mva sn_lv_mva"
                + " vk_hv_percent vk_mv_percent vk_lv_percent vkr_hv_percent vkr_mv_percent"
                + " vkr_lv_percent pfe_kw i0_percent shift_lv_degree tap_side tap_neutral tap_pos"
                + " tap_step_percent tap_at_star_point",
            "0,1,2,115,21,10.5,40,20,15,10,11,12,0.3,0.31,0.32,30,0.8,30,'mv',0,2,1.2,true")
        .table(
            "trafo",
            "hv_bus lv_bus sn_mva vn_hv_kv vn_lv_kv vk_percent vkr_percent pfe_kw i0_percent"
                + " shift_degree tap_side tap_neutral tap_pos tap_step_percent tap_step_degree"
                + " tap_changer_type parallel",
            "0,3,25,110,20.5,11,0.3,25,0.4,150,'lv',1,-2,1.5,20,'Ratio',2",
            "1,2,2,21,10,6,1,10,2,0,null,null,null,null,null,null,1")
        .table(
            "line", LINE, "3,4,8,0.2,0.4,10,true", "1,3,5,0.2,0.12,300,true", "1,4,1,1,1,9,false")
        .table("impedance", "from_bus to_bus rft_pu xft_pu bf_pu sn_mva", "1,5,0.01,0.02,0.002,10")
        .table(
            "switch",
            "bus element et closed z_ohm",
            "3,1,'l',false,0",
            "2,1,'t',false,0",
            "5,6,'b',true,0.1")
        .table("gen", "bus p_mw vm_pu scaling", "4,2,1.0,0.5")
        .table("sgen", "bus p_mw q_mvar scaling", "5,1,0.2,0.7")
        .table("load", "bus p_mw q_mvar const_z_percent", "2,6,2,0", "3,9,3,40")
        .table("storage", "bus p_mw q_mvar", "6,0.5,0.1")
        .table(
            "motor", "bus pn_mech_mw cos_phi efficiency_percent loading_percent", "6,3,0.85,90,80")
        .table("ward", "bus ps_mw qs_mvar pz_mw qz_mvar", "1,0.1,0.05,0.2,-0.1")
        .table("shunt", "bus p_mw q_mvar vn_kv step", "6,0.01,-0.5,21,2")
        .table("poly_cost", "element et cp1_eur_per_mw", "0,'ext_grid',20")
        .table("pwl_cost", "element et power_type points", "0,'gen','p',[[0,1,5],[1,2,9]]");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 100})
  void scalingCountsAndTheBasePowerDoesNot(double baseMva) throws Exception {
    Imported imported = read(Nets.twoBus(baseMva));
    assertEquals(Samples.TWO_BUS_VOLTAGE, imported.voltage("1"), 1e-9);
    assertEquals(15.618, imported.lossKw(), 1e-3);
  }

  /** The figures are from runpp of pandapower 3.3.2, on the same network. */
  @ParameterizedTest
  @CsvSource({
    "1, 1.037976308, 3.135333",
    "2, 1.001935439, -28.417637",
    "3, 0.994605633, -146.885593",
    "4, 1.000000000, -146.465669",
    "5, 1.034356727, 2.903020",
    "6, 1.033582667, 2.893321"
  })
  void everyKindOfElementFlowsAsInPandapower(String bus, double pu, double degrees)
      throws Exception {
    Imported imported = read(everything());
    assertEquals(pu, imported.voltage(bus), 1e-8);
    assertEquals(degrees, imported.degrees(bus), 1e-5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1252", "UTF-16"})
  void filesAsPeopleSaveThem(String encoding) throws Exception {
    for (String text : List.of(Nets.twoBus(1).text(), Nets.twoBus(1).oldText())) {
      String saved = text.replace("\n", "\r\n").replace("\": ", "\":\u00a0");
      Path path =
          Files.writeString(folder.resolve("My Net.JSON"), saved, Charset.forName(encoding));
      assertEquals(Samples.TWO_BUS_VOLTAGE, Imported.of(path).voltage("1"), 1e-9);
    }
  }

  @Test
  void aRatingBindsOnlyWithAGreatestLoading() throws Exception {
    assertNull(read(Nets.twoBus(1)).get(Line.class, "line_0").getAmpacity());
    String columns = LINE + " max_i_ka df parallel max_loading_percent";
    Nets rated = Nets.twoBus(1).table("line", columns, "0,1,2,5,5,0,true,0.1,0.9,2,50");
    Imported imported = read(rated);
    assertEquals("90 A", Amounts.text(imported.get(Line.class, "line_0").getAmpacity()));
    assertEquals(Samples.TWO_BUS_VOLTAGE, imported.voltage("1"), 1e-9);
  }

  @Test
  void whatIsControllableGetsItsLimitsAndCosts() throws Exception {
    String columns = "bus p_mw q_mvar scaling controllable min_p_mw max_p_mw min_q_mvar max_q_mvar";
    Imported imported =
        read(
            Nets.twoBus(1)
                .table("sgen", columns, "1,0.2,0,0.5,true,0,3,-1,null", "1,0.2,0,1,false,0,3,0,0")
                .table("load", columns, "1,0.5,0.2,1,true,0,2,null,null")
                .table(
                    "poly_cost",
                    "element et cp0_eur cp1_eur_per_mw cp2_eur_per_mw2",
                    "0,'load',0,-100,0",
                    "0,'ext_grid',7,20,3",
                    "1,'sgen',0,5,0")
                .table(
                    "pwl_cost", "element et power_type points", "0,'sgen','p',[[1,2,5],[2,3,9]]"));
    String text = FeederText.write(imported.file().feeder()).replaceAll("\\s+", " ");
    for (String part :
        List.of(
            "cost 20 /MWh + 3 /MW2h + 7 /h",
            "p 0 .. 3 MW q -1 Mvar ..",
            "cost 5 /h at 1 MW, 10 /h at 2 MW, 19 /h at 3 MW",
            "set p 100 kW",
            "sgen_1 at 1 { p 200 kW q 0 kvar }",
            "p 0 .. 2 MW q 200 kvar value 100 /MWh")) {
      assertTrue(text.contains(part), () -> part + " is not in " + text);
    }
    assertTrue(imported.note("pandapower-unused-cost").contains("poly_cost 2"));
  }

  @Test
  void aRingOfBusSwitchesIsNoLoop() throws Exception {
    Nets net =
        Nets.twoBus(1)
            .table("bus", "vn_kv", "10", "10", "10", "10")
            .table(
                "switch", "bus element et closed", "1,2,'b',true", "2,3,'b',true", "3,1,'b',true");
    assertEquals(Samples.TWO_BUS_VOLTAGE, read(net).voltage("3"), 1e-9);
  }

  @Test
  void aLineOpenAtOneEndStillCharges() throws Exception {
    Nets net =
        Nets.twoBus(1)
            .table("line", LINE, "0,1,2,2.5,2.5,0,true", "0,1,1,1e-9,1e-9,1000,true")
            .table("switch", "bus element et closed", "0,1,'l',false");
    Capacitor capacitor = read(net).get(Capacitor.class, "line_1_open_end");
    assertEquals("1", capacitor.getBus().getName());
    assertEquals(10 * Math.PI, number(capacitor.getQ()), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xward", "dcline", "svc", "tcsc", "invented_later"})
  void unsupportedElementsAreRefusedByName(String table) throws Exception {
    Nets net = Nets.twoBus(1).table(table, "bus in_service", "1,false", "1,true");
    Diagnostic error = Imported.refusal(write(net.text()));
    assertEquals("pandapower-unsupported", error.code());
    assertTrue(error.message().endsWith("(" + table + " 1)"), error.message());
    Nets idle = Nets.twoBus(1).table(table, "bus in_service", "1,false");
    assertEquals(15.618, read(idle).lossKw(), 1e-3);
  }

  /** The last column is the text that the error must point at. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "'\\u00e9, ]',1,NaN,0,false,0,0; pandapower-value; NaN",
        "'x',1,null,0,false,0,0; pandapower-value; null",
        "'x',77,1,0,false,0,0; pandapower-value; 77",
        "'x',1,'0,5',0,false,0,0; decimal-comma; \\",
        "'x',1,0,5,0,false,0,0; decimal-comma; [",
        "'x',1,1; pandapower-syntax; \\",
        "'x',1,1,0,true,333,2; reversed-range; 333"
      })
  void errorsPointAtTheirCell(String row, String code, String at) throws Exception {
    String columns = "name bus p_mw q_mvar controllable min_p_mw max_p_mw";
    Nets net = Nets.twoBus(1).table("sgen", columns, "'first',1,0,0,false,0,0", row);
    for (String text : List.of(net.text(), net.oldText())) {
      Diagnostic error = Imported.refusal(write(text));
      assertEquals(code, error.code(), error.message());
      String line = text.lines().toList().get(error.location().line() - 1);
      assertTrue(line.startsWith(at, error.location().column() - 1), error::toString);
      assertTrue(error.location().column() > line.indexOf("first"), error::toString);
    }
  }

  @Test
  void otherJsonIsRefusedForWhatItIs() throws Exception {
    String good = Nets.twoBus(1).text();
    Map<String, String> codes =
        Map.of(
            "[1, 2]",
            "pandapower-not-a-network",
            "{\"name\": \"a package\"}",
            "pandapower-not-a-network",
            "",
            "pandapower-syntax",
            good.substring(0, 300),
            "pandapower-syntax",
            good.replace("50.0", "50,0"),
            "decimal-comma",
            good.replace("p_mw", "p_kw"),
            "pandapower-version",
            good.replace("50.0", "[".repeat(201) + "]".repeat(201)),
            "too-deep");
    for (Map.Entry<String, String> entry : codes.entrySet()) {
      assertEquals(
          entry.getValue(), Imported.refusal(write(entry.getKey())).code(), entry.getKey());
    }
  }

  @Test
  void aLongChainIsRead() throws Exception {
    int size = 20_000;
    String[] buses = new String[size];
    Arrays.fill(buses, "10");
    String[] lines = new String[size - 1];
    Arrays.setAll(lines, i -> i + "," + (i + 1) + ",0.001,1,1,0,true");
    Nets net = Nets.twoBus(1).table("bus", "vn_kv", buses).table("line", LINE, lines);
    FeederFile file = PandapowerReader.read(write(net.text()));
    assertEquals(size, Samples.network(file).buses().size());
    assertTrue(file.diagnostics().size() < 4);
  }

  @Property(tries = 300, seed = "16")
  void damagedFilesAreReadOrRefused(@ForAll long seed, @ForAll boolean old) throws IOException {
    Path path = Files.createTempFile("damaged", ".json");
    try {
      String text = Damage.apply(old ? everything().oldText() : everything().text(), seed);
      Files.writeString(path, text);
      Damage.assertReadOrRefused((unused, name) -> PandapowerReader.read(path), text);
    } finally {
      Files.delete(path);
    }
  }
}
