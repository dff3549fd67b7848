package org.conifer.ui.internal.editor;

import java.util.Optional;
import org.conifer.dsl.internal.ide.EditorServices;
import org.conifer.dsl.internal.syntax.Span;
import org.conifer.ui.internal.FeederSession;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.jspecify.annotations.Nullable;

/** Links the name of a bus or a conductor to its declaration. */
public final class Definitions extends AbstractHyperlinkDetector {
  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean many) {
    return FeederSession.of(viewer.getDocument())
        .flatMap(session -> link(viewer, session.now().services(), region.getOffset()))
        .map(link -> new IHyperlink[] {link})
        .orElse(null);
  }

  private static Optional<IHyperlink> link(
      ITextViewer viewer, EditorServices services, int offset) {
    return services
        .nameAt(offset)
        .flatMap(
            use -> services.declaration(use.id()).map(name -> new Link(viewer, use.span(), name)));
  }

  private record Link(ITextViewer viewer, Span use, Span declaration) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(use.offset(), use.length());
    }

    @Override
    public String getTypeLabel() {
      return "Definition";
    }

    @Override
    public String getHyperlinkText() {
      return "Go to Definition";
    }

    @Override
    public void open() {
      viewer.setSelectedRange(declaration.offset(), declaration.length());
      viewer.revealRange(declaration.offset(), declaration.length());
    }
  }
}
