package org.conifer.formats.internal.pandapower;

import java.nio.file.Path;
import org.conifer.model.FeederFile;
import org.conifer.model.InputException;
import org.conifer.model.internal.io.TextFiles;

/** Reads a pandapower network. Buses are named by their index. */
public final class PandapowerReader {
  private PandapowerReader() {}

  public static FeederFile read(Path path) throws InputException {
    String file = path.toString();
    Net net = Net.parse(JsonText.ofFile(file, TextFiles.read(path)));
    Build build = new Build(net, file);
    Unsupported.refuse(net, build.notes());
    Buses.add(build);
    Devices devices = new Devices(build);
    devices.addSources();
    Switches switches = new Switches(build);
    new Lines(build, switches).add();
    new Transformers(build, switches).add();
    switches.addCouplers();
    devices.addOthers();
    Costs.add(build, devices);
    return build.finish();
  }
}
