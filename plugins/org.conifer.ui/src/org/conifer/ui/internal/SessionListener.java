package org.conifer.ui.internal;

import org.eclipse.ui.IEditorInput;

/** Hears of changes in a {@link FeederSession}, always on the UI thread. */
public interface SessionListener {
  /** A newer text has been read and checked. */
  default void snapshotChanged() {}

  /** A solve began or ended, or its results went stale or became fresh again. */
  default void solutionChanged() {}

  /**
   * Another element is selected, or none.
   *
   * @param origin the part that selected it, which need not follow
   */
  default void selectionChanged(Object origin) {}

  /** The text now has unsaved changes, or no longer has. */
  default void dirtyChanged() {}

  /** The file was renamed or moved. An editor connects to the new input and releases the old. */
  default void fileMoved(IEditorInput newInput) {}

  /** The file was deleted. */
  default void fileDeleted() {}

  /** For an {@link ActiveSession} only: the user turned to another feeder, or to none. */
  default void sessionChanged() {}
}
