package org.conifer.diagram.internal;

import org.conifer.diagram.internal.scene.Ink;

/** A sign beside an element's name, gravest first. No two differ in colour alone. */
public enum Mark {
  ERROR("Error"),
  CONFLICT("Limit at fault"),
  ANGLE_CONDITION("Fails the angle condition"),
  WARNING("Warning"),
  INEXACT("Plain relaxation not exact"),
  BINDING("At a limit");

  private final String meaning;

  Mark(String meaning) {
    this.meaning = meaning;
  }

  public String meaning() {
    return meaning;
  }

  public Ink ink() {
    return switch (this) {
      case ERROR, CONFLICT -> Ink.RED;
      case ANGLE_CONDITION, WARNING -> Ink.AMBER;
      case INEXACT -> Ink.BLUE;
      case BINDING -> Ink.PURPLE;
    };
  }

  /** Whether the element is also washed in the mark's colour, to be seen from afar. */
  public boolean hasHalo() {
    return this != BINDING && this != WARNING;
  }
}
