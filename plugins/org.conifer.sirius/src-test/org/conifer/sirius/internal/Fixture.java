package org.conifer.sirius.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.conifer.dsl.FeederText;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Device;
import org.conifer.model.internal.Analysis;
import org.conifer.model.internal.ElementId;
import org.conifer.model.internal.ElementId.Category;
import org.conifer.opf.Opf;
import org.conifer.opf.SolveOptions;
import org.conifer.report.internal.Results;
import org.eclipse.emf.common.util.URI;

/** A loaded resource, with a host that notes what it is told. */
final class Fixture implements Host {
  static final Path ROOT = Path.of(System.getProperty("conifer.root"));
  static final String MAPLE = example("maple.feeder");

  final FeederResource resource = new FeederResource(URI.createURI("test.feeder"));
  final List<String> refusals = new ArrayList<>();
  Optional<String> obstacle = Optional.empty();
  private Optional<Solved> solved = Optional.empty();

  Fixture(String text) {
    try {
      resource.load(new ByteArrayInputStream(text.getBytes(UTF_8)), Map.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    resource.setHost(this);
  }

  static String example(String name) {
    try {
      return Files.readString(ROOT.resolve("examples").resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Bus bus(String name) {
    return (Bus) resource.element(new ElementId(Category.BUS, name)).orElseThrow();
  }

  Branch branch(String name) {
    return (Branch) resource.element(new ElementId(Category.BRANCH, name)).orElseThrow();
  }

  Device device(String name) {
    return (Device) resource.element(new ElementId(Category.DEVICE, name)).orElseThrow();
  }

  void type(String text) {
    resource.show(FeederText.parse(text, "test.feeder"));
  }

  void solve() {
    Analysis analysis = Analysis.of(FeederText.parse(resource.text(), "").feeder());
    var outcome = Opf.solve(analysis.network().orElseThrow(), SolveOptions.DEFAULT);
    solved = Optional.of(new Solved(resource.text(), Results.of(analysis, outcome)));
  }

  @Override
  public Optional<String> obstacle() {
    return obstacle;
  }

  @Override
  public void refused(String reason) {
    refusals.add(reason);
  }

  @Override
  public Optional<Solved> solved() {
    return solved;
  }
}
