package org.conifer.formats.internal.opendss;

import java.nio.file.Path;
import org.conifer.formats.internal.opendss.balanced.BalancedFeeder;
import org.conifer.formats.internal.opendss.script.Interpreter;
import org.conifer.model.FeederFile;
import org.conifer.model.InputException;

/** Reads an OpenDSS script as the balanced equivalent of the circuit that it leaves behind. */
public final class OpenDssReader {
  private OpenDssReader() {}

  public static FeederFile read(Path path) throws InputException {
    return BalancedFeeder.of(Interpreter.run(path), path.toString());
  }
}
