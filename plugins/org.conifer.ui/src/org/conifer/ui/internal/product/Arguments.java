package org.conifer.ui.internal.product;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.conifer.ui.internal.FileKinds;

/** Picks the files to open from the arguments that the platform left over. */
public final class Arguments {
  private Arguments() {}

  /** A word after an option is that option's value, unless its extension is one of ours. */
  public static List<Path> files(List<String> arguments) {
    List<Path> files = new ArrayList<>();
    boolean afterOption = false;
    for (String argument : arguments) {
      boolean isOption = argument.startsWith("-");
      if (!isOption && (!afterOption || FileKinds.isReadable(argument))) {
        files.add(Path.of(argument).toAbsolutePath().normalize());
      }
      afterOption = isOption;
    }
    return files;
  }
}
