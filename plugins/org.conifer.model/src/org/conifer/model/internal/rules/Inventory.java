package org.conifer.model.internal.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Conductor;
import org.conifer.model.feeder.Device;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.PowerDevice;
import org.jspecify.annotations.Nullable;

/**
 * A feeder's elements by kind, in file order. The lists of those in service are indexed as the
 * network's are.
 */
public final class Inventory {
  final List<Conductor> conductors = new ArrayList<>();
  final List<Bus> buses = new ArrayList<>();
  final List<Branch> branches = new ArrayList<>();
  final List<PowerDevice> devices = new ArrayList<>();
  final List<Device> shunts = new ArrayList<>();

  /** Open branches, and devices that are off. */
  final List<Element> idle = new ArrayList<>();

  private final Map<Element, Integer> indices;

  Inventory(Feeder feeder) {
    indices = new HashMap<>(feeder.getElements().size());
    for (Element element : feeder.getElements()) {
      if (element instanceof Bus bus) {
        add(buses, bus);
      } else if (element instanceof Conductor conductor) {
        conductors.add(conductor);
      } else if (element instanceof Branch branch && !branch.isOpen()) {
        add(branches, branch);
      } else if (element instanceof PowerDevice device && !device.isOff()) {
        add(devices, device);
      } else if (element instanceof Device shunt && !shunt.isOff()) {
        add(shunts, shunt);
      } else {
        idle.add(element);
      }
    }
  }

  private <T extends Element> void add(List<T> list, T element) {
    indices.put(element, list.size());
    list.add(element);
  }

  /** The element's index in its list of the network, or -1 if it is in none. */
  public int indexOf(@Nullable Element element) {
    return indices.getOrDefault(element, -1);
  }

  public Bus bus(int index) {
    return buses.get(index);
  }

  public Branch branch(int index) {
    return branches.get(index);
  }

  public PowerDevice device(int index) {
    return devices.get(index);
  }

  public Device shunt(int index) {
    return shunts.get(index);
  }
}
