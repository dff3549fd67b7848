package org.conifer.grid;

/** A constant admittance at a bus, such as a capacitor. */
public record Shunt(String name, int bus, Admittance admittance) {}
