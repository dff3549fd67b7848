package org.conifer.formats.internal.opendss.circuit;

import java.util.List;
import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.model.InputException;
import org.jspecify.annotations.Nullable;

/** A switch control, fuse, recloser or relay, of which only the state that is written matters. */
final class SwitchControl extends DssObject {
  private @Nullable Value monitored;
  private @Nullable Value switched;
  private int monitoredTerminal = 1;
  private int switchedTerminal;
  private boolean stateWritten;
  private @Nullable Value pending;

  @Override
  void set(String property, Value value, Circuit circuit) throws InputException {
    switch (property) {
      case "monitoredobj" -> monitored = value;
      case "switchedobj" -> switched = value;
      case "monitoredterm" -> monitoredTerminal = value.integer(1, MOST_CONDUCTORS);
      case "switchedterm" -> switchedTerminal = value.integer(1, MOST_CONDUCTORS);
      case "action", "state" -> {
        pending = value;
        stateWritten = true;
      }
      case "normal" -> {
        if (!stateWritten && type() == DssClass.SWT_CONTROL) {
          pending = value;
        }
      }
      default -> {}
    }
  }

  /** A fuse has a state for each phase, and the others one for all. */
  @Override
  void endEdit(Circuit circuit) throws InputException {
    Value target = switched == null ? monitored : switched;
    if (pending == null || target == null) {
      return;
    }
    List<Value> states = pending.items();
    pending = null;
    int dot = target.text().indexOf('.');
    DssObject object =
        DssClass.named(target.text().substring(0, Math.max(dot, 0)))
            .map(type -> circuit.find(type, target.text().substring(dot + 1)))
            .orElse(null);
    if (!(object instanceof CircuitElement element)) {
      throw target.invalid("is no element; write Class.name of one that is defined above");
    }
    int terminal = switchedTerminal > 0 ? switchedTerminal : monitoredTerminal;
    for (int i = 0; i < Math.min(states.size(), MOST_CONDUCTORS); i++) {
      char state = states.get(i).initial();
      element.setOpen(terminal, states.size() == 1 ? 0 : i + 1, state == 'o' || state == 't');
    }
  }
}
