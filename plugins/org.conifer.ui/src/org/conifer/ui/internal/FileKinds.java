package org.conifer.ui.internal;

import java.util.List;
import java.util.Locale;

/** Tells files apart by their extension, in any letter case. */
public final class FileKinds {
  public static final String FEEDER = ".feeder";
  public static final List<String> IMPORTED = List.of(".m", ".dss", ".json", ".xmi");

  private FileKinds() {}

  public static boolean isFeeder(String name) {
    return has(name, FEEDER);
  }

  public static boolean isImported(String name) {
    return IMPORTED.stream().anyMatch(extension -> has(name, extension));
  }

  public static boolean isReadable(String name) {
    return isFeeder(name) || isImported(name);
  }

  public static boolean has(String name, String extension) {
    return name.toLowerCase(Locale.ROOT).endsWith(extension);
  }

  /** The name without its extension. */
  public static String stem(String name) {
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }

  /** A file dialog's pattern for these extensions, in lower and upper case. */
  public static String pattern(List<String> extensions) {
    return String.join(
        ";", extensions.stream().map(e -> "*" + e + ";*" + e.toUpperCase(Locale.ROOT)).toList());
  }
}
