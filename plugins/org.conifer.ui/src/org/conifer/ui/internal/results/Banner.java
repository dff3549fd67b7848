package org.conifer.ui.internal.results;

import org.conifer.ui.internal.Icons;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** The line at the top of the Results view: where things stand, and what to do next. */
final class Banner {
  /**
   * What the banner says.
   *
   * @param offer the words of a link that runs the action; empty for none
   */
  record Message(String icon, String text, String offer, Runnable action) {
    static Message plain(String icon, String text) {
      return new Message(icon, text, "", () -> {});
    }
  }

  private final Composite row;
  private final Label icon;
  private final Label text;
  private final Link offer;
  private Message message = Message.plain("feeder", "");

  Banner(Composite parent) {
    row = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 5).spacing(8, 0).applyTo(row);
    icon = new Label(row, SWT.NONE);
    text = new Label(row, SWT.WRAP);
    text.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(text);
    offer = new Link(row, SWT.NONE);
    offer.addListener(SWT.Selection, event -> message.action().run());
  }

  void show(Message next) {
    Message last = message;
    message = next;
    if (!next.text().equals(last.text()) || !next.offer().equals(last.offer())) {
      icon.setImage(Icons.image(next.icon()));
      text.setText(LegacyActionTools.escapeMnemonics(next.text()));
      offer.setText(next.offer().isEmpty() ? "" : "<a>" + next.offer() + "</a>");
      row.getParent().layout(true, true);
    }
  }

  String text() {
    return message.text();
  }
}
