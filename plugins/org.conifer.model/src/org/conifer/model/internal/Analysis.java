package org.conifer.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.conifer.grid.Network;
import org.conifer.grid.internal.AngleCondition;
import org.conifer.model.Diagnostic;
import org.conifer.model.FeederFile;
import org.conifer.model.Severity;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Device;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.PowerDevice;
import org.conifer.model.internal.rules.AngleRules;
import org.conifer.model.internal.rules.Findings;
import org.conifer.model.internal.rules.Translation;
import org.jspecify.annotations.Nullable;

/**
 * What the rules find in a feeder, and its per-unit network. It takes linear time and leaves the
 * feeder as it is. The feeder may be incomplete: a reference that is missing or unresolved leaves
 * no network, and no finding either, since its reader has reported it.
 */
public final class Analysis {
  private final Feeder feeder;
  private final Translation translation;
  private final @Nullable Network network;
  private final @Nullable AngleCondition angleCondition;
  private final List<Finding> findings;

  private Analysis(Feeder feeder, Overrides overrides) {
    this.feeder = feeder;
    Findings found = new Findings();
    translation = Translation.of(feeder, found);
    network = override(translation.network(), overrides, feeder, found);
    if (network == null) {
      angleCondition = null;
    } else {
      angleCondition = AngleCondition.of(network);
      AngleRules.check(network, angleCondition, translation.inventory(), found);
    }
    findings = found.toList();
  }

  public static Analysis of(Feeder feeder) {
    return new Analysis(feeder, Overrides.NONE);
  }

  /** The analysis with options in force, in the network and in the angle condition alike. */
  public static Analysis of(Feeder feeder, Overrides overrides) {
    return new Analysis(feeder, overrides);
  }

  private static @Nullable Network override(
      Optional<Network> network, Overrides overrides, Feeder feeder, Findings found) {
    try {
      return network.isPresent() ? overrides.apply(network.get()) : null;
    } catch (IllegalArgumentException e) {
      found.error("reversed-range", feeder, null, String.valueOf(e.getMessage()));
      return null;
    }
  }

  public Feeder feeder() {
    return feeder;
  }

  public List<Finding> findings() {
    return findings;
  }

  /** The network; empty after an error. */
  public Optional<Network> network() {
    return Optional.ofNullable(network);
  }

  /** The angle condition by branch index; empty after an error. */
  public Optional<AngleCondition> angleCondition() {
    return Optional.ofNullable(angleCondition);
  }

  /**
   * All that there is to say about the file that this feeder came from, the reader's part first.
   */
  public List<Diagnostic> diagnostics(FeederFile file) {
    List<Diagnostic> all = new ArrayList<>(file.diagnostics());
    boolean unreadable = file.hasErrors();
    for (Finding finding : findings) {
      // A line whose conductor is unknown seems to have no impedance.
      if (!(unreadable && finding.code().equals(Finding.NO_IMPEDANCE))) {
        all.add(finding.toDiagnostic(file.locator()));
      }
    }
    if (network == null && all.stream().noneMatch(d -> d.severity() == Severity.ERROR)) {
      all.add(
          new Diagnostic(
              Severity.ERROR,
              "unknown-name",
              "a branch or device lacks its bus, or a line its conductor; name one of this feeder",
              file.locator().locate(feeder, null)));
    }
    return all;
  }

  /**
   * The element's index in the network's buses, branches, devices or shunts, or -1 if it is open,
   * off or a conductor.
   */
  public int indexOf(@Nullable Element element) {
    return translation.inventory().indexOf(element);
  }

  public Bus bus(int index) {
    return translation.inventory().bus(index);
  }

  public Branch branch(int index) {
    return translation.inventory().branch(index);
  }

  public PowerDevice device(int index) {
    return translation.inventory().device(index);
  }

  /** A capacitor or a shunt. */
  public Device shunt(int index) {
    return translation.inventory().shunt(index);
  }

  /** A branch in per unit, also if it is open; empty after an error. */
  public Optional<org.conifer.grid.Branch> perUnit(Branch branch) {
    int index = indexOf(branch);
    return network()
        .map(n -> index < 0 ? translation.openBranches().get(branch) : n.branches().get(index));
  }

  /** A device in per unit, also if it is off; empty after an error. */
  public Optional<org.conifer.grid.Device> perUnit(PowerDevice device) {
    int index = indexOf(device);
    return network()
        .map(n -> index < 0 ? translation.devicesOff().get(device) : n.devices().get(index));
  }
}
