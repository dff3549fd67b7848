package org.conifer.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.conifer.model.internal.ElementId;
import org.conifer.report.internal.ElementWords;
import org.conifer.ui.internal.editor.HoverBox.Paragraph;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.IAnnotationModelExtension2;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.jspecify.annotations.Nullable;

/**
 * Tells what is under the pointer: its problems with their fixes, its values, a line's angle
 * margin, and its last results. It stands in for the Generic Editor's own hover, which cuts a long
 * message off.
 */
public final class Hover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return Context.of(viewer)
        .flatMap(context -> context.snapshot().services().hover(offset))
        .map(hover -> hover.span())
        .filter(span -> span.touches(offset))
        .map(span -> new Region(span.offset(), span.length()))
        .orElseGet(() -> new Region(offset, 1));
  }

  @Override
  public @Nullable Object getHoverInfo2(ITextViewer viewer, IRegion region) {
    List<Paragraph> paragraphs = paragraphs(viewer, region);
    return paragraphs.isEmpty() ? null : new HoverBox.Content(paragraphs);
  }

  @Override
  @SuppressWarnings("deprecation") // The interface demands it.
  public String getHoverInfo(ITextViewer viewer, IRegion region) {
    return String.join("\n\n", paragraphs(viewer, region).stream().map(Paragraph::text).toList());
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return HoverBox::new;
  }

  private static List<Paragraph> paragraphs(ITextViewer viewer, IRegion region) {
    List<Paragraph> paragraphs = new ArrayList<>();
    if (viewer instanceof ISourceViewer source
        && source.getAnnotationModel() instanceof IAnnotationModelExtension2 annotations) {
      annotations
          .getAnnotationIterator(region.getOffset(), region.getLength(), true, true)
          .forEachRemaining(
              annotation -> {
                if (annotation instanceof MarkerAnnotation marked && !marked.isMarkedDeleted()) {
                  paragraphs.add(problem(marked.getMarker()));
                }
              });
    }
    Context.of(viewer).ifPresent(context -> describe(context, region.getOffset(), paragraphs));
    return paragraphs;
  }

  private static Paragraph problem(IMarker marker) {
    String title =
        switch (marker.getAttribute(IMarker.SEVERITY, IMarker.SEVERITY_INFO)) {
          case IMarker.SEVERITY_ERROR -> "Error";
          case IMarker.SEVERITY_WARNING -> "Warning";
          default -> "Note";
        };
    return new Paragraph(
        title, List.of(marker.getAttribute(IMarker.MESSAGE, "")), MarkerFixes.of(marker));
  }

  private static void describe(Context context, int offset, List<Paragraph> paragraphs) {
    context
        .snapshot()
        .services()
        .hover(offset)
        .ifPresent(
            hover -> {
              paragraphs.add(new Paragraph(hover.title(), hover.lines(), List.of()));
              results(context, hover.element()).ifPresent(paragraphs::add);
            });
  }

  private static Optional<Paragraph> results(Context context, @Nullable ElementId element) {
    String title = context.isStale() ? "Results, out of date" : "Results";
    return context
        .solution()
        .filter(solution -> solution.results().hasPoint())
        .map(
            solution -> element == null ? null : ElementWords.describe(solution.results(), element))
        .filter(lines -> !lines.isEmpty())
        .map(lines -> new Paragraph(title, lines, List.of()));
  }
}
