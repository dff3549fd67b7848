package org.conifer.formats.internal.matpower;

import java.nio.file.Path;
import org.conifer.formats.internal.matlab.Script;
import org.conifer.model.FeederFile;
import org.conifer.model.InputException;
import org.conifer.model.Severity;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.FeederFactory;
import org.conifer.model.feeder.Objective;
import org.conifer.model.internal.io.LineIndex;
import org.conifer.model.internal.io.TextFiles;
import org.conifer.model.internal.units.Amounts;
import org.conifer.model.internal.units.Dimension;

/** Reads a MATPOWER case of version 1 or 2; docs/matpower.md says what becomes of each part. */
public final class MatpowerReader {
  private MatpowerReader() {}

  public static FeederFile read(Path path) throws InputException {
    return read(TextFiles.read(path), path.toString());
  }

  public static FeederFile read(String text, String file) throws InputException {
    TextFiles.checkNotEmpty(text, file);
    LineIndex lines = new LineIndex(file, text);
    Case source = new Case(Script.run(text, lines), lines);
    Feeder feeder = FeederFactory.eINSTANCE.createFeeder();
    feeder.setName(source.name.isEmpty() ? null : source.name);
    feeder.setBasePower(Amounts.power(source.baseMva, Dimension.APPARENT_POWER));
    feeder.setReactiveIgnored(source.ignoresReactive);
    boolean priced = source.gencost.rows() > 0;
    feeder.setObjective(priced && !source.minimizesLoss ? Objective.COST : Objective.LOSS);
    if (!priced && !source.minimizesLoss) {
      source.note(
          Severity.WARNING,
          "assumed",
          source.gen.locate(),
          "the case has no costs, so loss is minimised; add "
              + source.gencost.name()
              + " to minimise cost");
    }

    CaseLocator locator = new CaseLocator(source, feeder);
    BusImport buses = new BusImport(source, locator);
    buses.addBuses(feeder);
    new GeneratorImport(source, buses, locator).addGenerators();
    new BranchImport(source, buses, locator).addBranches();
    buses.addLoadsAndShunts();
    return new FeederFile(feeder, source.notes, locator);
  }
}
