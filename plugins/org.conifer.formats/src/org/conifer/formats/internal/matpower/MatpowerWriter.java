package org.conifer.formats.internal.matpower;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.conifer.formats.internal.matpower.CaseExport.BranchRow;
import org.conifer.grid.Branch;
import org.conifer.grid.Network;
import org.conifer.model.Diagnostic;
import org.conifer.model.InputException;
import org.conifer.model.Location;
import org.conifer.model.Severity;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.internal.Analysis;
import org.conifer.model.internal.Finding;
import org.conifer.model.internal.io.AtomicFiles;

/**
 * Writes a MATPOWER case. What that format cannot hold goes under {@code mpc.conifer}, so that
 * Conifer reads back the same problem; a warning names each thing that MATPOWER will see otherwise.
 */
public final class MatpowerWriter {
  private static final int MOST_NAMES = 3;

  private final CaseExport export;
  private final Location location;
  private final List<Diagnostic> notes = new ArrayList<>();

  private MatpowerWriter(CaseExport export, Location location) {
    this.export = export;
    this.location = location;
  }

  public static List<Diagnostic> write(Feeder feeder, Path path) throws InputException {
    Location location = Location.at(path.toString(), 1, 1);
    Analysis analysis = Analysis.of(feeder);
    if (analysis.network().isEmpty()) {
      String cause =
          analysis.findings().stream()
              .filter(finding -> finding.severity() == Severity.ERROR)
              .map(Finding::message)
              .findFirst()
              .orElse("a name in it is unknown; correct it");
      throw new InputException(
          "cannot-write", "only a feeder without errors can become a case, and " + cause, location);
    }
    CaseExport export = new CaseExport(analysis, analysis.network().get());
    AtomicFiles.write(path, out -> new CaseText(export, out).write(functionName(path)));
    MatpowerWriter writer = new MatpowerWriter(export, location);
    writer.noteDifferences();
    writer.noteRearrangements(feeder, path);
    return List.copyOf(writer.notes);
  }

  private static String stem(Path path) {
    String name = String.valueOf(path.getFileName());
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  private static String functionName(Path path) {
    String name = stem(path).replaceAll("\\W", "_");
    return name.matches("[A-Za-z].*") ? name : "case_" + name;
  }

  /** Where MATPOWER would solve another problem than Conifer does. */
  private void noteDifferences() {
    differs(
        branches(b -> b.limits().current().isPresent() && b.limits().apparentPower().isEmpty()),
        "the ampacity of %s is written as a rating at 1 pu; MATPOWER takes it for a current only"
            + " with the option opf.flow_lim = 'I'");
    differs(
        branches(b -> b.limits().current().isPresent() && b.limits().apparentPower().isPresent()),
        "MATPOWER will keep the rating of %s, but not the ampacity");
    differs(
        branches(b -> b.limits().activePower().isPresent() || b.limits().loss().isPresent()),
        "MATPOWER will not keep the limits on flow and loss of %s");
    differs(branches(CaseText::regulates), "MATPOWER will hold %s at the set ratio");
    differs(
        export.generators.stream()
            .filter(GeneratorRow::needsExtras)
            .map(GeneratorRow::name)
            .toList(),
        "MATPOWER will not keep the power factor of %s");
    if (export.network.goal() == Network.Goal.LOSS) {
      note(
          Severity.WARNING,
          CaseText.isPriced(export)
              ? "MATPOWER will minimise cost, not loss"
              : "nothing has a cost, so MATPOWER can run a power flow on this case, but no OPF");
    }
  }

  /** What looks different, but gives the same answer. */
  private void noteRearrangements(Feeder feeder, Path path) {
    rearranged(
        export.loadsAsGenerators,
        "loads that are flexible, priced or off are written as generators of negative power: %s");
    rearranged(export.shuntsOff, "shunts and capacitors that are off are left out: %s");
    rearranged(
        branches(CaseText::isIdeal),
        "a reactance of 1e-7 pu stands in for no impedance, which MATPOWER cannot have, in %s");
    rearranged(
        branches(b -> b.fromShunt().g() != 0),
        "the no-load loss or leakage of %s is added to GS of the buses at the ends");
    if (export.network.reactiveIgnored()) {
      note(Severity.INFO, "reactive power is ignored, so each bus gets a generator of unlimited Q");
    }
    if (!CaseText.areNumbered(export.network.buses())) {
      note(Severity.INFO, "buses are numbered in file order; their names are in mpc.bus_name");
    }
    if (feeder.getElements().stream()
        .anyMatch(e -> e instanceof Bus bus && bus.getPosition() != null)) {
      note(Severity.INFO, "the positions of buses are left out");
    }
    if (!functionName(path).equals(stem(path))) {
      note(
          Severity.INFO,
          "MATLAB runs only files named like functions; for it, call this one "
              + functionName(path)
              + ".m");
    }
  }

  private List<String> branches(Predicate<Branch> test) {
    return export.branches.stream()
        .filter(BranchRow::closed)
        .map(BranchRow::branch)
        .filter(test)
        .map(Branch::name)
        .toList();
  }

  private void differs(List<String> names, String sentence) {
    if (!names.isEmpty()) {
      note(Severity.WARNING, sentence.replace("%s", some(names)));
    }
  }

  private void rearranged(List<String> names, String sentence) {
    if (!names.isEmpty()) {
      note(Severity.INFO, sentence.replace("%s", some(names)));
    }
  }

  private static String some(List<String> names) {
    return names.size() <= MOST_NAMES
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, MOST_NAMES))
            + " and "
            + (names.size() - MOST_NAMES)
            + " more";
  }

  private void note(Severity severity, String message) {
    String code = severity == Severity.WARNING ? "not-in-format" : "rearranged";
    notes.add(new Diagnostic(severity, code, message, location));
  }
}
