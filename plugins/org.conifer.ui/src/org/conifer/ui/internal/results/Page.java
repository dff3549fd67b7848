package org.conifer.ui.internal.results;

import org.conifer.model.internal.ElementId;
import org.conifer.ui.internal.FeederSession;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** One tab of the Results view. It is brought up to date only while it is on top. */
interface Page {
  Control control();

  void show(@Nullable FeederSession session);

  /** Marks an element, and says whether this page has it. */
  default boolean select(@Nullable ElementId element) {
    return false;
  }

  /** What Copy puts on the clipboard. */
  default String selectionAsText() {
    return "";
  }

  default void selectAll() {}
}
