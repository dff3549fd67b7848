package org.conifer.dsl.internal.write;

import java.util.ArrayList;
import java.util.List;
import org.conifer.dsl.internal.syntax.Kind;
import org.conifer.dsl.internal.syntax.Names;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Device;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.internal.ElementId;
import org.conifer.model.internal.units.Properties;
import org.conifer.model.internal.units.Property;
import org.eclipse.emf.ecore.EObject;

/** Writes a model as formatted text, in its own order and units. It needs no parser. */
public final class FeederWriter {
  /** An element that would be wider than this gets a line for each property. */
  private static final int WIDTH = 140;

  /** Fewer elements of one category than this are not set apart by a blank line. */
  private static final int SHORTEST_GROUP = 2;

  private final StringBuilder out = new StringBuilder();

  private FeederWriter() {}

  /** The text of a feeder, below a comment that may be empty or have many lines. */
  public static String write(Feeder feeder, String comment) {
    FeederWriter writer = new FeederWriter();
    comment.lines().forEach(line -> writer.out.append(("// " + line).stripTrailing()).append('\n'));
    writer.settings(feeder);
    writer.elements(feeder.getElements());
    return writer.out.toString();
  }

  private void settings(Feeder feeder) {
    List<String> properties = properties(feeder);
    if (feeder.getName() != null) {
      statement("feeder " + Names.encode(feeder.getName()), properties, true);
    } else if (!properties.isEmpty()) {
      statement("feeder", properties, true);
    }
  }

  private void elements(List<Element> elements) {
    int previousSize = SHORTEST_GROUP;
    int end = 0;
    while (end < elements.size()) {
      int start = end;
      ElementId.Category category = ElementId.of(elements.get(start)).category();
      while (end < elements.size() && ElementId.of(elements.get(end)).category() == category) {
        end++;
      }
      if (!out.isEmpty() && Math.max(previousSize, end - start) >= SHORTEST_GROUP) {
        out.append('\n');
      }
      previousSize = end - start;
      for (Element element : elements.subList(start, end)) {
        statement(header(element), properties(element), false);
      }
    }
  }

  private static String header(Element element) {
    String header = Kind.of(element.eClass()).keyword() + " " + Values.name(element);
    if (element instanceof Branch branch) {
      return header
          + " from "
          + Values.name(branch.getFrom())
          + " to "
          + Values.name(branch.getTo());
    }
    return element instanceof Device device
        ? header + " at " + Values.name(device.getBus())
        : header;
  }

  private static List<String> properties(EObject object) {
    List<String> written = new ArrayList<>();
    for (Property property : Properties.of(object.eClass())) {
      String value = Values.text(object, property.feature());
      if (value != null) {
        written.add(value.isEmpty() ? property.keyword() : property.keyword() + " " + value);
      }
    }
    return written;
  }

  private void statement(String header, List<String> properties, boolean expanded) {
    out.append(header);
    if (!properties.isEmpty()) {
      String inline = " { " + String.join("  ", properties) + " }";
      boolean fits = !expanded && header.length() + inline.length() <= WIDTH;
      out.append(fits ? inline : " {\n  " + String.join("\n  ", properties) + "\n}");
    }
    out.append('\n');
  }
}
