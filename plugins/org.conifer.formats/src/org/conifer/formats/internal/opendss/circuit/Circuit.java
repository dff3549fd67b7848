package org.conifer.formats.internal.opendss.circuit;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.conifer.formats.internal.imports.Note;
import org.conifer.formats.internal.imports.Notes;
import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.formats.internal.opendss.syntax.Vocabulary;
import org.conifer.model.InputException;
import org.conifer.model.Location;
import org.conifer.model.internal.io.InputLimits;
import org.jspecify.annotations.Nullable;

/** All that a script has defined since it last cleared. */
public final class Circuit {
  /** A place on the script's map. */
  public record Point(double x, double y) {}

  private static final Note SURPLUS =
      Note.warning("dss-surplus-value", "a value after an object's last property was passed over");

  private final List<DssObject> objects = new ArrayList<>();
  private final Map<DssClass, List<Integer>> serials = new EnumMap<>(DssClass.class);
  private final Map<DssClass, Map<String, Integer>> names = new EnumMap<>(DssClass.class);
  private final Map<String, Point> coordinates = new HashMap<>();
  private final Map<String, Double> basesKv = new HashMap<>();
  private final Set<String> busKeys = new HashSet<>();
  private final Settings settings = new Settings();
  private final Notes notes = new Notes();
  private final LoadShape.Source shapeFiles;
  private @Nullable Location definedAt;
  private String name = "";

  public Circuit(LoadShape.Source shapeFiles) {
    this.shapeFiles = shapeFiles;
  }

  /** What every spelling of a name has in common. */
  public static String key(String name) {
    return Normalizer.normalize(name.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  /** Names the circuit, and gives it the source that every circuit starts with. */
  public DssObject define(String circuitName, Location location) throws InputException {
    name = circuitName;
    definedAt = location;
    return edit(
        create(DssClass.VSOURCE, "Source", location),
        List.of(new Value("bus1", "SourceBus", Value.Form.BARE, location)));
  }

  public boolean isDefined() {
    return definedAt != null;
  }

  public String name() {
    return name;
  }

  public Location location() {
    return Objects.requireNonNull(definedAt);
  }

  public Settings settings() {
    return settings;
  }

  public Notes notes() {
    return notes;
  }

  LoadShape.Source shapeFiles() {
    return shapeFiles;
  }

  /** Every object, in the order created. */
  public List<DssObject> objects() {
    return objects;
  }

  public List<DssObject> all(DssClass type) {
    return serials.getOrDefault(type, List.of()).stream().map(objects::get).toList();
  }

  public @Nullable DssObject find(DssClass type, String objectName) {
    Integer serial = names.getOrDefault(type, Map.of()).get(key(objectName));
    return serial == null ? null : objects.get(serial);
  }

  /** The object that a value names, which must be of one of some classes. */
  <T extends DssObject> T require(Class<T> kind, Value written, DssClass... types)
      throws InputException {
    for (DssClass type : types) {
      DssObject object = find(type, written.text());
      if (object != null) {
        return kind.cast(object);
      }
    }
    throw new InputException(
        "dss-unknown-name",
        "there is no "
            + types[0].title()
            + " "
            + Notes.quote(written.text())
            + "; correct the name, or define it above",
        written.location());
  }

  public DssObject create(DssClass type, String objectName, Location location) {
    DssObject object = type.create();
    object.identify(type, objectName, location, objects.size());
    objects.add(object);
    serials.computeIfAbsent(type, key -> new ArrayList<>()).add(object.serial());
    names.computeIfAbsent(type, key -> new HashMap<>()).put(key(objectName), object.serial());
    return object;
  }

  /** Sets properties in order, and returns the object, which {@code like=} replaces by a copy. */
  public DssObject edit(DssObject edited, List<Value> values) throws InputException {
    DssObject object = objects.get(edited.serial());
    DssClass type = object.type();
    Vocabulary vocabulary = type.vocabulary();
    int index = -1;
    for (Value value : values) {
      boolean named = !value.name().isEmpty();
      index = named ? vocabulary.indexOf(value.name()) : index + 1;
      String property = vocabulary.word(index);
      if (type.isLenient() && !isPlainlyMeant(value, property, type)) {
        index = Integer.MIN_VALUE;
      } else if (property.isEmpty()) {
        refuse(object, value);
      } else if (value.text().isBlank()) {
        requireQuotes(value);
      } else if (property.equals("like")) {
        object = require(DssObject.class, value, type).copyAs(object);
        objects.set(object.serial(), object);
      } else if (property.equals("enabled")) {
        object.setEnabled(value.yes());
      } else {
        object.set(property, named ? value : value.named(property), this);
      }
    }
    object.endEdit(this);
    countBuses(object);
    return object;
  }

  /** Stops a script with too many buses before all of it is in memory. */
  private void countBuses(DssObject object) throws InputException {
    for (int number = 1; object instanceof CircuitElement element && number <= 2; number++) {
      Terminal terminal = element.terminal(number);
      if (terminal != null && busKeys.add(key(terminal.bus()))) {
        InputLimits.checkBuses(busKeys.size(), terminal.location());
      }
    }
  }

  /** Whether a value is for a listed property of a class whose list is not complete. */
  private static boolean isPlainlyMeant(Value value, String property, DssClass type) {
    if (value.name().isEmpty()) {
      return type.role() == DssClass.Role.READ
          && (property.startsWith("monitored") || property.startsWith("switched"));
    }
    return !property.isEmpty()
        && (value.name().length() > 2 || value.name().equalsIgnoreCase("en"));
  }

  private static void requireQuotes(Value empty) throws InputException {
    if (empty.form() != Value.Form.QUOTED) {
      throw empty.invalid("has no value; add one");
    }
  }

  private void refuse(DssObject object, Value value) throws InputException {
    if (value.name().isEmpty()) {
      notes.add(SURPLUS, value.text(), value.location());
      return;
    }
    throw new InputException(
        "dss-unknown-property",
        "a "
            + object.type().title()
            + " has no property "
            + Notes.quote(value.name())
            + "; correct the spelling, or remove it",
        value.location());
  }

  public void setCoordinates(String bus, double x, double y) {
    coordinates.put(key(bus), new Point(x, y));
  }

  public @Nullable Point coordinates(String bus) {
    return coordinates.get(key(bus));
  }

  public void setBaseKv(String bus, double kv) {
    basesKv.put(key(bus), kv);
  }

  /** The line-to-line base that the script sets for this very bus. */
  public @Nullable Double baseKv(String bus) {
    return basesKv.isEmpty() ? null : basesKv.get(key(bus));
  }
}
