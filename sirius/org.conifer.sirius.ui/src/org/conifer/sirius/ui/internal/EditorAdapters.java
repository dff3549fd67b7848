package org.conifer.sirius.ui.internal;

import org.conifer.ui.internal.FeederSession;
import org.eclipse.core.runtime.IAdapterFactory;
import org.jspecify.annotations.Nullable;

/** Lets Solve, the Results view and the other views find the feeder in a Sirius editor. */
public final class EditorAdapters implements IAdapterFactory {
  @Override
  public <T> @Nullable T getAdapter(Object editor, Class<T> type) {
    return DiagramEditors.resourceOf(editor)
        .flatMap(TextLink::of)
        .flatMap(TextLink::text)
        .filter(type::isInstance)
        .map(type::cast)
        .orElse(null);
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {FeederSession.class};
  }
}
