package org.conifer.formats.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.conifer.formats.FeederFiles;
import org.conifer.grid.Network;
import org.conifer.grid.OperatingPoint;
import org.conifer.model.Diagnostic;
import org.conifer.model.FeederFile;
import org.conifer.model.InputException;
import org.conifer.model.feeder.Amount;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Quantity;
import org.conifer.model.internal.Analysis;

/** A file that has been read without errors, and its power flow, by name. */
public record Imported(FeederFile file, Analysis analysis, OperatingPoint point) {
  public static Imported of(Path path) throws InputException {
    FeederFile file = FeederFiles.read(path);
    return new Imported(file, Analysis.of(file.feeder()), Samples.flow(Samples.network(file)));
  }

  public <T extends Element> List<T> all(Class<T> type) {
    return file.feeder().getElements().stream().filter(type::isInstance).map(type::cast).toList();
  }

  public <T extends Element> T get(Class<T> type, String name) {
    return all(type).stream()
        .filter(element -> element.getName().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("there is no " + name));
  }

  public double voltage(String bus) {
    return point.voltage(analysis.indexOf(get(Bus.class, bus)));
  }

  public double degrees(String bus) {
    return Math.toDegrees(point.angleRad(analysis.indexOf(get(Bus.class, bus))));
  }

  public double lossKw() {
    Network network = analysis.network().orElseThrow();
    return IntStream.range(0, network.branches().size())
            .mapToDouble(i -> point.pFrom(i) + point.pTo(i))
            .sum()
        * network.baseMva()
        * 1000;
  }

  /** The message of the reader's diagnostic with a code, or an empty one. */
  public String note(String code) {
    return file.diagnostics().stream()
        .filter(diagnostic -> diagnostic.code().equals(code))
        .map(Diagnostic::message)
        .collect(Collectors.joining("\n"));
  }

  /** The number of a quantity, in the unit that it was given. */
  public static double number(Amount amount) {
    return ((Quantity) amount).getValue();
  }

  /** The first error of a file, whether it ends the reading or comes from the rules. */
  public static Diagnostic refusal(Path path) {
    try {
      List<Diagnostic> errors = Samples.errors(FeederFiles.read(path));
      assertFalse(errors.isEmpty(), "the file was accepted");
      return errors.get(0);
    } catch (InputException e) {
      return e.diagnostic();
    }
  }
}
