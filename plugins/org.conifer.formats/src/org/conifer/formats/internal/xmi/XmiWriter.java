package org.conifer.formats.internal.xmi;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.XMLConstants;
import org.conifer.model.InputException;
import org.conifer.model.Location;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.FeederPackage;
import org.conifer.model.internal.io.AtomicFiles;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Writes XMI as EMF would, but finds the index of a referenced element in constant time. */
public final class XmiWriter {
  static final String XMI_URI = "http://www.omg.org/XMI";
  static final String ELEMENT_PATH = "/@elements.";

  private final Writer out;
  private final Map<EObject, Integer> indices;

  private XmiWriter(Feeder feeder, Writer out) {
    this.out = out;
    indices = new HashMap<>(feeder.getElements().size());
    for (Element element : feeder.getElements()) {
      indices.put(element, indices.size());
    }
  }

  public static void write(Feeder feeder, Path path) throws InputException {
    checkNames(feeder, path);
    AtomicFiles.write(
        path,
        out -> {
          out.write(
              "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<feeder:Feeder xmi:version=\"2.0\"");
          out.write(" xmlns:xmi=\"" + XMI_URI + "\"");
          out.write(" xmlns:xsi=\"" + XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI + "\"");
          out.write(" xmlns:feeder=\"" + FeederPackage.eNS_URI + "\"");
          new XmiWriter(feeder, out).finish(feeder, "feeder:Feeder", "");
        });
  }

  /** Refuses names that XML cannot hold, before anything is written. */
  private static void checkNames(Feeder feeder, Path path) throws InputException {
    checkName(feeder.getName(), path);
    for (Element element : feeder.getElements()) {
      checkName(element.getName(), path);
    }
  }

  private static void checkName(@Nullable String name, Path path) throws InputException {
    int at = 0;
    while (name != null && at < name.length()) {
      int c = name.codePointAt(at);
      boolean allowed =
          c < ' '
              ? c == '\t' || c == '\n' || c == '\r'
              : c < Character.MIN_SURROGATE
                  || (c > Character.MAX_SURROGATE && c != 0xFFFE && c != 0xFFFF);
      if (!allowed) {
        throw new InputException(
            "cannot-write",
            String.format(
                Locale.ROOT,
                "the name that starts with \"%s\" holds U+%04X, which XML cannot store; rename it",
                name.substring(0, at).replaceAll("\\s", " "),
                c),
            Location.at(path.toString(), 1, 1));
      }
      at += Character.charCount(c);
    }
  }

  /** Writes all of an object that follows the start of its tag. */
  private void finish(EObject object, String tag, String indent) throws IOException {
    boolean empty = true;
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      if (!object.eIsSet(feature)) {
        continue;
      }
      if (feature instanceof EAttribute) {
        attribute(feature.getName(), String.valueOf(object.eGet(feature)));
      } else if (((EReference) feature).isContainment()) {
        empty = false;
      } else if (indices.containsKey(object.eGet(feature))) {
        attribute(feature.getName(), "/" + ELEMENT_PATH + indices.get(object.eGet(feature)));
      }
    }
    if (empty) {
      out.write("/>\n");
      return;
    }
    out.write(">\n");
    String inner = indent + "  ";
    for (EReference part : object.eClass().getEAllContainments()) {
      Object value = object.eGet(part);
      if (value instanceof List<?> children) {
        for (Object child : children) {
          child((EObject) child, part, inner);
        }
      } else if (value != null) {
        child((EObject) value, part, inner);
      }
    }
    out.append(indent).append("</").append(tag).append(">\n");
  }

  private void child(EObject child, EReference part, String indent) throws IOException {
    out.append(indent).append('<').append(part.getName());
    if (!child.eClass().equals(part.getEReferenceType())) {
      out.append(" xsi:type=\"feeder:").append(child.eClass().getName()).append('"');
    }
    finish(child, part.getName(), indent);
  }

  private void attribute(String name, String value) throws IOException {
    out.append(' ').append(name).append("=\"");
    int plainFrom = 0;
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c == '&' || c == '<' || c == '>' || c == '"' || c < ' ') {
        out.append(value, plainFrom, i).append("&#").append(Integer.toString(c)).append(';');
        plainFrom = i + 1;
      }
    }
    out.write(value, plainFrom, value.length() - plainFrom);
    out.write('"');
  }
}
