package org.conifer.diagram.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Font;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Device;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Line;
import org.conifer.model.feeder.Source;

/**
 * A busbar and all that is drawn at it. When it is fed from the top:
 *
 * <pre>
 *     o  port
 *     8  branch label
 *     |  bus label
 *   ==A===+========+==    A: the anchor
 *     :   V label  G label
 * </pre>
 *
 * @param barRight the end of the busbar before it is stretched
 * @param extent a box around it all
 */
record Cell(
    Point anchor,
    double barRight,
    Box label,
    List<Inlet> inlets,
    List<DevicePlace> devices,
    Box extent) {

  /** From the left end of the busbar to the anchor. */
  static final double OVERHANG = 20;

  /** From a busbar to the ports above it. */
  static final double ABOVE = 60;

  /** From a busbar to the ports below it. */
  static final double BELOW = 80;

  /** From the end of a busbar to the port beside it. */
  static final double BESIDE = 120;

  static final double NARROW_BESIDE = 60;

  private static final double LABEL_WIDTH = 114;
  private static final double TIE_LABEL_WIDTH = 34;
  private static final double LABEL_HEIGHT = 24;
  private static final double DEVICE_LABEL_WIDTH = 66;
  private static final double DEVICE_LABEL_HEIGHT = 34;
  private static final double LABEL_OFFSET = 13;

  /**
   * The end of a branch: a straight lead from the busbar's tap to the port, where its wire starts.
   */
  record Inlet(
      Branch branch, Side side, Point tap, Point port, Point symbol, Point arrow, Box label) {
    Inlet moved(double dx, double dy) {
      return new Inlet(
          branch,
          side,
          tap.plus(dx, dy),
          port.plus(dx, dy),
          symbol.plus(dx, dy),
          arrow.plus(dx, dy),
          label.moved(dx, dy));
    }
  }

  /** The cell of a bus that is fed from the given side, with its anchor at the origin. */
  static Cell of(Forest forest, int bus, Side side) {
    return new Builder(forest, bus).build(side, false);
  }

  /** A cell that is fed from the left or right by a short lead, with the branch's label raised. */
  static Cell narrow(Forest forest, int bus, Side side) {
    return new Builder(forest, bus).build(side, true);
  }

  Cell at(Point point) {
    double dx = point.x() - anchor.x();
    double dy = point.y() - anchor.y();
    return new Cell(
        point,
        barRight + dx,
        label.moved(dx, dy),
        inlets.stream().map(inlet -> inlet.moved(dx, dy)).toList(),
        devices.stream().map(device -> device.moved(dx, dy)).toList(),
        extent.moved(dx, dy));
  }

  private static final class Builder {
    private final Forest forest;
    private final int bus;
    private final Box label;
    private final List<Inlet> inlets = new ArrayList<>();
    private final List<DevicePlace> devices = new ArrayList<>();
    private double nextAbove;
    private double nextBelow = 30;
    private double barRight = 50;

    Builder(Forest forest, int bus) {
      this.forest = forest;
      this.bus = bus;
      double width = width(forest.bus(bus), Metrics.BUS_NAME, LABEL_WIDTH);
      label = new Box(LABEL_OFFSET, -29, width, LABEL_HEIGHT);
    }

    Cell build(Side side, boolean narrow) {
      for (Device device : forest.devices(bus)) {
        if (device instanceof Source && forest.parent(bus) == Forest.NONE && nextAbove == 0) {
          addHead(device);
        } else {
          addDevice(device);
        }
      }
      List<Branch> branches = forest.inlets(bus);
      for (int i = side.isHorizontal() ? 1 : 0; i < branches.size(); i++) {
        if (side == Side.BOTTOM) {
          addBelow(branches.get(i));
        } else {
          addAbove(branches.get(i));
        }
      }
      if (side.isHorizontal()) {
        addBeside(branches.get(0), side, narrow);
      }
      Box extent = label.union(new Box(-OVERHANG, 0, barRight + OVERHANG, 42));
      for (Inlet inlet : inlets) {
        extent = extent.union(inlet.label()).union(Box.centred(inlet.port(), 0, 0));
      }
      for (DevicePlace device : devices) {
        extent = extent.union(device.label()).union(device.symbol());
      }
      return new Cell(new Point(0, 0), barRight, label, inlets, devices, extent);
    }

    /** The source that feeds a tree stands above its first bus. */
    private void addHead(Device source) {
      double width = width(source, Metrics.NAME, LABEL_WIDTH);
      Box text = new Box(LABEL_OFFSET + 1, -68, width - 1, DEVICE_LABEL_HEIGHT);
      devices.add(new DevicePlace(source, new Point(0, 0), new Point(0, -50), text));
      nextAbove = after(Math.max(text.right(), label.right()));
    }

    private void addDevice(Device device) {
      double x = nextBelow;
      double width = width(device, Metrics.NAME, DEVICE_LABEL_WIDTH);
      Box text = new Box(x + LABEL_OFFSET, 7, width, DEVICE_LABEL_HEIGHT);
      devices.add(new DevicePlace(device, new Point(x, 0), new Point(x, 26), text));
      barRight = Math.max(barRight, x + OVERHANG);
      nextBelow = after(text.right());
    }

    private void addAbove(Branch branch) {
      Box text = addUpright(branch, Side.TOP, nextAbove, -ABOVE, -45, -17);
      nextAbove = after(Math.max(text.right(), label.right()));
    }

    private void addBelow(Branch branch) {
      Box text = addUpright(branch, Side.BOTTOM, inlets.isEmpty() ? 0 : nextBelow, BELOW, 60, 26);
      nextBelow = Math.max(nextBelow, after(text.right()));
    }

    private Box addUpright(
        Branch branch, Side side, double x, double portY, double symbolY, double arrowY) {
      boolean tie = branch.isOpen() && !forest.inlets(bus).get(0).equals(branch);
      double width = width(branch, Metrics.NAME, tie ? TIE_LABEL_WIDTH : LABEL_WIDTH);
      Box text = new Box(x + LABEL_OFFSET, symbolY - LABEL_HEIGHT / 2, width, LABEL_HEIGHT);
      Point symbol = new Point(x, symbolY);
      Point arrow = branch instanceof Line ? symbol : new Point(x, arrowY);
      inlets.add(
          new Inlet(branch, side, new Point(x, 0), new Point(x, portY), symbol, arrow, text));
      barRight = Math.max(barRight, x + OVERHANG);
      return text;
    }

    private void addBeside(Branch branch, Side side, boolean narrow) {
      double width = width(branch, Metrics.NAME, LABEL_WIDTH);
      double length = narrow ? NARROW_BESIDE : Math.max(BESIDE, Metrics.roundedUp(width + 6));
      double right = label.right();
      for (Inlet inlet : inlets) {
        right = Math.max(right, inlet.label().right());
      }
      Point tap = new Point(side == Side.LEFT ? -OVERHANG : barRight, 0);
      double start = side == Side.LEFT ? -OVERHANG : Math.max(barRight, Metrics.roundedUp(right));
      Point symbol = new Point(start + side.dx() * length / 2, 0);
      Point arrow =
          branch instanceof Line ? symbol : symbol.plus(-side.dx() * (narrow ? 22 : 32), 0);
      Box text =
          Box.centred(symbol.plus(0, branch instanceof Line ? -18 : -25), width, LABEL_HEIGHT);
      Point port = new Point(start + side.dx() * length, 0);
      if (narrow) {
        text = new Box(side == Side.LEFT ? port.x() : port.x() - width, -56, width, LABEL_HEIGHT);
      }
      inlets.add(0, new Inlet(branch, side, tap, port, symbol, arrow, text));
    }

    /** The first place for a symbol to the right of a label. */
    private static double after(double labelRight) {
      return Metrics.roundedUp(labelRight + Metrics.SYMBOL_RADIUS + 1);
    }

    private static double width(Element element, Font font, double least) {
      double name = font.width(Objects.requireNonNullElse(element.getName(), ""));
      return Math.max(least, Math.min(name, Metrics.LONGEST_NAME) + Metrics.MARK_WIDTH + 2);
    }
  }
}
