package org.conifer.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.conifer.model.internal.ElementId;
import org.conifer.report.internal.ElementWords;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.jspecify.annotations.Nullable;

/** Tells what is under the pointer: its values, a line's angle margin, and its last results. */
public final class Hover implements ITextHover, ITextHoverExtension {
  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return new Region(offset, 0);
  }

  @Override
  @SuppressWarnings("deprecation") // The interface has no other way to answer.
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    return Context.of(viewer).flatMap(context -> text(context, region.getOffset())).orElse(null);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return HoverBox::new;
  }

  private static Optional<String> text(Context context, int offset) {
    return context
        .snapshot()
        .services()
        .hover(offset)
        .map(hover -> hover.text() + results(context, hover.element()));
  }

  private static String results(Context context, @Nullable ElementId element) {
    List<String> lines = new ArrayList<>();
    if (element != null && context.solution().isPresent()) {
      lines.addAll(ElementWords.describe(context.solution().get().results(), element));
    }
    String title = context.isStale() ? "Results, out of date" : "Results";
    return lines.isEmpty() ? "" : "\n\n" + title + "\n" + String.join("\n", lines);
  }
}
