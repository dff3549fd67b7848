package org.conifer.formats.internal.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.conifer.model.Diagnostic;
import org.conifer.model.Location;

/** Gathers notes into one diagnostic of each kind, placed at the first thing that it concerns. */
public final class Notes {
  private static final int NAMES_SHOWN = 4;
  private static final int LONGEST_QUOTE = 60;

  private record Group(Location first, Set<String> subjects) {}

  private final Map<Note, Group> groups = new LinkedHashMap<>();

  /** Adds a note about the file as a whole. */
  public void add(Note note, Location location) {
    group(note, () -> location);
  }

  public void add(Note note, String subject, Location location) {
    add(note, subject, () -> location);
  }

  public void add(Note note, String subject, Supplier<Location> location) {
    group(note, location).subjects().add(subject);
  }

  private Group group(Note note, Supplier<Location> location) {
    return groups.computeIfAbsent(note, key -> new Group(location.get(), new LinkedHashSet<>()));
  }

  /** The gravest first, and otherwise in the order met. */
  public List<Diagnostic> diagnostics() {
    List<Diagnostic> all = new ArrayList<>();
    groups.forEach(
        (note, group) -> {
          String message = note.text() + names(group.subjects());
          all.add(new Diagnostic(note.severity(), note.code(), message, group.first()));
        });
    all.sort(Comparator.comparing(Diagnostic::severity));
    return all;
  }

  private static String names(Set<String> subjects) {
    if (subjects.isEmpty()) {
      return "";
    }
    List<String> shown = subjects.stream().limit(NAMES_SHOWN).map(Notes::shorten).toList();
    int more = subjects.size() - shown.size();
    return " (" + String.join(", ", shown) + (more > 0 ? " and " + more + " more)" : ")");
  }

  /** Text from the file, in quotes and short enough for a message. */
  public static String quote(String text) {
    return "'" + shorten(text) + "'";
  }

  private static String shorten(String text) {
    String head = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return head.replaceAll("\\p{Cc}", "?");
  }
}
