package org.conifer.ui.internal.editor;

import org.conifer.dsl.internal.ide.Colouring;
import org.conifer.dsl.internal.ide.Colouring.Run;
import org.conifer.dsl.internal.syntax.Lines;
import org.conifer.dsl.internal.syntax.Span;
import org.conifer.ui.internal.Theme;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** Colours the lines that change, in the theme's colours. */
public final class TextColours extends PresentationReconciler {
  /** Beyond so many characters at once, text stays plain: a style for each word costs too much. */
  private static final int MOST_AT_ONCE = 2_000_000;

  private @Nullable IPropertyChangeListener themeWatcher;

  public TextColours() {
    Painter painter = new Painter();
    setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
  }

  @Override
  public void install(ITextViewer viewer) {
    super.install(viewer);
    themeWatcher =
        event -> {
          if (Theme.isOurs(event.getProperty())) {
            viewer.invalidateTextPresentation();
          }
        };
    PlatformUI.getWorkbench().getThemeManager().addPropertyChangeListener(themeWatcher);
  }

  @Override
  public void uninstall() {
    PlatformUI.getWorkbench().getThemeManager().removePropertyChangeListener(themeWatcher);
    super.uninstall();
  }

  private static StyleRange style(Run run) {
    StyleRange range = new StyleRange(run.span().offset(), run.span().length(), null, null);
    switch (run.style()) {
      case KIND -> {
        range.foreground = Theme.color("element");
        range.fontStyle = SWT.BOLD;
      }
      case CONNECTIVE -> range.foreground = Theme.color("element");
      case PROPERTY -> range.foreground = Theme.color("property");
      case DECLARATION -> range.fontStyle = SWT.BOLD;
      case REFERENCE -> {}
      case NUMBER -> range.foreground = Theme.color("number");
      case UNIT -> range.foreground = Theme.color("unit");
      case COMMENT -> range.foreground = Theme.color("comment");
    }
    return range;
  }

  private static final class Painter implements IPresentationDamager, IPresentationRepairer {
    private IDocument document = new Document();
    private int commentMarks;

    @Override
    public void setDocument(IDocument newDocument) {
      document = newDocument;
      commentMarks = commentMarks(newDocument.get());
    }

    /** The changed lines; and all after them if a block comment may have begun or ended. */
    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean changed) {
      String text = document.get();
      int start = Lines.start(text, event.getOffset());
      int end = event.getOffset() + (event.getText() == null ? 0 : event.getText().length());
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
      int before = commentMarks;
      commentMarks = commentMarks(text);
      boolean spreads = commentMarks != before || commentMarks(text.substring(start, end)) > 0;
      return new Region(start, (spreads ? text.length() : end) - start);
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
      int done = damage.getOffset();
      for (Run run :
          Colouring.of(
              document.get(), new Span(done, Math.min(damage.getLength(), MOST_AT_ONCE)))) {
        plain(presentation, done, run.span().offset());
        presentation.addStyleRange(style(run));
        done = run.span().end();
      }
      plain(presentation, done, damage.getOffset() + damage.getLength());
    }

    private static void plain(TextPresentation presentation, int start, int end) {
      if (end > start) {
        presentation.addStyleRange(new StyleRange(start, end - start, null, null));
      }
    }

    private static int commentMarks(String text) {
      int count = 0;
      for (int i = text.indexOf('*'); i >= 0; i = text.indexOf('*', i + 1)) {
        count += (text.startsWith("/*", i - 1) ? 1 : 0) + (text.startsWith("*/", i) ? 1 : 0);
      }
      return count;
    }
  }
}
