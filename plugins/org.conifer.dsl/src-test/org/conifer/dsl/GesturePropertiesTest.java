package org.conifer.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.conifer.dsl.internal.edit.EditException;
import org.conifer.dsl.internal.edit.FeederEdits;
import org.conifer.dsl.internal.edit.TextEdit;
import org.conifer.dsl.internal.syntax.Kind;
import org.conifer.dsl.internal.syntax.ParsedText;
import org.conifer.dsl.internal.syntax.Span;
import org.conifer.dsl.internal.syntax.Statement;
import org.conifer.dsl.internal.write.Values;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Conductor;
import org.conifer.model.feeder.Device;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.internal.ElementId;
import org.conifer.model.internal.units.Properties;
import org.conifer.model.internal.units.Property;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * In any layout, a gesture changes the text as the same gesture changes the model, keeps every
 * comment, and leaves the text of all other statements as it was.
 */
@PropertyDefaults(tries = 400, shrinking = ShrinkingMode.OFF)
class GesturePropertiesTest {

  private static final class Trial {
    final RandomFeeders random;
    final Feeder model;
    final String text;
    final FeederEdits edits;

    Trial(long seed) {
      random = new RandomFeeders(seed);
      model = random.feeder();
      text = random.scramble(FeederText.write(model));
      edits = FeederEdits.of(text);
    }

    <T extends Element> T any(Class<T> type) {
      return random.pick(
          model.getElements().stream().filter(type::isInstance).map(type::cast).toList());
    }

    /** Applies edits that may reach into so many statements. */
    Feeder apply(List<TextEdit> change, int mostStatements) {
      String after = TextEdit.apply(text, change);
      assertEquals(Samples.comments(text), Samples.comments(after), after);
      ParsedText parsed = ParsedText.parse(text, "");
      int touched = 0;
      for (Statement statement : parsed.statements()) {
        Span span = parsed.span(statement);
        touched +=
            change.stream().anyMatch(e -> e.offset() < span.end() && e.end() > span.offset())
                ? 1
                : 0;
      }
      assertTrue(touched <= mostStatements, after);
      boolean crlf = text.contains("\r\n");
      assertTrue(!crlf || after.replace("\r\n", "").chars().noneMatch(c -> c == '\r' || c == '\n'));
      return Samples.clean(after);
    }

    Stream<Element> usersOf(Element used) {
      return model.getElements().stream().filter(user -> user.eCrossReferences().contains(used));
    }
  }

  @net.jqwik.api.Property(seed = "11")
  void settingAndClearing(@ForAll long seed) throws EditException {
    Trial trial = new Trial(seed);
    EObject object = seed % 5 == 0 ? trial.model : trial.any(Element.class);
    Property property = trial.random.pick(Properties.of(object.eClass()));
    String typed = null;
    if (trial.random.pick(List.of(true, false))) {
      Object value = trial.random.value(property);
      object.eSet(property.feature(), value);
      typed =
          value instanceof Conductor wire
              ? wire.getName()
              : Values.text(object, property.feature());
    } else {
      object.eUnset(property.feature());
    }
    ElementId id = object instanceof Element element ? ElementId.of(element) : null;
    Samples.assertSameFeeder(
        trial.model, trial.apply(trial.edits.set(id, property.feature(), typed), 1));
  }

  @net.jqwik.api.Property(seed = "12")
  void renaming(@ForAll long seed) throws EditException {
    Trial trial = new Trial(seed);
    Element element = trial.any(Element.class);
    String wanted = trial.random.name();
    boolean taken = trial.model.getElements().stream().anyMatch(e -> e.getName().equals(wanted));
    String name = taken ? wanted + "'" : wanted;
    List<TextEdit> change = trial.edits.rename(ElementId.of(element), name);
    element.setName(name);
    Samples.assertSameFeeder(
        trial.model, trial.apply(change, 1 + (int) trial.usersOf(element).count()));
  }

  @net.jqwik.api.Property(seed = "13")
  void deleting(@ForAll long seed) throws EditException {
    Trial trial = new Trial(seed);
    Set<Element> chosen = new HashSet<>(List.of(trial.any(Bus.class), trial.any(Element.class)));
    chosen.removeIf(Conductor.class::isInstance);
    List<TextEdit> change = trial.edits.delete(chosen.stream().map(ElementId::of).toList());
    Set<Element> gone = new HashSet<>(chosen);
    chosen.forEach(element -> trial.usersOf(element).forEach(gone::add));
    trial.model.getElements().removeAll(gone);
    Samples.assertSameFeeder(trial.model, trial.apply(change, gone.size()));
  }

  @net.jqwik.api.Property(seed = "14")
  void adding(@ForAll long seed) throws EditException {
    Trial trial = new Trial(seed);
    Kind kind = trial.random.pick(List.of(Kind.values()).subList(1, Kind.values().length));
    String name = trial.edits.freshId(kind).name();
    List<String> buses =
        trial.model.getElements().stream()
            .filter(Bus.class::isInstance)
            .map(Element::getName)
            .toList();
    List<TextEdit> change =
        kind.isBranch()
            ? trial.edits.connect(kind, name, buses.get(0), buses.get(1))
            : kind.isDevice()
                ? trial.edits.addDevice(kind, name, buses.get(0))
                : trial.edits.declare(new ElementId(kind.category(), name));
    assertEquals(List.of(0), change.stream().map(TextEdit::length).toList());
    Feeder after = trial.apply(change, 0);
    Element added = Samples.find(after, Element.class, name);
    assertEquals(kind.type(), added.eClass());
    if (added instanceof Branch branch) {
      assertEquals(
          buses.subList(0, 2), List.of(branch.getFrom().getName(), branch.getTo().getName()));
    } else if (added instanceof Device device) {
      assertEquals(buses.get(0), device.getBus().getName());
    }
    EcoreUtil.remove(added);
    Samples.assertSameFeeder(trial.model, after);
  }
}
