package org.conifer.ui.diagram.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.conifer.diagram.internal.Labels;
import org.conifer.dsl.internal.edit.FeederEdits;
import org.conifer.dsl.internal.syntax.Kind;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Device;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.FeederPackage.Literals;
import org.conifer.model.internal.ElementId;
import org.conifer.model.internal.units.Properties;
import org.conifer.model.internal.units.Property;
import org.conifer.report.internal.ElementWords;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.Snapshot;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.jspecify.annotations.Nullable;

/**
 * One element's rows in the Properties view. Values are text with units, as the language has them.
 */
final class ElementProperties implements IPropertySource {
  private static final String YES = "yes";
  private static final String NO = "no";
  private static final int MOST_UNITS = 8;

  private final Snapshot snapshot;
  private final @Nullable Changes changes;
  private final @Nullable ElementId id;
  private final FeederEdits text;
  private final List<PropertyRow> rows = new ArrayList<>();

  /** Without {@code changes}, nothing can be edited. */
  ElementProperties(FeederSession session, Snapshot snapshot, @Nullable Changes changes) {
    this.snapshot = snapshot;
    this.changes = changes;
    text = FeederEdits.of(snapshot.file());
    Element element = session.selection().flatMap(snapshot::element).orElse(null);
    id = element == null ? null : ElementId.of(element);
    EClass kind = element == null ? Literals.FEEDER : element.eClass();
    addName(element);
    if (element instanceof Branch) {
      addBus(
          "from",
          Literals.BRANCH__FROM,
          "The bus at one end; a transformer has its ratio on this side.");
      addBus("to", Literals.BRANCH__TO, "The bus at the other end.");
    } else if (element instanceof Device) {
      addBus("at", Literals.DEVICE__BUS, "The bus that it is connected to.");
    }
    Properties.of(kind).forEach(this::add);
    if (element != null && !session.isStale()) {
      session
          .solution()
          .ifPresent(
              solution ->
                  addResults(ElementWords.describe(solution.results(), ElementId.of(element))));
    }
  }

  private void addName(@Nullable Element element) {
    if (element == null) {
      String name = Objects.requireNonNullElse(snapshot.feeder().getName(), "");
      rows.add(
          new PropertyRow(
              "feeder", "feeder", "Settings for the whole feeder.", name, List.of(), null));
    } else {
      String keyword = Kind.of(element.eClass()).keyword();
      Consumer<String> rename =
          changes == null
              ? null
              : name -> Objects.requireNonNull(changes).rename(ElementId.of(element), name);
      rows.add(
          new PropertyRow(
              keyword,
              keyword,
              "Its name; every use of it is renamed too.",
              Labels.name(element),
              List.of(),
              rename));
    }
  }

  private void addBus(String keyword, EStructuralFeature end, String meaning) {
    rows.add(new PropertyRow(keyword, keyword, meaning, value(end), List.of(), setter(end)));
  }

  private void add(Property property) {
    EStructuralFeature feature = property.feature();
    String keyword = property.keyword();
    Consumer<@Nullable String> set = setter(feature);
    if (property.shape() == Property.Shape.FLAG) {
      String value = text.value(id, feature).isPresent() ? YES : NO;
      Consumer<String> flag =
          set == null ? null : word -> set.accept(word.equalsIgnoreCase(YES) ? "" : null);
      rows.add(
          new PropertyRow(keyword, keyword, property.meaning(), value, List.of(NO, YES), flag));
    } else {
      rows.add(
          new PropertyRow(
              keyword, keyword, meaning(property), value(feature), choices(property), set));
    }
  }

  private static String meaning(Property property) {
    List<String> units =
        property.units().stream()
            .filter(unit -> !unit.isEmpty())
            .distinct()
            .limit(MOST_UNITS)
            .toList();
    String range =
        property.shape() == Property.Shape.RANGE ? " One value, or a range: a .. b." : "";
    return property.meaning()
        + range
        + (units.isEmpty() ? "" : " Units: " + String.join(", ", units) + ".");
  }

  private List<String> choices(Property property) {
    List<String> choices = new ArrayList<>();
    if (property.shape() == Property.Shape.CHOICE) {
      choices.addAll(List.of("", "cost", "loss"));
    } else if (property.shape() == Property.Shape.REFERENCE) {
      choices.add("");
      snapshot.parsed().names(ElementId.Category.CONDUCTOR).stream().sorted().forEach(choices::add);
    }
    return choices;
  }

  private void addResults(List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      rows.add(
          new PropertyRow(
              "result " + i,
              i == 0 ? "results" : " ",
              lines.get(i),
              lines.get(i),
              List.of(),
              null));
    }
  }

  private String value(EStructuralFeature feature) {
    return text.value(id, feature).orElse("");
  }

  private @Nullable Consumer<@Nullable String> setter(EStructuralFeature feature) {
    Changes known = changes;
    return known == null ? null : value -> known.set(id, feature, value);
  }

  private PropertyRow row(Object key) {
    return rows.stream().filter(row -> row.getId().equals(key)).findFirst().orElseThrow();
  }

  @Override
  public Object getEditableValue() {
    return this;
  }

  @Override
  public IPropertyDescriptor[] getPropertyDescriptors() {
    return rows.toArray(IPropertyDescriptor[]::new);
  }

  @Override
  public Object getPropertyValue(Object key) {
    return row(key).value();
  }

  @Override
  public boolean isPropertySet(Object key) {
    return !row(key).value().isEmpty();
  }

  @Override
  public void resetPropertyValue(Object key) {
    row(key).set("");
  }

  @Override
  public void setPropertyValue(Object key, Object value) {
    row(key).set(String.valueOf(value).strip());
  }
}
