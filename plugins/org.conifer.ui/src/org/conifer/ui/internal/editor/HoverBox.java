package org.conifer.ui.internal.editor;

import java.util.List;
import org.conifer.ui.internal.Theme;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Shows paragraphs of plain text, never markup, with links that apply fixes. */
@SuppressWarnings("NullAway.Init") // The constructor's call of create makes the text.
final class HoverBox extends AbstractInformationControl implements IInformationControlExtension2 {
  private static final int WIDEST = 640;

  record Paragraph(String title, List<String> lines, List<Fix> fixes) {
    String text() {
      return lines.isEmpty() ? title : title + "\n" + String.join("\n", lines);
    }
  }

  record Content(List<Paragraph> paragraphs) {}

  private StyledText text;

  HoverBox(Shell parent) {
    super(parent, false);
    create();
  }

  @Override
  protected void createContent(Composite parent) {
    FillLayout frame = new FillLayout();
    frame.marginWidth = 1;
    frame.marginHeight = 1;
    parent.setLayout(frame);
    parent.addListener(
        SWT.Paint,
        event -> {
          event.gc.setBackground(Theme.color("faded"));
          event.gc.fillRectangle(parent.getClientArea());
        });
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP);
    text.setFont(JFaceResources.getDialogFont());
    text.setMargins(8, 6, 8, 6);
    text.setCaret(null);
    text.setForeground(JFaceColors.getInformationViewerForegroundColor(parent.getDisplay()));
    text.setBackground(JFaceColors.getInformationViewerBackgroundColor(parent.getDisplay()));
    text.addListener(SWT.MouseUp, event -> follow(new Point(event.x, event.y)));
  }

  @Override
  public void setInput(Object input) {
    text.setText("");
    for (Paragraph paragraph : ((Content) input).paragraphs()) {
      text.append(text.getCharCount() > 0 ? "\n\n" : "");
      int start = text.getCharCount();
      text.append(paragraph.text());
      text.setStyleRange(new StyleRange(start, paragraph.title().length(), null, null, SWT.BOLD));
      paragraph.fixes().forEach(this::appendLink);
    }
  }

  private void appendLink(Fix fix) {
    StyleRange link =
        new StyleRange(text.getCharCount() + 1, fix.title().length(), Theme.color("number"), null);
    link.underline = true;
    link.underlineStyle = SWT.UNDERLINE_LINK;
    link.data = fix;
    text.append("\n" + fix.title());
    text.setStyleRange(link);
  }

  private void follow(Point pointer) {
    int offset = text.getOffsetAtPoint(pointer);
    StyleRange style =
        offset >= 0 && offset < text.getCharCount() ? text.getStyleRangeAtOffset(offset) : null;
    if (style != null && style.data instanceof Fix fix) {
      setVisible(false);
      fix.apply(fix.session().document());
    }
  }

  /** With this the box stays when the pointer moves into it. */
  @Override
  public IInformationControlCreator getInformationPresenterControlCreator() {
    return HoverBox::new;
  }

  @Override
  public boolean hasContents() {
    return text.getCharCount() > 0;
  }

  /** The platform would allow twelve lines, and cut the rest off. */
  @Override
  public Point computeSizeConstraints(int widthInChars, int heightInChars) {
    return new Point(WIDEST, getShell().getMonitor().getClientArea().height);
  }

  @Override
  public Point computeSizeHint() {
    Point natural = getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
    return natural.x > WIDEST ? getShell().computeSize(WIDEST, SWT.DEFAULT, true) : natural;
  }
}
