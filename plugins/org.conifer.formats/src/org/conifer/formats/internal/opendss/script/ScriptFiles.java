package org.conifer.formats.internal.opendss.script;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.conifer.model.InputException;
import org.conifer.model.Location;
import org.conifer.model.internal.io.InputLimits;
import org.conifer.model.internal.io.TextFiles;

/** Finds the files that a script names as Windows would, and reads them within the size limit. */
final class ScriptFiles {
  /** What opening a file counts for, so that small files that multiply each other are stopped. */
  private static final int BYTES_PER_FILE = 4096;

  private static final int DEEPEST_PATH = 100;

  /** What is done with each line of a file. */
  interface LineAction {
    void accept(String line, Location start) throws InputException;
  }

  private final Map<Path, Map<String, Path>> listings = new HashMap<>();
  private Path folder;
  private long bytesRead;

  ScriptFiles(Path script) {
    folder = folderOf(script);
  }

  static Path folderOf(Path file) {
    Path parent = file.getParent();
    return parent == null ? Path.of("") : parent;
  }

  /** The folder that relative names start from. */
  Path folder() {
    return folder;
  }

  void enter(Path newFolder) {
    folder = newFolder;
  }

  Optional<Path> findFile(String name) {
    return find(name).filter(Files::isRegularFile);
  }

  /**
   * The file or folder of a name with either kind of slash, in any letter case. A full path from
   * another computer stands for its longest tail that exists below the present folder.
   */
  Optional<Path> find(String name) {
    String slashed = name.strip().replace('\\', '/');
    List<String> parts = Arrays.asList(slashed.split("/", -1));
    if (parts.size() > DEEPEST_PATH) {
      return Optional.empty();
    }
    try {
      if (!isFullPath(slashed)) {
        return descend(folder, parts);
      }
      // A network share is only ever looked for below the present folder.
      Path root = slashed.startsWith("//") ? null : Path.of(slashed).getRoot();
      Optional<Path> found =
          root == null ? Optional.empty() : descend(root, parts.subList(1, parts.size()));
      for (int first = 1; first < parts.size() && found.isEmpty(); first++) {
        found = descend(folder, parts.subList(first, parts.size()));
      }
      return found;
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  static boolean isFullPath(String name) {
    return name.startsWith("/") || name.startsWith("\\") || name.indexOf(':') == 1;
  }

  private Optional<Path> descend(Path start, List<String> parts) {
    Path at = start;
    for (String part : parts) {
      if (part.isEmpty() || part.equals(".")) {
        continue;
      }
      Path exact = at.resolve(part);
      Path next =
          Files.exists(exact) ? exact : listings.computeIfAbsent(at, this::list).get(fold(part));
      if (next == null) {
        return Optional.empty();
      }
      at = next;
    }
    Path plain = at.normalize();
    return Optional.of(identity(plain).equals(identity(at)) ? plain : at);
  }

  /** The same path for every name of a file. */
  static Path identity(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path;
    }
  }

  private Map<String, Path> list(Path directory) {
    Map<String, Path> entries = new HashMap<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(directory)) {
      for (Path entry : stream) {
        String key = fold(String.valueOf(entry.getFileName()));
        entries.merge(key, entry, (a, b) -> a.compareTo(b) < 0 ? a : b);
      }
      return entries;
    } catch (IOException | DirectoryIteratorException e) {
      return Map.of();
    }
  }

  private static String fold(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  /** Some exporters end a line with a zero byte, which OpenDSS takes no notice of. */
  private static byte[] withoutPadding(byte[] bytes) {
    if (!TextFiles.charsetOf(bytes).name().matches("UTF-(16|32).*")) {
      for (int i = 1; i + 1 < bytes.length; i++) {
        if (bytes[i] == 0 && bytes[i - 1] != 0 && (bytes[i + 1] == '\r' || bytes[i + 1] == '\n')) {
          bytes[i] = ' ';
        }
      }
    }
    return bytes;
  }

  /** Counts a file towards the limit on all that a script reads. */
  void count(int bytes, Location namedAt) throws InputException {
    bytesRead += Math.max(bytes, BYTES_PER_FILE);
    if (bytesRead > InputLimits.MAX_BYTES) {
      throw new InputException(
          "too-large",
          "the script and the files that it reads come to more than 256 MB, which is the limit;"
              + " read each file once, or split the feeder",
          namedAt);
    }
  }

  /** Hands over each line of a file, which is named at the given place. */
  void forEachLine(Path path, Location namedAt, LineAction action) throws InputException {
    String text = TextFiles.decode(withoutPadding(TextFiles.readBytes(path)), path.toString());
    count(text.length(), namedAt);
    String file = path.toString();
    int start = 0;
    for (int number = 1; start < text.length(); number++) {
      int end = start;
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
      action.accept(text.substring(start, end), new Location(file, number, 1, start, 0));
      start = end + (text.startsWith("\r\n", end) ? 2 : 1);
    }
  }
}
