package org.conifer.diagram.internal;

import java.util.Locale;

/** What the colours of busbars and wires show. */
public enum Colouring {
  NONE("None"),
  VOLTAGE("Voltage"),
  PRICE("Price"),
  LOADING("Loading"),
  ANGLE_MARGIN("Angle margin");

  private final String title;

  Colouring(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** As a command line spells it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether it is a figure of buses, not of branches. */
  public boolean isOfBuses() {
    return this == VOLTAGE || this == PRICE;
  }
}
