package org.conifer.ui.diagram.internal;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.jspecify.annotations.Nullable;

/** A row of the Properties view whose value is text, typed or chosen from a list. */
final class PropertyRow extends PropertyDescriptor {
  private final String value;
  private final List<String> choices;
  private final @Nullable Consumer<? super String> setter;

  /** Without a setter, the row cannot be edited. */
  PropertyRow(
      String key,
      String name,
      String meaning,
      String value,
      List<String> choices,
      @Nullable Consumer<? super String> setter) {
    super(key, name);
    this.value = value;
    this.choices = choices;
    this.setter = setter;
    setDescription(meaning);
  }

  String value() {
    return value;
  }

  void set(String text) {
    if (setter != null && !text.equals(value)) {
      setter.accept(text);
    }
  }

  @Override
  public @Nullable CellEditor createPropertyEditor(Composite parent) {
    if (setter == null) {
      return null;
    }
    return choices.isEmpty() ? new TextCellEditor(parent) : new ChoiceEditor(parent);
  }

  /** A list whose value is the chosen text, and takes effect at once. */
  private final class ChoiceEditor extends ComboBoxCellEditor {
    ChoiceEditor(Composite parent) {
      super(parent, choices.toArray(String[]::new), SWT.READ_ONLY);
      getControl()
          .addListener(
              SWT.Selection,
              event -> {
                if (!((CCombo) getControl()).getListVisible()) {
                  fireApplyEditorValue();
                }
              });
    }

    @Override
    protected Object doGetValue() {
      int index = ((CCombo) getControl()).getSelectionIndex();
      return index < 0 ? value : choices.get(index);
    }

    @Override
    protected void doSetValue(Object text) {
      super.doSetValue(text instanceof Integer ? text : choices.indexOf(String.valueOf(text)));
    }
  }
}
