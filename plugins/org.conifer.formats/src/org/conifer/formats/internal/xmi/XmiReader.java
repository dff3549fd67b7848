package org.conifer.formats.internal.xmi;

import java.io.CharArrayReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.conifer.model.Diagnostic;
import org.conifer.model.FeederFile;
import org.conifer.model.InputException;
import org.conifer.model.Severity;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.FeederFactory;
import org.conifer.model.feeder.FeederPackage;
import org.conifer.model.feeder.Objective;
import org.conifer.model.internal.io.InputLimits;
import org.conifer.model.internal.io.LineIndex;
import org.conifer.model.internal.io.TextFiles;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.InternalEList;
import org.jspecify.annotations.Nullable;

/**
 * Reads XMI by the metamodel. Unlike EMF's own loader it keeps the place of each element, and it
 * never opens a document type, an entity, a schema or another file.
 */
public final class XmiReader {
  private static final String XSI_URI = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;

  private final String text;
  private final LineIndex lines;
  private final XMLStreamReader xml;
  private final XmiLocator locator;
  private final XmiReferences references;
  private final List<Diagnostic> notes = new ArrayList<>();

  /** One string for each spelling of a unit, which a large file repeats a million times. */
  private final Map<String, String> units = new HashMap<>();

  /** The offset of the latest start tag. */
  private int tag = -1;

  private int buses;

  private XmiReader(String text, LineIndex lines) throws XMLStreamException {
    this.text = text;
    this.lines = lines;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    xml = factory.createXMLStreamReader(new CharArrayReader(XmlText.forParser(text)));
    locator = new XmiLocator(lines);
    references = new XmiReferences(lines);
  }

  public static FeederFile read(Path path) throws InputException {
    return read(XmlText.read(path), path.toString());
  }

  public static FeederFile read(String text, String file) throws InputException {
    TextFiles.checkNotEmpty(text, file);
    LineIndex lines = new LineIndex(file, text);
    int doctype = text.indexOf("<!DOCTYPE");
    for (int at = XmlText.nextTag(text, 0);
        doctype >= 0 && at < text.length();
        at = XmlText.nextTag(text, at + 1)) {
      if (text.startsWith("<!DOCTYPE", at)) {
        throw new InputException(
            "unsupported-statement",
            "the file has a DOCTYPE, but Conifer reads no document types or entities; remove it",
            lines.locate(at, 0));
      }
    }
    try {
      return new XmiReader(text, lines).document();
    } catch (XMLStreamException e) {
      javax.xml.stream.Location place = e.getLocation();
      int offset =
          place == null || place.getLineNumber() < 1
              ? text.length()
              : Math.min(
                  text.length(), lines.offset(place.getLineNumber(), place.getColumnNumber()));
      throw new InputException(
          "syntax",
          "the XML is broken or cut short here (" + reason(e) + "); repair it, or export it again",
          lines.locate(offset, 0));
    }
  }

  private static String reason(XMLStreamException e) {
    String message = String.valueOf(e.getMessage());
    String reason = message.substring(message.indexOf('\n') + 1).replaceFirst("^Message: ", "");
    return reason.contains("REC-xml-names")
        ? "a prefix is not declared, or an attribute is repeated"
        : reason.strip().replaceFirst("\\.$", "").replaceAll("\\s+", " ");
  }

  private FeederFile document() throws XMLStreamException, InputException {
    boolean wrapped =
        nextChild() && isXmi(xml.getNamespaceURI()) && xml.getLocalName().equals("XMI");
    if ((wrapped && !nextModelChild(1))
        || !xml.isStartElement()
        || !xml.getLocalName().equals("Feeder")
        || !FeederPackage.eNS_URI.equals(xml.getNamespaceURI())) {
      throw error(
          "not-a-feeder",
          "the file holds no Feeder of the name space "
              + FeederPackage.eNS_URI
              + "; it is another kind of model, or comes from a later Conifer");
    }
    Feeder feeder = FeederFactory.eINSTANCE.createFeeder();
    fill(feeder, 1);
    if (wrapped && nextModelChild(1)) {
      throw error("not-a-feeder", "the file holds more than its feeder; keep one feeder to a file");
    }
    while (xml.hasNext()) {
      xml.next();
    }
    notes.addAll(references.resolve(feeder));
    return new FeederFile(feeder, notes, locator);
  }

  /** Moves to the next start tag at this level, or else to the end tag. */
  private boolean nextChild() throws XMLStreamException, InputException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        tag = XmlText.nextTag(text, tag + 1);
        return true;
      }
      if (event == XMLStreamConstants.END_ELEMENT) {
        return false;
      }
      if (xml.isCharacters() && !xml.isWhiteSpace()) {
        throw error("syntax", "text follows this tag, where only tags belong; remove it");
      }
    }
    return false;
  }

  /** As {@link #nextChild}, but passes over what other tools keep in a file for themselves. */
  private boolean nextModelChild(int depth) throws XMLStreamException, InputException {
    while (nextChild()) {
      if (!isXmi(xml.getNamespaceURI())) {
        return true;
      }
      if (notes.isEmpty()) {
        String message = "xmi:" + xml.getLocalName() + " and its like are not used";
        notes.add(new Diagnostic(Severity.INFO, "dropped", message, lines.locate(tag, 0)));
      }
      for (int open = 1; open > 0; ) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          tag = XmlText.nextTag(text, tag + 1);
          InputLimits.checkNesting(depth + ++open, lines.locate(tag, 0));
        }
        open -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
      }
    }
    return false;
  }

  private static boolean isXmi(@Nullable String uri) {
    return uri != null && (uri.equals(XmiWriter.XMI_URI) || uri.contains("omg.org/spec/XMI"));
  }

  /** The metamodel has no cycle of containment, so this goes five levels deep at most. */
  private void fill(EObject object, int depth) throws XMLStreamException, InputException {
    int start = tag;
    int mark = references.mark();
    locator.add(object, start);
    for (int k = 0; k < xml.getAttributeCount(); k++) {
      attribute(object, k);
    }
    while (nextModelChild(depth)) {
      if (!(feature(object, xml.getLocalName()) instanceof EReference reference)) {
        throw error(
            "syntax", "'" + xml.getLocalName() + "' is written as a tag; make it an attribute");
      }
      if (reference.isContainment()) {
        fill(addChild(object, reference), depth + 1);
      } else {
        String href = xml.getAttributeValue(null, "href");
        String target = href != null ? href : xml.getAttributeValue(null, "idref");
        references.add(object, reference, Objects.requireNonNullElse(target, ""), tag);
        if (nextChild()) {
          throw error("syntax", "a reference can hold no tags; remove this one");
        }
      }
    }
    if (object instanceof Element) {
      references.checkGiven(object, mark, start);
    }
  }

  private EStructuralFeature feature(EObject object, String name) throws InputException {
    EStructuralFeature feature = object.eClass().getEStructuralFeature(name);
    if (feature == null) {
      List<String> known =
          object.eClass().getEAllStructuralFeatures().stream().map(f -> f.getName()).toList();
      throw error(
          "syntax",
          "a "
              + object.eClass().getName()
              + " has no '"
              + name
              + "'; use one of "
              + String.join(", ", known));
    }
    return feature;
  }

  private EObject addChild(EObject parent, EReference reference) throws InputException {
    EObject child = FeederFactory.eINSTANCE.create(typeOf(reference));
    if (child instanceof Bus && ++buses > InputLimits.MAX_BUSES) {
      InputLimits.checkBuses(buses, lines.locate(tag, 0));
    }
    if (reference.isMany()) {
      @SuppressWarnings("unchecked") // The value of a reference to many is such a list.
      InternalEList<EObject> children = (InternalEList<EObject>) parent.eGet(reference);
      children.addUnique(child);
    } else if (parent.eIsSet(reference)) {
      throw error("repeated-property", "'" + reference.getName() + "' is given twice; keep one");
    } else {
      parent.eSet(reference, child);
    }
    return child;
  }

  private EClass typeOf(EReference reference) throws InputException {
    EClass general = reference.getEReferenceType();
    String written = xml.getAttributeValue(null, "type");
    Object type =
        written == null
            ? general
            : FeederPackage.eINSTANCE.getEClassifier(written.substring(written.indexOf(':') + 1));
    if (type instanceof EClass kind && fits(kind, general)) {
      return kind;
    }
    List<String> choices =
        FeederPackage.eINSTANCE.getEClassifiers().stream()
            .filter(other -> other instanceof EClass kind && fits(kind, general))
            .map(other -> "feeder:" + other.getName())
            .toList();
    throw error(
        "syntax",
        "'"
            + reference.getName()
            + "' has "
            + (written == null ? "no xsi:type" : "the type " + written)
            + "; give it one of "
            + String.join(", ", choices));
  }

  private static boolean fits(EClass kind, EClass general) {
    return !kind.isAbstract() && general.isSuperTypeOf(kind);
  }

  private void attribute(EObject object, int index) throws InputException {
    String uri = xml.getAttributeNamespace(index);
    String name = xml.getAttributeLocalName(index);
    if (XSI_URI.equals(uri) || isXmi(uri)) {
      if (name.equals("id")) {
        references.identify(xml.getAttributeValue(index), object, tag);
      }
      return;
    }
    String value = xml.getAttributeValue(index);
    EStructuralFeature feature = feature(object, name);
    if (feature instanceof EAttribute attribute) {
      object.eSet(attribute, convert(attribute, value));
    } else if (feature instanceof EReference reference && !reference.isContainment()) {
      references.add(object, reference, value, tag);
    } else {
      throw error("syntax", "'" + name + "' is written as an attribute; make it a tag of its own");
    }
  }

  private Object convert(EAttribute attribute, String value) throws InputException {
    Class<?> type = attribute.getEAttributeType().getInstanceClass();
    if (attribute.equals(FeederPackage.Literals.QUANTITY__UNIT)) {
      return Objects.requireNonNullElse(units.putIfAbsent(value, value), value);
    }
    if (type == String.class) {
      return value;
    }
    String word = value.replace('\u00A0', ' ').strip();
    if (type == double.class) {
      return number(attribute, word);
    }
    word = word.toLowerCase(Locale.ROOT);
    if (type == boolean.class && List.of("true", "1", "false", "0").contains(word)) {
      return word.equals("true") || word.equals("1");
    }
    if (type == Objective.class && Objective.get(word) != null) {
      return Objective.get(word);
    }
    String choices = type == boolean.class ? "true or false" : "cost or loss";
    throw error("syntax", attribute.getName() + " is '" + value + "'; give " + choices);
  }

  private double number(EAttribute attribute, String word) throws InputException {
    char last = word.isEmpty() ? ' ' : word.charAt(word.length() - 1);
    boolean decimal = last == '.' || (last >= '0' && last <= '9');
    try {
      // Java alone would also take "1f" and "1d".
      return Double.parseDouble(
          decimal
              ? word
              : word.replaceFirst("(?i)inf(inity)?$", "Infinity")
                  .replaceFirst("(?i)nan$", "NaN")
                  .replaceFirst("[dDfF]$", "?"));
    } catch (NumberFormatException e) {
      String stated = attribute.getName() + " is '" + word + "'";
      throw word.matches("[-+]?\\d+,\\d+([eE][-+]?\\d+)?")
          ? error(
              "decimal-comma", stated + ", with a decimal comma; write " + word.replace(',', '.'))
          : error("not-a-number", stated + ", which is no number; give one, such as 0.5");
    }
  }

  private InputException error(String code, String message) {
    return new InputException(code, message, lines.locate(Math.max(0, tag), 0));
  }
}
