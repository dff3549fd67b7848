package org.conifer.diagram.internal;

import org.conifer.diagram.internal.scene.Ink;

/** A sign beside an element's name, gravest first. No two differ in colour alone. */
public enum Mark {
  ERROR("Error", Ink.RED),
  CONFLICT("Limit that is not met", Ink.RED),
  ANGLE_CONDITION("Fails the angle condition", Ink.AMBER),
  WARNING("Warning", Ink.AMBER),
  INEXACT("Plain relaxation not exact", Ink.BLUE),
  BINDING("At a limit", Ink.PURPLE);

  private final String meaning;
  private final Ink ink;

  Mark(String meaning, Ink ink) {
    this.meaning = meaning;
    this.ink = ink;
  }

  public String meaning() {
    return meaning;
  }

  public Ink ink() {
    return ink;
  }

  /** Whether the element is also washed in the mark's colour, to be seen from afar. */
  public boolean hasHalo() {
    return this != BINDING && this != WARNING;
  }
}
