package org.conifer.grid.internal.flow;

import java.util.ArrayList;
import java.util.List;
import org.conifer.grid.Device;
import org.conifer.grid.Interval;
import org.conifer.grid.OperatingPoint;
import org.conifer.grid.internal.ArrayPoint;
import org.conifer.grid.internal.Complex;
import org.conifer.grid.internal.Groups;

/** Turns a solved {@link FlowState} into angles, branch flows and the powers of devices. */
final class FlowPoint {
  private final FlowCase flow;
  private final FlowState state;
  private final ArrayPoint point;

  private FlowPoint(FlowCase flow, FlowState state) {
    this.flow = flow;
    this.state = state;
    point = new ArrayPoint(flow.network);
  }

  static OperatingPoint of(FlowCase flow, FlowState state) throws NoFlowException {
    FlowPoint maker = new FlowPoint(flow, state);
    for (int position = 0; position < flow.tree.liveCount(); position++) {
      int bus = flow.tree.busAt(position);
      maker.fillBus(bus);
      maker.fillDevices(bus);
    }
    return maker.point;
  }

  private void fillBus(int bus) throws NoFlowException {
    point.voltage[bus] = Math.sqrt(state.v[bus]);
    if (flow.isRoot(bus)) {
      point.angleRad[bus] = flow.device(flow.tree.source(bus)).setPoint().angleRad();
    } else {
      Complex delivered = new Complex(state.p[bus], state.q[bus]);
      double lag = flow.bundle(bus).recover(point.voltage[bus], delivered, point);
      point.angleRad[bus] = point.angleRad[flow.tree.parent(bus)] - lag;
    }
  }

  private void fillDevices(int bus) {
    Groups devices = flow.tree.devices();
    List<Integer> holders = new ArrayList<>(0);
    for (int k = 0; k < devices.size(bus); k++) {
      int index = devices.get(bus, k);
      Device device = flow.device(index);
      point.p[index] = device.setPoint().p();
      point.q[index] = device.setPoint().q();
      if (index == flow.tree.source(bus) || device.setPoint().voltage().isPresent()) {
        holders.add(index);
      }
    }
    if (holders.isEmpty()) {
      return;
    }
    double lackP = flow.demandP[bus] + flow.shuntP[bus] * state.v[bus] - state.p[bus];
    double lackQ = flow.demandQ[bus] + flow.shuntQ[bus] * state.v[bus] - state.q[bus];
    for (int k = 0; k < flow.tree.children().size(bus); k++) {
      int child = flow.tree.children().get(bus, k);
      lackP += state.at(flow.link[child].sentP(), child);
      lackQ += state.at(flow.link[child].sentQ(), child);
    }
    if (flow.isRoot(bus)) {
      point.p[flow.tree.source(bus)] += lackP;
    }
    shareReactive(holders, lackQ);
  }

  /** Puts each holder at the same share of its range; without ranges, all supply the same. */
  private void shareReactive(List<Integer> holders, double lack) {
    double total = lack;
    double least = 0;
    double width = 0;
    for (int index : holders) {
      Device device = flow.device(index);
      total += device.sign() * point.q[index];
      least += leastInjection(device);
      width += device.q().high() - device.q().low();
    }
    boolean ranged = holders.size() > 1 && width > 0 && Double.isFinite(width);
    for (int index : holders) {
      Device device = flow.device(index);
      Interval range = device.q();
      double injection =
          ranged
              ? leastInjection(device) + (total - least) / width * (range.high() - range.low())
              : total / holders.size();
      point.q[index] = device.sign() * injection;
    }
  }

  private static double leastInjection(Device device) {
    return device.sign() > 0 ? device.q().low() : -device.q().high();
  }
}
