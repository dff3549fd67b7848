package org.conifer.diagram.internal.layout;

import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.model.feeder.Bus;

/**
 * Where a bus is drawn.
 *
 * @param anchor the point of the busbar that a position refers to
 * @param bar the busbar, which stretches to meet its lines
 * @param label room for its name and one line of figures
 * @param cell all that moves with the bus: its labels, devices and the ends of its branches
 */
public record BusPlace(Bus bus, Point anchor, Box bar, Box label, Box cell) {}
