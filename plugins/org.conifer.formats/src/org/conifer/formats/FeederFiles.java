package org.conifer.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.conifer.dsl.FeederText;
import org.conifer.formats.internal.matpower.MatpowerReader;
import org.conifer.formats.internal.matpower.MatpowerWriter;
import org.conifer.formats.internal.opendss.OpenDssReader;
import org.conifer.formats.internal.pandapower.PandapowerReader;
import org.conifer.formats.internal.xmi.XmiReader;
import org.conifer.formats.internal.xmi.XmiWriter;
import org.conifer.model.Diagnostic;
import org.conifer.model.FeederFile;
import org.conifer.model.InputException;
import org.conifer.model.Location;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.internal.io.AtomicFiles;
import org.conifer.model.internal.io.TextFiles;

/** Reads and writes feeders in the format that a file's extension names, in any letter case. */
public final class FeederFiles {
  private FeederFiles() {}

  /**
   * Reads a .feeder, .m (MATPOWER), .dss (OpenDSS), .json (pandapower) or .xmi file. The rules that
   * a feeder must meet are not applied.
   *
   * @throws InputException if nothing can be made of the file; lesser faults are in the result
   */
  public static FeederFile read(Path path) throws InputException {
    return switch (extension(path)) {
      case ".feeder" -> FeederText.parse(TextFiles.read(path), path.toString());
      case ".m" -> MatpowerReader.read(path);
      case ".xmi" -> XmiReader.read(path);
      case ".dss" -> OpenDssReader.read(path);
      case ".json" -> PandapowerReader.read(path);
      default -> throw unknown(path, "reads .feeder, .m, .dss, .json and .xmi");
    };
  }

  /**
   * Writes a .feeder, .m or .xmi file. If that fails, an earlier file of that name stays whole.
   *
   * @return what the format could not hold as it is
   */
  public static List<Diagnostic> write(Feeder feeder, Path path) throws InputException {
    switch (extension(path)) {
      case ".feeder" -> AtomicFiles.write(path, FeederText.write(feeder));
      case ".xmi" -> XmiWriter.write(feeder, path);
      case ".m" -> {
        return MatpowerWriter.write(feeder, path);
      }
      default -> throw unknown(path, "writes feeders as .feeder, .m and .xmi");
    }
    return List.of();
  }

  private static String extension(Path path) {
    String name = String.valueOf(path.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot).toLowerCase(Locale.ROOT);
  }

  private static InputException unknown(Path path, String known) {
    String problem =
        extension(path).isEmpty()
            ? "the name has no extension to tell its format"
            : "the extension " + extension(path) + " names no format for this";
    return new InputException(
        "unknown-format", problem + "; Conifer " + known, Location.at(path.toString(), 1, 1));
  }
}
