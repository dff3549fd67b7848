package org.conifer.ui.internal.editor;

import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Shows plain text, never markup, with the first line of each paragraph in bold. */
@SuppressWarnings("NullAway.Init") // The constructor's call of create makes the text.
final class HoverBox extends AbstractInformationControl {
  private static final int WIDEST = 640;

  private StyledText text;

  HoverBox(Shell parent) {
    super(parent, false);
    create();
  }

  @Override
  protected void createContent(Composite parent) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP);
    text.setFont(JFaceResources.getDialogFont());
    text.setMargins(8, 6, 8, 6);
    text.setCaret(null);
    text.setForeground(JFaceColors.getInformationViewerForegroundColor(parent.getDisplay()));
    text.setBackground(JFaceColors.getInformationViewerBackgroundColor(parent.getDisplay()));
  }

  @Override
  public void setInformation(String information) {
    text.setText(information);
    for (int line = 0; line < text.getLineCount(); line++) {
      if (line == 0 || text.getLine(line - 1).isEmpty()) {
        int length = text.getLine(line).length();
        text.setStyleRange(
            new StyleRange(text.getOffsetAtLine(line), length, null, null, SWT.BOLD));
      }
    }
  }

  @Override
  public boolean hasContents() {
    return text.getCharCount() > 0;
  }

  @Override
  public Point computeSizeHint() {
    Point natural = getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
    return natural.x > WIDEST ? getShell().computeSize(WIDEST, SWT.DEFAULT, true) : natural;
  }
}
