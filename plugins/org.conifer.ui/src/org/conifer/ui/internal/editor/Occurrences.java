package org.conifer.ui.internal.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.conifer.dsl.internal.syntax.Span;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;

/** Shades every use of the name at the caret. */
final class Occurrences {
  private static final String TYPE = "org.eclipse.ui.genericeditor.text";
  private static final int MOST = 500;

  private List<Span> spans = List.of();
  private Annotation[] shown = new Annotation[0];

  void show(ISourceViewer viewer, List<Span> newSpans) {
    if (!newSpans.equals(spans)
        && viewer.getAnnotationModel() instanceof IAnnotationModelExtension model) {
      spans = newSpans;
      Map<Annotation, Position> next = new HashMap<>();
      for (Span span : spans.subList(0, spans.size() > 1 ? Math.min(spans.size(), MOST) : 0)) {
        next.put(new Annotation(TYPE, false, null), new Position(span.offset(), span.length()));
      }
      model.replaceAnnotations(shown, next);
      shown = next.keySet().toArray(Annotation[]::new);
    }
  }
}
