package org.conifer.ui.diagram.internal;

import org.conifer.ui.internal.FeederSession;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.jspecify.annotations.Nullable;

/** Gives the text editor and the diagram editor their page in the Properties view. */
public final class PropertiesAdapter implements IAdapterFactory {

  @Override
  public <T> @Nullable T getAdapter(Object object, Class<T> type) {
    return type == IPropertySheetPage.class
            && object instanceof IEditorPart editor
            && editor.getAdapter(FeederSession.class) != null
        ? type.cast(new PropertiesPage(editor))
        : null;
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {IPropertySheetPage.class};
  }
}
