package org.conifer.diagram.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Font;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.diagram.internal.scene.Scene;
import org.conifer.diagram.internal.scene.Shape;
import org.conifer.diagram.internal.scene.Style;
import org.conifer.diagram.internal.scene.Svg;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class SvgTest {

  @Test
  void namesStayText() throws Exception {
    Builder builder = Builder.twoBuses(0.5, 0.2);
    builder.feeder.setName("</title><b>");
    builder.buses.get(0).setName("<b>&\"");
    builder.buses.get(1).setName("Açores\0\ud800");
    String svg = Svg.write(builder.drawSolved(Colouring.VOLTAGE).scene());
    Document document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    NodeList nodes = document.getElementsByTagName("text");
    List<String> texts =
        IntStream.range(0, nodes.getLength())
            .mapToObj(i -> nodes.item(i).getTextContent())
            .toList();
    assertTrue(
        texts.containsAll(List.of("</title><b>", "<b>&\"", "Açores \ufffd")), texts::toString);
    assertEquals(0, document.getElementsByTagName("b").getLength());
  }

  @Test
  void numbersAreTheSameInEveryLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      Shape line = Shape.line(-0.004, 1.05, -1234.5, 2, Style.stroke(Ink.of(0x0a0b0c), 1.5));
      String svg = Svg.write(new Scene("", new Box(0, 0, 10, 10), List.of(line)));
      assertTrue(
          svg.contains(
              "<polyline points=\"0,1.05 -1234.5,2\" stroke=\"#0a0b0c\" stroke-width=\"1.5\"/>"),
          svg);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void longTextIsWrappedOrShortenedToItsWidth() {
    Font font = Font.plain(10);
    assertEquals(List.of("11 11", "11"), font.wrap("11 11 11", 26));
    assertEquals("12…89", font.shorten("123456789", 33));
  }

  @Test
  void aCurveIsHitOnItsLineAndAnAreaInside() {
    List<Point> corners = new Box(0, 0, 10, 10).corners();
    Shape outline = Shape.polygon(corners, Style.stroke(Ink.TEXT, 1));
    assertTrue(outline.isAt(new Point(0, 5), 1));
    assertFalse(outline.isAt(new Point(5, 5), 1));
    assertTrue(Shape.polygon(corners, Style.fill(Ink.TEXT)).isAt(new Point(5, 5), 1));
  }
}
