package org.conifer.dsl.internal.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.conifer.dsl.internal.syntax.Clause;
import org.conifer.dsl.internal.syntax.Kind;
import org.conifer.dsl.internal.syntax.Names;
import org.conifer.dsl.internal.syntax.ParsedText;
import org.conifer.dsl.internal.syntax.Span;
import org.conifer.dsl.internal.syntax.Statement;
import org.conifer.dsl.internal.write.Values;
import org.conifer.model.FeederFile;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.FeederPackage.Literals;
import org.conifer.model.internal.ElementId;
import org.conifer.model.internal.ElementId.Category;
import org.conifer.model.internal.units.Properties;
import org.conifer.model.internal.units.Property;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * The smallest edits of one text for what a user does in a diagram or a form. Every comment and all
 * other layout survive, and the result has no syntax errors. A text that has some is never edited.
 *
 * <p>Names are given plain, without quotes. Where an element is null, the feeder is meant.
 */
public final class FeederEdits {

  /** A place in the diagram. */
  public record Point(double x, double y) {}

  private final ParsedText parsed;

  public FeederEdits(ParsedText parsed) {
    this.parsed = parsed;
  }

  public static FeederEdits of(String text) {
    return new FeederEdits(ParsedText.parse(text, ""));
  }

  /** Edits of the text behind a result of {@code FeederText.parse}. */
  public static FeederEdits of(FeederFile file) {
    return new FeederEdits(ParsedText.of(file));
  }

  public boolean isEditable() {
    return !parsed.hasSyntaxErrors();
  }

  /** The id of a new element of a kind, with a name that is free. */
  public ElementId freshId(Kind kind) {
    return new ElementId(kind.category(), NewElements.freshName(parsed, kind));
  }

  /** Adds a bus; without a position it is laid out automatically. */
  public List<TextEdit> addBus(String name, @Nullable Point position) throws EditException {
    List<String> properties = NewElements.properties(parsed.feeder(), Kind.BUS);
    if (position != null) {
      properties.add("position " + position(position));
    }
    return add(Kind.BUS, name, "", properties);
  }

  public List<TextEdit> addConductor(String name) throws EditException {
    return add(Kind.CONDUCTOR, name, "", NewElements.properties(parsed.feeder(), Kind.CONDUCTOR));
  }

  /** Adds a source, generator, load, capacitor or shunt, with typical values. */
  public List<TextEdit> addDevice(Kind kind, String name, String bus) throws EditException {
    if (!kind.isDevice()) {
      throw new IllegalArgumentException(kind + " is no device");
    }
    String place = " at " + reference(Category.BUS, bus);
    return add(kind, name, place, NewElements.properties(parsed.feeder(), kind));
  }

  /** Joins two buses by a line, switch, transformer or regulator, with typical values. */
  public List<TextEdit> connect(Kind kind, String name, String from, String to)
      throws EditException {
    if (!kind.isBranch()) {
      throw new IllegalArgumentException(kind + " is no branch");
    }
    requireTwoBuses(from, to);
    String ends = " from " + reference(Category.BUS, from) + " to " + reference(Category.BUS, to);
    return add(kind, name, ends, NewElements.properties(parsed.feeder(), kind));
  }

  private List<TextEdit> add(Kind kind, String name, String place, List<String> properties)
      throws EditException {
    Splicer splicer = splicer();
    requireFree(new ElementId(kind.category(), name));
    String braces = properties.isEmpty() ? "" : " { " + String.join("  ", properties) + " }";
    splicer.addStatement(kind, kind.keyword() + " " + Names.encode(name) + place + braces);
    return splicer.edits();
  }

  /**
   * Moves an end of a branch, or a device, to another bus.
   *
   * @param end {@code BRANCH__FROM}, {@code BRANCH__TO} or {@code DEVICE__BUS}
   */
  public List<TextEdit> reconnect(ElementId id, EStructuralFeature end, String bus)
      throws EditException {
    Splicer splicer = splicer();
    Statement statement = statement(id);
    Clause clause = statement.clause(end);
    if (clause == null || Clause.categoryOf(end) != Category.BUS) {
      throw new IllegalArgumentException(id + " has no bus as its " + end.getName());
    }
    for (Clause other : statement.clauses()) {
      ElementId target = other.target(parsed.tokens());
      if (!other.equals(clause) && target != null && target.category() == Category.BUS) {
        requireTwoBuses(bus, target.name());
      }
    }
    splicer.replace(clause.value(), clause.last(), reference(Category.BUS, bus));
    return splicer.edits();
  }

  /** Renames an element, and every use of its name. */
  public List<TextEdit> rename(ElementId id, String name) throws EditException {
    Splicer splicer = splicer();
    statement(id);
    if (!name.equals(id.name())) {
      requireFree(new ElementId(id.category(), name));
      String token = Names.encode(name);
      for (Span span : parsed.occurrences(id)) {
        int index = parsed.tokens().indexAt(span.offset());
        splicer.replace(index, index, token);
      }
    }
    return splicer.edits();
  }

  /**
   * Renames from one place that spells the name. If that is the second element with this name, only
   * it changes, since all uses mean the first.
   */
  public List<TextEdit> renameAt(ElementId id, Span place, String name) throws EditException {
    Splicer splicer = splicer();
    Statement here = parsed.statementBefore(place.offset());
    if (here == null || here.equals(statement(id)) || !parsed.nameSpan(here).equals(place)) {
      return rename(id, name);
    }
    requireFree(new ElementId(id.category(), name));
    splicer.replace(here.name(), here.name(), Names.encode(name));
    return splicer.edits();
  }

  /** The other elements that {@link #delete} would take with these: all that is on their buses. */
  public List<ElementId> dependants(Collection<ElementId> ids) {
    Set<ElementId> doomed = new HashSet<>(ids);
    List<ElementId> found = new ArrayList<>();
    for (Statement statement : parsed.statements()) {
      if (statement.object() instanceof Element element
          && !doomed.contains(ElementId.of(element))
          && isOnBus(statement, doomed)) {
        found.add(ElementId.of(element));
      }
    }
    return found;
  }

  /** Deletes elements with their dependants. Lines keep the values of a deleted conductor. */
  public List<TextEdit> delete(Collection<ElementId> ids) throws EditException {
    Splicer splicer = splicer();
    Set<ElementId> doomed = new HashSet<>(ids);
    Set<EObject> chosen = new HashSet<>();
    for (ElementId id : ids) {
      chosen.add(statement(id).object());
    }
    List<Statement> removed = new ArrayList<>();
    for (Statement statement : parsed.statements()) {
      Clause conductor = statement.clause(Literals.LINE__CONDUCTOR);
      ElementId wire = conductor == null ? null : conductor.target(parsed.tokens());
      if (chosen.contains(statement.object()) || isOnBus(statement, doomed)) {
        removed.add(statement);
      } else if (conductor != null && wire != null && doomed.contains(wire)) {
        inline(splicer, statement, conductor, statement(wire));
      }
    }
    splicer.removeStatements(removed);
    return splicer.edits();
  }

  private boolean isOnBus(Statement statement, Set<ElementId> buses) {
    for (Clause clause : statement.clauses()) {
      ElementId target = clause.target(parsed.tokens());
      if (target != null && target.category() == Category.BUS && buses.contains(target)) {
        return true;
      }
    }
    return false;
  }

  private static void inline(Splicer splicer, Statement line, Clause use, Statement conductor) {
    List<String> inherited = new ArrayList<>();
    for (Property property : Properties.of(Literals.CONDUCTOR)) {
      String value = Values.text(conductor.object(), property.feature());
      EStructuralFeature own = Literals.LINE.getEStructuralFeature(property.feature().getName());
      if (value != null && line.clause(own) == null) {
        inherited.add(property.keyword() + " " + value);
      }
    }
    if (inherited.isEmpty()) {
      splicer.removeProperty(line, use);
    } else {
      splicer.replace(use.first(), use.last(), String.join("  ", inherited));
    }
  }

  /** Gives buses positions, to a hundredth of a point. */
  public List<TextEdit> move(Map<ElementId, Point> positions) throws EditException {
    Splicer splicer = splicer();
    for (Map.Entry<ElementId, Point> entry : positions.entrySet()) {
      Statement bus = statement(entry.getKey());
      put(splicer, bus, property(bus.kind(), Literals.BUS__POSITION), position(entry.getValue()));
    }
    return splicer.edits();
  }

  /** Takes the positions of all buses away, so that they are laid out automatically. */
  public List<TextEdit> clearPositions() throws EditException {
    Splicer splicer = splicer();
    for (Statement statement : parsed.statements()) {
      Clause position = statement.clause(Literals.BUS__POSITION);
      if (position != null) {
        splicer.removeProperty(statement, position);
      }
    }
    return splicer.edits();
  }

  /**
   * What follows a property's keyword, for a form to show: empty text for a flag that is set, the
   * plain name for a reference, and nothing if the property is absent.
   */
  public Optional<String> value(@Nullable ElementId id, EStructuralFeature feature) {
    Statement statement = id == null ? parsed.statement(parsed.feeder()) : parsed.statement(id);
    return Optional.ofNullable(statement == null ? null : value(statement, feature));
  }

  private @Nullable String value(Statement statement, EStructuralFeature feature) {
    Clause clause = statement.clause(feature);
    if (clause == null) {
      return null;
    }
    ElementId target = clause.target(parsed.tokens());
    return target != null ? target.name() : Values.text(statement.object(), feature);
  }

  /**
   * Sets a property from what a user typed, in the form that {@link #value} gives. Null clears it,
   * and so does blank text unless it is a flag. A number without a unit keeps the present unit.
   */
  public List<TextEdit> set(
      @Nullable ElementId id, EStructuralFeature feature, @Nullable String text)
      throws EditException {
    return setOn(id == null ? parsed.feeder() : statement(id).object(), feature, text);
  }

  /** As {@link #set}, for the feeder or an element of this text's model. */
  public List<TextEdit> setOn(EObject object, EStructuralFeature feature, @Nullable String text)
      throws EditException {
    Splicer splicer = splicer();
    Kind kind = Kind.of(object.eClass());
    if (object instanceof Element element && Clause.categoryOf(feature) == Category.BUS) {
      return reconnect(ElementId.of(element), feature, text == null ? "" : text);
    }
    Property property = property(kind, feature);
    Statement statement = parsed.statement(object);
    if (text == null || (text.isBlank() && property.shape() != Property.Shape.FLAG)) {
      Clause clause = statement == null ? null : statement.clause(feature);
      if (statement != null && clause != null) {
        splicer.removeProperty(statement, clause);
      }
      return splicer.edits();
    }
    String present = statement == null ? null : value(statement, feature);
    String value =
        property.shape() == Property.Shape.REFERENCE
            ? reference(Category.CONDUCTOR, text)
            : PropertyValue.checked(kind, property, text, present);
    if (statement == null) {
      splicer.addStatement(
          kind, "feeder {\n  " + (property.keyword() + " " + value).strip() + "\n}");
    } else if (!value.equals(present)) {
      put(splicer, statement, property, value);
    }
    return splicer.edits();
  }

  /** Declares a bus or conductor that the text uses. */
  public List<TextEdit> declare(ElementId id) throws EditException {
    return id.category() == Category.BUS ? addBus(id.name(), null) : addConductor(id.name());
  }

  private static void put(Splicer splicer, Statement statement, Property property, String value) {
    Clause clause = statement.clause(property.feature());
    if (clause == null) {
      splicer.addProperty(statement, (property.keyword() + " " + value).strip());
    } else if (clause.hasValue()) {
      splicer.replace(clause.value(), clause.last(), value);
    }
  }

  private static Property property(Kind kind, EStructuralFeature feature) throws EditException {
    return Properties.of(kind.type(), feature)
        .orElseThrow(
            () -> new EditException("a " + kind.keyword() + " has no " + feature.getName()));
  }

  private static String position(Point point) throws EditException {
    if (!Double.isFinite(point.x() * 100) || !Double.isFinite(point.y() * 100)) {
      throw new EditException("that place is outside the diagram; choose another");
    }
    return Values.position(Math.rint(point.x() * 100) / 100, Math.rint(point.y() * 100) / 100);
  }

  private Splicer splicer() throws EditException {
    if (!isEditable()) {
      throw new EditException("the text has syntax errors; mend them first");
    }
    return new Splicer(parsed);
  }

  private Statement statement(ElementId id) throws EditException {
    Statement statement = parsed.statement(id);
    if (statement == null) {
      throw new EditException("there is no " + describe(id));
    }
    return statement;
  }

  private String reference(Category category, String name) throws EditException {
    statement(new ElementId(category, name));
    return Names.encode(name);
  }

  private void requireFree(ElementId id) throws EditException {
    if (id.name().isBlank()) {
      throw new EditException("a name cannot be empty");
    }
    if (parsed.statement(id) != null) {
      throw new EditException("there is already a " + describe(id) + "; choose another name");
    }
  }

  private static void requireTwoBuses(String one, String other) throws EditException {
    if (one.equals(other)) {
      throw new EditException("a branch joins two different buses; choose another bus");
    }
  }

  private static String describe(ElementId id) {
    return id.category().name().toLowerCase(Locale.ROOT) + " " + Names.encode(id.name());
  }
}
