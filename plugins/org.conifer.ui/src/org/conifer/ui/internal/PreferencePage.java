package org.conifer.ui.internal;

import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** Conifer's page among the preferences. */
public final class PreferencePage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  private static final int SECONDS_IN_A_DAY = 86_400;

  public PreferencePage() {
    super(GRID);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(Preferences.store());
  }

  @Override
  protected void createFieldEditors() {
    IntegerFieldEditor limit =
        new IntegerFieldEditor(
            Preferences.TIME_LIMIT, "&Time limit of a solve, in seconds:", getFieldEditorParent());
    limit.setValidRange(1, SECONDS_IN_A_DAY);
    addField(limit);
    addField(
        new BooleanFieldEditor(
            Preferences.DIAGRAM_BESIDE_TEXT,
            "Open the &diagram beside the text",
            getFieldEditorParent()));
  }
}
