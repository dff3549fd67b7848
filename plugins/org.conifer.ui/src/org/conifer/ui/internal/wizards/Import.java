package org.conifer.ui.internal.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.conifer.dsl.FeederText;
import org.conifer.formats.FeederFiles;
import org.conifer.model.Diagnostic;
import org.conifer.model.FeederFile;
import org.conifer.model.InputException;
import org.conifer.model.Severity;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Device;
import org.conifer.model.internal.Analysis;
import org.conifer.report.internal.Figures;

/**
 * Another tool's file as .feeder text.
 *
 * @param text empty if the file could not be read. A feeder that only breaks a rule, such as a
 *     meshed one, has its text, since the editor is the place to mend it
 * @param notes what the user should know, a paragraph each
 */
record Import(Optional<String> text, List<String> notes) {
  private static final int MOST_NOTES = 200;
  private static final int COMMENT_WIDTH = 96;

  static Import read(Path source) {
    FeederFile file;
    try {
      file = FeederFiles.read(source);
    } catch (InputException e) {
      return new Import(Optional.empty(), List.of(note(e.diagnostic())));
    }
    if (file.hasErrors()) {
      return new Import(Optional.empty(), notes(errors(file.diagnostics())));
    }
    List<String> assumed = notes(file.diagnostics());
    List<String> notes = new ArrayList<>(List.of(size(file)));
    notes.addAll(assumed.isEmpty() ? List.of("Nothing was assumed or dropped.") : assumed);
    List<Diagnostic> broken = errors(Analysis.of(file.feeder()).diagnostics(file));
    if (!broken.isEmpty()) {
      notes.add("You can import it, but must mend these errors before it can be solved:");
      notes.addAll(notes(broken));
    }
    StringBuilder header = new StringBuilder("Imported from " + source.getFileName() + ".");
    assumed.forEach(note -> header.append("\n- ").append(wrapped(note)));
    return new Import(Optional.of(FeederText.write(file.feeder(), header.toString())), notes);
  }

  private static String size(FeederFile file) {
    return "Read "
        + Figures.count(count(file, Bus.class), "bus", "buses")
        + ", "
        + Figures.count(count(file, Branch.class), "branch", "branches")
        + " and "
        + Figures.count(count(file, Device.class), "device.", "devices.");
  }

  private static long count(FeederFile file, Class<?> kind) {
    return file.feeder().getElements().stream().filter(kind::isInstance).count();
  }

  private static List<Diagnostic> errors(List<Diagnostic> diagnostics) {
    return diagnostics.stream().filter(d -> d.severity() == Severity.ERROR).toList();
  }

  private static List<String> notes(List<Diagnostic> diagnostics) {
    List<String> notes =
        new ArrayList<>(diagnostics.stream().limit(MOST_NOTES).map(Import::note).toList());
    if (diagnostics.size() > MOST_NOTES) {
      notes.add("and " + (diagnostics.size() - MOST_NOTES) + " more; `conifer check` lists all");
    }
    return notes;
  }

  private static String note(Diagnostic diagnostic) {
    String file = diagnostic.location().file().replaceFirst(".*[/\\\\]", "");
    return file + ", line " + diagnostic.location().line() + ": " + diagnostic.message();
  }

  private static String wrapped(String note) {
    return note.replaceAll("(.{1," + COMMENT_WIDTH + "})(?:\\s+|$)", "$1\n  ").stripTrailing();
  }
}
