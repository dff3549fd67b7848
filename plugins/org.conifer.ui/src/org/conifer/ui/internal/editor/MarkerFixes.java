package org.conifer.ui.internal.editor;

import java.util.List;
import org.conifer.dsl.internal.syntax.Span;
import org.conifer.ui.internal.Conflicts;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.MarkerJob;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;

/** The fixes for a marker: in its hover, in the Problems view, and with the caret on it. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    return of(marker).toArray(IMarkerResolution[]::new);
  }

  @Override
  public boolean hasResolutions(IMarker marker) {
    return marker.getAttribute(MarkerJob.FIXABLE, false);
  }

  static List<Fix> of(IMarker marker) {
    return Context.find(() -> FeederSession.of((IFile) marker.getResource()))
        .map(context -> fixes(context, marker))
        .orElse(List.of());
  }

  private static List<Fix> fixes(Context context, IMarker marker) {
    String message = marker.getAttribute(IMarker.MESSAGE, "");
    if (Conflicts.CODE.equals(marker.getAttribute(MarkerJob.CODE, ""))) {
      return ConflictFixes.of(context, message);
    }
    int start = marker.getAttribute(IMarker.CHAR_START, 0);
    Span span = Span.between(start, marker.getAttribute(IMarker.CHAR_END, start));
    return context.snapshot().services().quickFixes(span).stream()
        .filter(fix -> fix.diagnostic().message().equals(message))
        .map(fix -> new Fix(fix.title(), context.session(), context.snapshot(), fix.edits()))
        .distinct()
        .toList();
  }
}
