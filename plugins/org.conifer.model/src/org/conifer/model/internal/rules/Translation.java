package org.conifer.model.internal.rules;

import static org.conifer.model.internal.rules.Findings.subject;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.conifer.grid.Network;
import org.conifer.grid.Shunt;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Device;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.FeederPackage;
import org.conifer.model.feeder.Objective;
import org.conifer.model.feeder.PowerDevice;
import org.conifer.model.feeder.Source;
import org.conifer.model.internal.Finding.Fix;
import org.conifer.model.internal.io.InputLimits;

/**
 * A feeder in per unit. One pass both checks and converts each value, so that what the rules accept
 * and what the solver gets cannot drift apart.
 *
 * @param network empty after a fault
 * @param openBranches what each open branch would be if it were closed
 * @param devicesOff what each source, generator and load that is off would be in service
 */
public record Translation(
    Inventory inventory,
    Optional<Network> network,
    Map<Branch, org.conifer.grid.Branch> openBranches,
    Map<PowerDevice, org.conifer.grid.Device> devicesOff) {

  public static Translation of(Feeder feeder, Findings findings) {
    Inventory inventory = new Inventory(feeder);
    if (inventory.buses.size() > InputLimits.MAX_BUSES) {
      findings.error(
          "too-large", inventory.bus(InputLimits.MAX_BUSES), null, InputLimits.TOO_MANY_BUSES);
      return new Translation(inventory, Optional.empty(), Map.of(), Map.of());
    }
    NameRules.check(feeder, findings);
    Values values = new Values(findings);
    Bases bases = new Bases(feeder, findings, values);
    BusRules busRules = new BusRules(feeder, inventory, findings, values, bases);
    BranchRules branchRules = new BranchRules(inventory, findings, values, bases, busRules);
    DeviceRules deviceRules = new DeviceRules(inventory, findings, values, bases, busRules);

    List<org.conifer.grid.Branch> branches = new ArrayList<>(inventory.branches.size());
    for (Branch branch : inventory.branches) {
      branches.add(branchRules.read(branch));
    }
    List<org.conifer.grid.Device> devices = new ArrayList<>(inventory.devices.size());
    for (PowerDevice device : inventory.devices) {
      devices.add(deviceRules.read(device));
    }
    List<Shunt> shunts = new ArrayList<>();
    for (Device shunt : inventory.shunts) {
      shunts.add(deviceRules.readShunt(shunt));
    }
    Map<Branch, org.conifer.grid.Branch> openBranches = new HashMap<>();
    Map<PowerDevice, org.conifer.grid.Device> devicesOff = new HashMap<>();
    for (Element element : inventory.idle) {
      if (element instanceof Branch branch) {
        openBranches.put(branch, branchRules.read(branch));
      } else if (element instanceof PowerDevice device) {
        devicesOff.put(device, deviceRules.read(device));
      } else {
        deviceRules.readShunt((Device) element);
      }
    }
    new TopologyRules(inventory, findings, branches, devices).check(feeder, bases.mva());
    Network network =
        new Network(
            feeder.getName() == null ? "" : feeder.getName(),
            bases.mva(),
            busRules.build(feeder),
            branches,
            devices,
            shunts,
            goal(feeder, inventory, findings),
            feeder.isReactiveIgnored());
    return new Translation(
        inventory,
        findings.faults() == 0 ? Optional.of(network) : Optional.empty(),
        openBranches,
        devicesOff);
  }

  private static Network.Goal goal(Feeder feeder, Inventory inventory, Findings findings) {
    boolean priced = false;
    for (PowerDevice device : inventory.devices) {
      priced |= device.getCost() != null;
    }
    if (feeder.isSetObjective() ? feeder.getObjective() == Objective.LOSS : !priced) {
      return Network.Goal.LOSS;
    }
    if (!priced) {
      findings.warning(
          "no-costs",
          feeder,
          FeederPackage.Literals.FEEDER__OBJECTIVE,
          "the feeder minimises cost, but nothing has one, so every operating point is as good as"
              + " another; give the source a cost, or minimise loss",
          new Fix("Minimize loss", feeder, FeederPackage.Literals.FEEDER__OBJECTIVE, "loss"));
    }
    for (PowerDevice device : inventory.devices) {
      if (priced && device instanceof Source && device.getCost() == null) {
        findings.warning(
            "free-source",
            device,
            null,
            subject(device) + " has no cost, so its power is free; give it one, even if 0 /MWh",
            new Fix(
                "Add cost 0 /MWh", device, FeederPackage.Literals.POWER_DEVICE__COST, "0 /MWh"));
      }
    }
    return Network.Goal.COST;
  }
}
