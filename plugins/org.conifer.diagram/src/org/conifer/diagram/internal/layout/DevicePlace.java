package org.conifer.diagram.internal.layout;

import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.model.feeder.Device;

/**
 * Where a device is drawn.
 *
 * @param tap where its lead meets the busbar
 * @param centre of its symbol, straight above or below the tap
 * @param label room for its name and two lines of figures
 */
public record DevicePlace(Device device, Point tap, Point centre, Box label) {

  public Box symbol() {
    return Box.centred(centre, 2 * Metrics.SYMBOL_RADIUS, 2 * Metrics.SYMBOL_RADIUS);
  }

  DevicePlace moved(double dx, double dy) {
    return new DevicePlace(device, tap.plus(dx, dy), centre.plus(dx, dy), label.moved(dx, dy));
  }
}
