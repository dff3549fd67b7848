package org.conifer.grid;

import java.util.List;

/**
 * A balanced feeder in per unit: one or more trees, possibly with parallel branches. Open branches
 * and devices out of service are no part of it. Elements refer to buses by index.
 *
 * @param baseMva the power that is 1 per unit
 * @param reactiveIgnored every bus supplies or absorbs whatever reactive power is needed
 */
public record Network(
    String name,
    double baseMva,
    List<Bus> buses,
    List<Branch> branches,
    List<Device> devices,
    List<Shunt> shunts,
    Goal goal,
    boolean reactiveIgnored) {

  /** What to minimise. */
  public enum Goal {
    /** The sum of the devices' costs, per hour. */
    COST,
    /** The active power lost in branches, in MW. */
    LOSS
  }

  public Network {
    buses = List.copyOf(buses);
    branches = List.copyOf(branches);
    devices = List.copyOf(devices);
    shunts = List.copyOf(shunts);
  }

  public Network withBuses(List<Bus> newBuses) {
    return new Network(name, baseMva, newBuses, branches, devices, shunts, goal, reactiveIgnored);
  }

  public Network withBranches(List<Branch> newBranches) {
    return new Network(name, baseMva, buses, newBranches, devices, shunts, goal, reactiveIgnored);
  }

  public Network withDevices(List<Device> newDevices) {
    return new Network(name, baseMva, buses, branches, newDevices, shunts, goal, reactiveIgnored);
  }

  public Network withGoal(Goal newGoal) {
    return new Network(name, baseMva, buses, branches, devices, shunts, newGoal, reactiveIgnored);
  }
}
