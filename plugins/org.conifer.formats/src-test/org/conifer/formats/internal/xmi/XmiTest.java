package org.conifer.formats.internal.xmi;

import static org.conifer.formats.testing.Samples.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.conifer.formats.FeederFiles;
import org.conifer.formats.testing.Damage;
import org.conifer.formats.testing.Samples;
import org.conifer.model.Diagnostic;
import org.conifer.model.FeederFile;
import org.conifer.model.InputException;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class XmiTest {
  private static final String SMALL =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <feeder:Feeder xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:feeder="urn:conifer:feeder:1"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"> <!-- it's <not> a tag -->
        <baseVoltage xsi:type="feeder:Quantity" value="10" unit="kV"/>
        <elements xsi:type="feeder:Bus" name="A"><voltage xsi:type="feeder:Quantity" value="1" unit="pu"/></elements>
        <elements xsi:type="feeder:Source" name="S" bus="//@elements.0"/>
        <elements xsi:type="feeder:Load" name="D" bus="//@elements.0">
          <q xsi:type="feeder:Quantity" value="0.25" unit="Mvar"/>
          <p xsi:type="feeder:Quantity" value="0.5" unit="MW"/>
        </elements>
      </feeder:Feeder>
      """;

  @TempDir Path folder;

  private static Feeder everything() {
    return parse(Samples.EVERYTHING).feeder();
  }

  private static void assertSameModel(EObject expected, EObject actual) {
    assertTrue(EcoreUtil.equals(expected, actual));
  }

  @Test
  void theFirstReleasesFileStillOpensWhole() throws InputException {
    Path frozen =
        Path.of(
            System.getProperty("conifer.root"),
            "plugins/org.conifer.formats/src-test/frozen/everything-0.1.xmi");
    FeederFile file = FeederFiles.read(frozen);
    assertEquals(List.of(), file.diagnostics());
    assertSameModel(everything(), file.feeder());
  }

  @Test
  void emfAndConiferReadWhatConiferWrites() throws InputException, IOException {
    Feeder feeder = everything();
    feeder.setName("<b>&\"\t\r\n\u00a0 \ud83c\udf32 ]]>");
    Path path = folder.resolve("a.XMI");
    FeederFiles.write(feeder, path);
    assertSameModel(feeder, FeederFiles.read(path).feeder());
    XMLResource resource = new XMIResourceImpl(URI.createFileURI(path.toString()));
    resource.load(Map.of());
    assertSameModel(feeder, resource.getContents().get(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ASCII", "UTF-8", "UTF-16", "ISO-8859-2"})
  void readsWhatEmfWrites(String encoding) throws InputException, IOException {
    Path path = folder.resolve("emf.xmi");
    XMLResource resource = new XMIResourceImpl(URI.createFileURI(path.toString()));
    Feeder feeder = everything();
    feeder.setName("\u0141\u00f3d\u017a");
    resource.getContents().add(feeder);
    if (encoding.equals("UTF-8")) {
      for (Element element : feeder.getElements()) {
        resource.setID(element, "_" + feeder.getElements().indexOf(element));
      }
    }
    boolean hrefs = encoding.equals("ASCII");
    resource.save(
        Map.of(
            XMLResource.OPTION_ENCODING, encoding,
            XMLResource.OPTION_USE_ENCODED_ATTRIBUTE_STYLE, hrefs));
    assertSameModel(feeder, FeederFiles.read(path).feeder());
  }

  @Test
  void takesWhatEditorsLeave() throws InputException {
    Feeder clean = XmiReader.read(SMALL, "a.xmi").feeder();
    for (String text :
        List.of(
            "\n\n" + SMALL.replace("\n", "\r\n"),
            SMALL.replace("  ", "\u00a0 ").replace(" unit", "\u00a0unit"),
            SMALL.replace("\"0.5\"", "\" +5E-1 \""),
            SMALL.replace("</feeder:", "<xmi:Extension><a>text</a></xmi:Extension></feeder:"))) {
      assertSameModel(clean, XmiReader.read(text, "a.xmi").feeder());
    }
  }

  @Test
  void aRuleErrorPointsAtItsTag() throws InputException {
    Diagnostic error = Samples.errors(XmiReader.read(SMALL.replace("0.5", "NaN"), "a.xmi")).get(0);
    assertEquals("not-a-number", error.code());
    assertEquals(List.of(9, 5), List.of(error.location().line(), error.location().column()));
  }

  static Stream<String> faults() {
    return """
        "0.5" => "0,5" => 9 => decimal comma; write 0.5
        "0.5" => "5f" => 9 => no number
        <p xsi => <q xsi => 9 => given twice
        <p xsi => <watts xsi => 9 => a Load has no 'watts'
        feeder:Load => feeder:Motor => 7 => feeder:Generator
        name="S" => name="S" off="maybe" => 6 => true or false
        "S" bus="//@elements.0" => "S" => 6 => lacks 'bus'
        "S" bus="//@elements.0" => "S" bus="//@elements.2" => 6 => no Bus of this file
        "S" bus="//@elements.0" => "S" bus="other.xmi#//@elements.0" => 6 => outside this file
        feeder:1 => feeder:2 => 2 => later Conifer
        unit="MW"/> => unit="MW"> => 10 => XML is broken
        """
        .lines();
  }

  @ParameterizedTest
  @MethodSource("faults")
  void namesEachFaultAtItsLine(String row) {
    String[] parts = row.split(" => ", -1);
    Diagnostic error;
    try {
      error = Samples.errors(XmiReader.read(SMALL.replace(parts[0], parts[1]), "a.xmi")).get(0);
    } catch (InputException e) {
      error = e.diagnostic();
    }
    assertTrue(error.message().contains(parts[3]), error.message());
    assertEquals(Integer.parseInt(parts[2]), error.location().line());
  }

  @Test
  void opensNoOtherFile() throws IOException, InputException {
    Path other = Files.writeString(folder.resolve("other.txt"), "text of another file");
    String doctype = "?>\n<!DOCTYPE a [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>";
    String text = SMALL.replace("?>", doctype).replace("\"A\"", "\"&e;\"");
    InputException e = assertThrows(InputException.class, () -> XmiReader.read(text, "a.xmi"));
    assertTrue(e.getMessage().startsWith("a.xmi:2:1: the file has a DOCTYPE"), e.getMessage());

    // The file is no schema, so loading it would fail.
    String schema = "xsi:schemaLocation=\"urn:conifer:feeder:1 " + other.toUri() + "\" xmi:version";
    assertEquals(
        List.of(), Samples.errors(XmiReader.read(SMALL.replace("xmi:version", schema), "a")));
  }

  @Test
  void refusesDeepNesting() {
    String text = SMALL.replace("</feeder:", "<xmi:Extension>" + "<a>".repeat(300) + "</feeder:");
    InputException e = assertThrows(InputException.class, () -> XmiReader.read(text, "a.xmi"));
    assertEquals("too-deep", e.diagnostic().code());
  }

  @Test
  void refusesANameThatXmlCannotHold() {
    Feeder feeder = everything();
    feeder.setName("bell\u0007");
    InputException e =
        assertThrows(
            InputException.class, () -> FeederFiles.write(feeder, folder.resolve("a.xmi")));
    assertTrue(e.getMessage().contains("U+0007"));
  }

  @Test
  void survivesAnyDamage() throws InputException, IOException {
    Path path = folder.resolve("a.xmi");
    FeederFiles.write(everything(), path);
    String text = Files.readString(path);
    for (long seed = 0; seed < 1500; seed++) {
      Damage.assertReadOrRefused(XmiReader::read, Damage.apply(seed % 2 == 0 ? text : SMALL, seed));
    }
  }
}
