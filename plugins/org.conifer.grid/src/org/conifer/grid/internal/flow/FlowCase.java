package org.conifer.grid.internal.flow;

import java.util.Arrays;
import org.conifer.grid.Admittance;
import org.conifer.grid.Branch;
import org.conifer.grid.Device;
import org.conifer.grid.Network;
import org.conifer.grid.Shunt;
import org.conifer.grid.internal.Topology;

/** A network as the power flow sees it: for each live bus, its demand, shunt and feeding link. */
final class FlowCase {
  final Network network;
  final Topology tree;

  /** The link to each bus's parent; unset at roots and dead buses. */
  final Link[] link;

  /** The net demand of the devices at their set points. */
  final double[] demandP;

  final double[] demandQ;

  /** What shunts draw at 1 pu, those at the ends of branches included. */
  final double[] shuntP;

  final double[] shuntQ;

  /** The squared voltage that the bus holds, or NaN. */
  final double[] heldV;

  FlowCase(Network network, Topology tree) throws NoFlowException {
    this.network = network;
    this.tree = tree;
    int size = network.buses().size();
    link = new Link[size];
    demandP = new double[size];
    demandQ = new double[size];
    shuntP = new double[size];
    shuntQ = new double[size];
    heldV = new double[size];
    Arrays.fill(heldV, Double.NaN);
    for (Device device : network.devices()) {
      demandP[device.bus()] -= device.sign() * device.setPoint().p();
      demandQ[device.bus()] -= device.sign() * device.setPoint().q();
    }
    for (Shunt shunt : network.shunts()) {
      addShunt(shunt.bus(), shunt.admittance(), 1);
    }
    for (Branch branch : network.branches()) {
      addShunt(branch.from(), branch.fromShunt(), branch.tap().setRatio());
      addShunt(branch.to(), branch.toShunt(), 1);
    }
    for (int position = 0; position < tree.liveCount(); position++) {
      int bus = tree.busAt(position);
      double voltage = heldVoltage(bus);
      if (voltage <= 0) {
        throw new NoFlowException("Bus " + name(bus) + " is to be held at no voltage.");
      }
      heldV[bus] = voltage * voltage;
      if (!isRoot(bus)) {
        link[bus] = bundle(bus).link();
      }
    }
  }

  private void addShunt(int bus, Admittance admittance, double ratio) {
    shuntP[bus] += admittance.g() / (ratio * ratio);
    shuntQ[bus] -= admittance.b() / (ratio * ratio);
  }

  /** The root's source has the say, then the bus's first device with a voltage set point. */
  private double heldVoltage(int bus) {
    if (isRoot(bus) && device(tree.source(bus)).setPoint().voltage().isPresent()) {
      return device(tree.source(bus)).setPoint().voltage().getAsDouble();
    }
    for (int k = 0; k < tree.devices().size(bus); k++) {
      Device device = device(tree.devices().get(bus, k));
      if (device.setPoint().voltage().isPresent()) {
        return device.setPoint().voltage().getAsDouble();
      }
    }
    boolean held = isRoot(bus) || network.reactiveIgnored();
    return held ? network.buses().get(bus).voltage().clamp(1) : Double.NaN;
  }

  Bundle bundle(int bus) throws NoFlowException {
    return new Bundle(network, tree.feeding(), bus);
  }

  Device device(int index) {
    return network.devices().get(index);
  }

  String name(int bus) {
    return network.buses().get(bus).name();
  }

  boolean isRoot(int bus) {
    return tree.parent(bus) < 0;
  }

  boolean isHeld(int bus) {
    return !Double.isNaN(heldV[bus]);
  }
}
