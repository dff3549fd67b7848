package org.conifer.formats.internal.opendss.circuit;

import java.util.Arrays;
import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.model.InputException;
import org.jspecify.annotations.Nullable;

/** An object with terminals, each of which connects its conductors to the nodes of one bus. */
public abstract class CircuitElement extends DssObject {
  private static final long ALL = -1;

  private @Nullable Terminal[] terminals = {};

  /** By terminal, a bit for each open conductor. */
  private long[] open = {};

  int phases = 3;

  @Override
  public boolean isInCircuit() {
    return true;
  }

  public final int phases() {
    return phases;
  }

  /** A terminal, counted from 1, or null if the script gives it no bus. */
  public final @Nullable Terminal terminal(int number) {
    return number <= terminals.length ? terminals[number - 1] : null;
  }

  final void connect(int number, Value bus) throws InputException {
    terminals = Arrays.copyOf(terminals, Math.max(terminals.length, number));
    terminals[number - 1] = Terminal.parse(bus);
  }

  /** Opens or closes a conductor, counted from 1, or all of a terminal's if it is 0. */
  public final void setOpen(int terminal, int conductor, boolean opened) {
    open = Arrays.copyOf(open, Math.max(open.length, terminal));
    long bits = conductor == 0 ? ALL : 1L << (conductor - 1);
    open[terminal - 1] = opened ? open[terminal - 1] | bits : open[terminal - 1] & ~bits;
  }

  /** Whether a conductor, counted from 0, is open at any terminal. */
  public final boolean isOpen(int conductor) {
    for (long bits : open) {
      if ((bits >> conductor & 1) != 0) {
        return true;
      }
    }
    return false;
  }

  public final int openPhases() {
    int count = 0;
    for (int i = 0; i < phases; i++) {
      count += isOpen(i) ? 1 : 0;
    }
    return count;
  }

  /** Whether it is enabled and has a phase that is closed throughout. */
  public final boolean conducts() {
    return isEnabled() && openPhases() < phases;
  }

  @Override
  void set(String property, Value value, Circuit circuit) throws InputException {
    switch (property) {
      case "bus1" -> connect(1, value);
      case "bus2" -> connect(2, value);
      case "phases" -> phases = value.integer(1, MOST_CONDUCTORS);
      default -> {}
    }
  }

  @Override
  DssObject copyAs(DssObject target) {
    CircuitElement copy = (CircuitElement) super.copyAs(target);
    copy.terminals = ((CircuitElement) target).terminals;
    copy.open = ((CircuitElement) target).open;
    return copy;
  }
}
