package org.conifer.grid;

/**
 * A node of the network.
 *
 * @param baseKv nominal line-to-line voltage
 * @param voltage limits of the magnitude, per unit; a low end of 0 or less is no limit
 */
public record Bus(String name, double baseKv, Interval voltage) {}
