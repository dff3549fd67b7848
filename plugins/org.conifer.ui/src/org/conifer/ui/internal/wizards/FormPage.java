package org.conifer.ui.internal.wizards;

import java.util.Optional;
import org.conifer.ui.internal.Icons;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A wizard page of labelled fields in three columns, which is checked at every change. */
abstract class FormPage extends WizardPage {
  FormPage(String title, String description) {
    super(title, title, Icons.descriptor("banner"));
    setDescription(description);
  }

  abstract void createFields(Composite form);

  /** Why the wizard cannot go on, and what to do about it. */
  abstract Optional<String> obstacle();

  @Override
  public final void createControl(Composite parent) {
    Composite form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 10).spacing(8, 8).applyTo(form);
    setControl(form);
    createFields(form);
    // The user has done nothing wrong yet, so this is a prompt and no error.
    Optional<String> obstacle = obstacle();
    setPageComplete(obstacle.isEmpty());
    obstacle.ifPresent(text -> setMessage(text, INFORMATION));
  }

  final void check() {
    Optional<String> obstacle = obstacle();
    setMessage(null);
    setErrorMessage(obstacle.orElse(null));
    setPageComplete(obstacle.isEmpty());
  }

  static Button radio(Composite parent, String text, boolean selected) {
    Button button = new Button(parent, SWT.RADIO);
    button.setText(LegacyActionTools.escapeMnemonics(text));
    button.setSelection(selected);
    return button;
  }

  static void span(Control control, int columns) {
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .span(columns, 1)
        .grab(true, false)
        .applyTo(control);
  }
}
