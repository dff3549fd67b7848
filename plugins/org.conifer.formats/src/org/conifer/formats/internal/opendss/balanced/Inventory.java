package org.conifer.formats.internal.opendss.balanced;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.conifer.formats.internal.imports.Note;
import org.conifer.formats.internal.opendss.circuit.Circuit;
import org.conifer.formats.internal.opendss.circuit.CircuitElement;
import org.conifer.formats.internal.opendss.circuit.DssClass;
import org.conifer.formats.internal.opendss.circuit.DssLine;
import org.conifer.formats.internal.opendss.circuit.DssObject;
import org.conifer.formats.internal.opendss.circuit.DssTransformer;
import org.conifer.formats.internal.opendss.circuit.Passive;
import org.conifer.formats.internal.opendss.circuit.Terminal;
import org.conifer.formats.internal.opendss.circuit.VoltageSource;
import org.conifer.model.InputException;

/**
 * Sorts a circuit's objects by what becomes of them, lists its buses, and notes what is dropped.
 */
final class Inventory {
  final BusTable buses = new BusTable();
  final List<VoltageSource> sources = new ArrayList<>();
  final List<DssTransformer> transformers = new ArrayList<>();

  /** Lines, and reactors and capacitors between two buses. */
  final List<CircuitElement> series = new ArrayList<>();

  /** Loads, generators and shunts. */
  final List<CircuitElement> devices = new ArrayList<>();

  private final Circuit circuit;

  Inventory(Circuit circuit) throws InputException {
    this.circuit = circuit;
    List<CircuitElement> elements = new ArrayList<>();
    for (DssObject object : circuit.objects()) {
      if (!(object instanceof CircuitElement element) || !object.isInCircuit()) {
        noteOther(object);
      } else if (terminals(element).size() < terminalCount(element)) {
        note(Remarks.NO_BUS, element);
      } else if (!carriesPhase(element)) {
        int phases = element.phases();
        boolean live = terminals(element).stream().anyMatch(t -> t.phaseMask(phases, phases) != 0);
        note(live ? Remarks.STRAY : Remarks.NO_PHASE, element);
      } else {
        elements.add(element);
      }
    }
    for (CircuitElement element : elements) {
      for (Terminal terminal : element.isEnabled() ? terminals(element) : List.<Terminal>of()) {
        buses.add(terminal);
      }
    }
    for (CircuitElement element : elements) {
      if (terminals(element).stream().allMatch(terminal -> buses.find(terminal) >= 0)) {
        sort(element);
      } else {
        note(Remarks.DISABLED, element);
      }
    }
  }

  private void sort(CircuitElement element) {
    if (element instanceof VoltageSource source) {
      Terminal second = source.terminal(2);
      boolean inSeries =
          second != null
              && Terminal.isPhase(second.node(0, source.phases()))
              && buses.find(second) != buses.find(source.terminal(1));
      if (inSeries && source.isEnabled()) {
        note(Remarks.SERIES_SOURCE, source);
      }
      sources.add(source);
    } else if (element instanceof DssTransformer transformer) {
      transformers.add(transformer);
    } else {
      (terminalCount(element) == 2 ? series : devices).add(element);
    }
  }

  private static int terminalCount(CircuitElement element) {
    if (element instanceof DssTransformer transformer) {
      return transformer.windings().size();
    }
    boolean inSeries = element instanceof Passive passive && passive.isInSeries();
    return inSeries || element instanceof DssLine ? 2 : 1;
  }

  private static List<Terminal> terminals(CircuitElement element) {
    List<Terminal> terminals = new ArrayList<>(2);
    for (int number = 1; number <= terminalCount(element); number++) {
      Terminal terminal = element.terminal(number);
      if (terminal != null) {
        terminals.add(terminal);
      }
    }
    return terminals;
  }

  private static boolean carriesPhase(CircuitElement element) {
    List<Terminal> ends = terminals(element);
    if (!(element instanceof DssLine || element instanceof Passive)) {
      return true;
    }
    if (ends.size() == 2) {
      return !ends.get(0).isOnSameBus(ends.get(1)) && Lines.carriesPhase(element);
    }
    return ends.get(0).phaseMask(element.phases(), element.phases()) != 0;
  }

  private void noteOther(DssObject object) {
    DssClass type = object.type();
    boolean inert =
        type.role() == DssClass.Role.INERT
            || Set.of(DssClass.LOAD_SHAPE, DssClass.FUSE, DssClass.RECLOSER, DssClass.RELAY)
                .contains(type);
    if (inert) {
      circuit.notes().add(Remarks.INERT, type.title(), object.location());
    } else if (object.isEnabled() && type.role() == DssClass.Role.UNSUPPORTED) {
      note(Remarks.UNSUPPORTED, object);
    } else if (object.isEnabled() && type.role() == DssClass.Role.FAULT) {
      note(Remarks.FAULT, object);
    } else if (object.isEnabled() && type.role() == DssClass.Role.CONTROL) {
      note(Remarks.CONTROL, object);
    }
  }

  private void note(Note note, DssObject about) {
    circuit.notes().add(note, about.fullName(), about.location());
  }
}
