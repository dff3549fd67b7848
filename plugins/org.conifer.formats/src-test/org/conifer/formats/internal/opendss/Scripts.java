package org.conifer.formats.internal.opendss;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.conifer.formats.testing.Imported;
import org.conifer.model.InputException;

/** Scripts for the tests. */
final class Scripts {
  static final String STIFF = "New Circuit.T basekv=10 bus1=1 r1=0 x1=1e-9\n";

  /** With {@link #LOAD}, the line of {@code Samples.TWO_BUS_CASE}: 5 + j5 ohms. */
  static final String LINE =
      """
      New Linecode.Wire r1=2.5 x1=2.5 r0=7 x0=9 c1=0 c0=0 units=km
      New Line.L bus1=1 bus2=2 linecode=Wire length=2000 units=m
      """;

  static final String LOAD = "New Load.Town bus1=2 kv=10 kw=500 kvar=200\n";
  static final String TWO_BUS = STIFF + LINE + LOAD;

  private Scripts() {}

  static Path write(Path folder, String text) throws IOException {
    return Files.writeString(folder.resolve("master.dss"), text);
  }

  static Imported read(Path folder, String text) throws IOException, InputException {
    return Imported.of(write(folder, text));
  }

  static Path balancedSample() {
    return Path.of(
        System.getProperty("conifer.root"),
        "plugins/org.conifer.formats/src-test/samples/balanced.dss");
  }
}
