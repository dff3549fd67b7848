package org.conifer.ui.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.conifer.dsl.internal.syntax.Problem;
import org.conifer.model.Diagnostic;
import org.conifer.model.Location;
import org.conifer.model.Severity;
import org.conifer.model.internal.Finding;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.jspecify.annotations.Nullable;

/** Shows a feeder's diagnostics and conflicts in its text and in the Problems view. */
public final class MarkerJob extends WorkspaceJob {
  /** The marker's attribute for the diagnostic's code. */
  public static final String CODE = "code";

  /** The marker's attribute that says whether it has a quick fix. */
  public static final String FIXABLE = "fixable";

  /** More than these would slow the editor and tell the user nothing new. */
  private static final int MOST = 500;

  private final IFile file;
  private volatile Supplier<List<Map<String, Object>>> wanted = List::of;

  MarkerJob(IFile file) {
    super("Marking " + file.getName());
    this.file = file;
    setSystem(true);
    setPriority(INTERACTIVE);
    // Keeps the jobs of a closed and a reopened editor in order.
    setRule(file);
  }

  void show(Snapshot snapshot, @Nullable Solution solution) {
    wanted =
        () -> {
          Set<String> fixable = fixable(snapshot);
          return diagnostics(snapshot, solution).stream().map(d -> attributes(d, fixable)).toList();
        };
    schedule();
  }

  void clear() {
    wanted = List::of;
    schedule();
  }

  @Override
  public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
    if (file.exists()) {
      file.deleteMarkers(Ids.PROBLEM_MARKER, false, IResource.DEPTH_ZERO);
      for (Map<String, Object> attributes : wanted.get()) {
        file.createMarker(Ids.PROBLEM_MARKER, attributes);
      }
    }
    return Status.OK_STATUS;
  }

  private static List<Diagnostic> diagnostics(Snapshot snapshot, @Nullable Solution solution) {
    List<Diagnostic> all = new ArrayList<>(snapshot.diagnostics());
    if (solution != null) {
      all.addAll(Conflicts.in(snapshot, solution));
    }
    if (all.size() <= MOST) {
      return all;
    }
    all.sort(Comparator.comparing(Diagnostic::severity));
    List<Diagnostic> shown = new ArrayList<>(all.subList(0, MOST));
    String rest = (all.size() - MOST) + " more problems are not marked; mend these first";
    shown.add(new Diagnostic(Severity.INFO, "too-many", rest, all.get(MOST).location()));
    return shown;
  }

  /** The messages that come with a fix. */
  private static Set<String> fixable(Snapshot snapshot) {
    Stream<String> read =
        snapshot.parsed().problems().stream()
            .filter(p -> p.replacement() != null || p.code().equals(Problem.UNKNOWN_NAME))
            .map(Problem::message);
    Stream<String> checked =
        snapshot.analysis().findings().stream()
            .filter(f -> !f.fixes().isEmpty())
            .map(Finding::message);
    return Stream.concat(read, checked).collect(Collectors.toSet());
  }

  private static Map<String, Object> attributes(Diagnostic diagnostic, Set<String> fixable) {
    Location place = diagnostic.location();
    int severity =
        switch (diagnostic.severity()) {
          case ERROR -> IMarker.SEVERITY_ERROR;
          case WARNING -> IMarker.SEVERITY_WARNING;
          case INFO -> IMarker.SEVERITY_INFO;
        };
    // What is missing has no length, so the character before it is underlined.
    int start = Math.max(0, place.length() > 0 ? place.offset() : place.offset() - 1);
    return Map.ofEntries(
        Map.entry(IMarker.SEVERITY, severity),
        Map.entry(IMarker.MESSAGE, diagnostic.message()),
        Map.entry(IMarker.LINE_NUMBER, place.line()),
        Map.entry(IMarker.CHAR_START, start),
        Map.entry(IMarker.CHAR_END, Math.max(0, place.offset() + place.length())),
        Map.entry(
            FIXABLE,
            fixable.contains(diagnostic.message()) || diagnostic.code().equals(Conflicts.CODE)),
        Map.entry(CODE, diagnostic.code()));
  }
}
