package org.conifer.formats.internal.opendss.script;

import java.util.ArrayList;
import java.util.List;
import org.conifer.formats.internal.imports.Note;
import org.conifer.formats.internal.imports.Notes;
import org.conifer.formats.internal.opendss.circuit.Circuit;
import org.conifer.formats.internal.opendss.circuit.CircuitElement;
import org.conifer.formats.internal.opendss.circuit.DssClass;
import org.conifer.formats.internal.opendss.circuit.DssObject;
import org.conifer.formats.internal.opendss.circuit.LoadShape;
import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.model.InputException;
import org.conifer.model.Location;
import org.jspecify.annotations.Nullable;

/** The commands that create and change objects, and the object that they last touched. */
final class ObjectCommands {
  private static final Note REDEFINED =
      Note.warning(
          "dss-redefined",
          "an element is defined twice, and the second definition edits the first; rename one if"
              + " they are different elements");

  private final LoadShape.Source shapeFiles;
  private final NamePatterns patterns = new NamePatterns();
  private Circuit circuit;
  private @Nullable Circuit cleared;
  private @Nullable DssObject active;
  private DssClass activeClass = DssClass.VSOURCE;

  ObjectCommands(LoadShape.Source shapeFiles) {
    this.shapeFiles = shapeFiles;
    circuit = new Circuit(shapeFiles);
  }

  Circuit circuit() {
    return circuit;
  }

  Circuit lastCircuit(Location start) throws InputException {
    if (circuit.isDefined()) {
      return circuit;
    }
    if (cleared != null) {
      return cleared;
    }
    throw new InputException(
        "dss-no-circuit",
        "the script has no 'New Circuit'; name the master file, which redirects to this one",
        start);
  }

  void clear() {
    cleared = circuit.isDefined() ? circuit : cleared;
    double frequency = circuit.settings().frequencyHz;
    circuit = new Circuit(shapeFiles);
    circuit.settings().frequencyHz = frequency;
    active = null;
  }

  void create(Value target, List<Value> values) throws InputException {
    String name = nameOf(target);
    if (name.isEmpty()) {
      throw target.invalid("has no name; write Class.name, as in Line.L1");
    }
    if (isCircuit(target)) {
      if (circuit.isDefined()) {
        clear();
      }
      change(circuit.define(name, target.location()), values);
      return;
    }
    DssClass type = classOf(target);
    DssObject object = circuit.find(type, name);
    if (object == null || (circuit.settings().duplicatesAllowed && object.isInCircuit())) {
      object = circuit.create(type, name, target.location());
    } else if (object.isInCircuit()) {
      circuit.notes().add(REDEFINED, object.fullName(), target.location());
    }
    change(object, values);
  }

  void edit(Value target, List<Value> values) throws InputException {
    change(find(target), values);
  }

  void more(Value command, List<Value> values) throws InputException {
    if (active == null) {
      throw command.invalid("has no object to continue; start with New or Edit");
    }
    change(active, values);
  }

  /** A line such as {@code Load.a.kW=5 pf=0.9}, or {@code kW=5} for the last object. */
  void assign(List<Value> values) throws InputException {
    Value first = values.get(0);
    int dot = first.name().lastIndexOf('.');
    List<Value> edits = new ArrayList<>(values);
    edits.set(0, first.named(first.name().substring(dot + 1)));
    if (dot < 0) {
      more(first, edits);
    } else {
      edit(new Value("", first.name().substring(0, dot), Value.Form.BARE, first.location()), edits);
    }
  }

  void batchEdit(Value target, List<Value> values) throws InputException {
    if (!isCircuit(target)) {
      for (DssObject object :
          patterns.select(circuit.all(classOf(target)), nameOf(target), target)) {
        change(object, values);
      }
    }
  }

  void enable(Value target, boolean enabled) throws InputException {
    List<DssObject> chosen =
        nameOf(target).equals("*")
            ? patterns.select(circuit.all(classOf(target)), "", target)
            : List.of(find(target));
    chosen.forEach(object -> object.setEnabled(enabled));
  }

  /** Opens or closes one conductor of a terminal, or all of them. */
  void open(Value target, List<Value> values, String command) throws InputException {
    int conductor = values.size() > 1 ? values.get(1).integer(0, DssObject.MOST_CONDUCTORS) : 0;
    if (find(target) instanceof CircuitElement element) {
      int terminal = values.isEmpty() ? 1 : values.get(0).integer(0, DssObject.MOST_CONDUCTORS);
      element.setOpen(Math.max(terminal, 1), conductor, command.equals("open"));
    }
  }

  void selectClass(Value name) throws InputException {
    activeClass = classNamed(name.text(), name);
  }

  private void change(DssObject object, List<Value> values) throws InputException {
    activeClass = object.type();
    active = circuit.edit(object, values);
  }

  private DssObject find(Value target) throws InputException {
    DssObject object =
        isCircuit(target)
            ? circuit.find(DssClass.VSOURCE, "source")
            : circuit.find(classOf(target), nameOf(target));
    if (object == null) {
      throw new InputException(
          "dss-unknown-name",
          Notes.quote(target.text()) + " is not defined; correct the name, or define it above",
          target.location());
    }
    return object;
  }

  private static boolean isCircuit(Value target) {
    return target.lowerCase().startsWith("circuit.");
  }

  private static String nameOf(Value target) {
    return target.text().substring(target.text().indexOf('.') + 1).strip();
  }

  private DssClass classOf(Value target) throws InputException {
    int dot = target.text().indexOf('.');
    return dot < 0 ? activeClass : classNamed(target.text().substring(0, dot), target);
  }

  private static DssClass classNamed(String name, Value written) throws InputException {
    return DssClass.named(name.strip())
        .orElseThrow(
            () ->
                new InputException(
                    "dss-unknown-class",
                    Notes.quote(name) + " is no class of OpenDSS object; correct the spelling",
                    written.location()));
  }
}
