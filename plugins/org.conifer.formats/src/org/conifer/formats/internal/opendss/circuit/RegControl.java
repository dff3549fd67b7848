package org.conifer.formats.internal.opendss.circuit;

import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.model.InputException;
import org.jspecify.annotations.Nullable;

/** Makes a transformer a regulator. Its voltage setting is not read: the solver sets the tap. */
public final class RegControl extends DssObject {
  private @Nullable Value transformer;
  private int tapWinding = 1;
  private boolean frozen;

  @Override
  void set(String property, Value value, Circuit circuit) throws InputException {
    switch (property) {
      case "transformer" -> transformer = value;
      case "winding", "tapwinding" -> tapWinding = value.integer(1, MOST_CONDUCTORS);
      case "maxtapchange" -> frozen = value.number() <= 0;
      case "tapnum" -> transformer(circuit).setTapNumber(tapWinding, value.integer(-999, 999));
      default -> {}
    }
  }

  public DssTransformer transformer(Circuit circuit) throws InputException {
    if (transformer == null) {
      throw error("dss-incomplete", "names no transformer; add transformer=");
    }
    return circuit.require(
        DssTransformer.class, transformer, DssClass.TRANSFORMER, DssClass.AUTO_TRANS);
  }

  /** Counted from 1. */
  public int tapWinding() {
    return tapWinding;
  }

  /** Whether it would move the tap in a solution. */
  public boolean acts(Circuit circuit) {
    return isEnabled() && !frozen && !circuit.settings().controlsOff;
  }
}
