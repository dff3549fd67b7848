package org.conifer.diagram.internal.scene;

import org.jspecify.annotations.Nullable;

/**
 * Writes a scene as one {@code svg} element, which is a whole file and can also stand inside HTML.
 */
public final class Svg {
  private final StringBuilder out = new StringBuilder();

  private Svg() {}

  /** The scene on light paper. It has no ids, styles or scripts, so a page may hold several. */
  public static String write(Scene scene) {
    Svg svg = new Svg();
    svg.document(scene);
    return svg.out.toString();
  }

  private void document(Scene scene) {
    Box box = scene.bounds();
    out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" viewBox=\"");
    number(box.x()).append(' ');
    number(box.y()).append(' ');
    number(box.width()).append(' ');
    number(box.height()).append('"');
    attribute("width", box.width());
    attribute("height", box.height());
    out.append(" font-family=\"Arial, Helvetica, 'Liberation Sans', sans-serif\"");
    out.append(" fill=\"none\" stroke-linejoin=\"round\">\n");
    title(scene.title());
    shape(Shape.rectangle(box, Style.fill(Ink.PAPER)));
    scene.shapes().forEach(this::shape);
    out.append("</svg>\n");
  }

  private void shape(Shape shape) {
    if (shape instanceof Shape.Path path) {
      out.append(path.closed() ? "<polygon points=\"" : "<polyline points=\"");
      String separator = "";
      for (Point point : path.points()) {
        out.append(separator);
        number(point.x()).append(',');
        number(point.y());
        separator = " ";
      }
      out.append('"');
      style(path.style());
    } else if (shape instanceof Shape.Circle circle) {
      out.append("<circle");
      attribute("cx", circle.centre().x());
      attribute("cy", circle.centre().y());
      attribute("r", circle.radius());
      style(circle.style());
    } else if (shape instanceof Shape.Text text) {
      text(text);
    } else if (shape instanceof Shape.Group group) {
      out.append("<g>");
      title(group.tooltip());
      group.shapes().forEach(this::shape);
      out.append("</g>\n");
    }
  }

  private void text(Shape.Text text) {
    out.append("<text");
    if (text.upwards()) {
      out.append(" transform=\"translate(");
      number(text.at().x()).append(' ');
      number(text.at().y()).append(") rotate(-90)\"");
    } else {
      attribute("x", text.at().x());
      attribute("y", text.at().y());
    }
    attribute("font-size", text.font().size());
    out.append(text.font().bold() ? " font-weight=\"bold\"" : "");
    out.append(
        switch (text.anchor()) {
          case START -> "";
          case MIDDLE -> " text-anchor=\"middle\"";
          case END -> " text-anchor=\"end\"";
        });
    if (text.font().knowsWidthOf(text.text())) {
      // A viewer that has only a wider face then squeezes it.
      attribute("textLength", text.font().width(text.text()));
      out.append(" lengthAdjust=\"spacingAndGlyphs\"");
    }
    ink("fill", text.ink());
    out.append('>');
    escaped(text.text());
    out.append("</text>\n");
  }

  private void title(String title) {
    if (!title.isEmpty()) {
      out.append("<title>");
      escaped(title);
      out.append("</title>\n");
    }
  }

  private void style(Style style) {
    ink("fill", style.fill());
    if (style.stroke() != null) {
      ink("stroke", style.stroke());
      attribute("stroke-width", style.width());
      if (style.dashed()) {
        attribute("stroke-dasharray", style.dashLength());
      }
    }
    out.append("/>\n");
  }

  private void ink(String name, @Nullable Ink ink) {
    if (ink != null) {
      String hex = Integer.toHexString(0x1000000 | ink.light());
      out.append(' ').append(name).append("=\"#").append(hex, 1, 7).append('"');
    }
  }

  private void attribute(String name, double value) {
    out.append(' ').append(name).append("=\"");
    number(value).append('"');
  }

  /** Appends a number to the nearest hundredth, the same in every locale. */
  private StringBuilder number(double value) {
    long hundredths = Math.round(Math.abs(value) * 100);
    out.append(value < 0 && hundredths > 0 ? "-" : "").append(hundredths / 100);
    long rest = hundredths % 100;
    if (rest > 0) {
      out.append('.').append(rest / 10);
      if (rest % 10 > 0) {
        out.append(rest % 10);
      }
    }
    return out;
  }

  private void escaped(String text) {
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                // One such character would double the memory that a large picture takes as a
                // string.
                case '−', 'Ω' -> out.append("&#").append(c).append(';');
                default -> out.appendCodePoint(isAllowedInXml(c) ? c : 0xfffd);
              }
            });
  }

  private static boolean isAllowedInXml(int c) {
    return c == '\n'
        || c == '\t'
        || (c >= ' ' && c < 0xd800)
        || (c >= 0xe000 && c < 0xfffe)
        || c > 0xffff;
  }
}
