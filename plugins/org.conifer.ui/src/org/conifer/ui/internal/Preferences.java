package org.conifer.ui.internal;

import java.time.Duration;
import org.conifer.opf.SolveOptions;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The user's settings, kept in the workspace. */
public final class Preferences {
  public static final String TIME_LIMIT = "timeLimitSeconds";
  public static final String DIAGRAM_BESIDE_TEXT = "diagramBesideText";
  public static final String EXAMPLES_COPIED = "examplesCopied";

  private static final IPreferenceStore STORE =
      new ScopedPreferenceStore(InstanceScope.INSTANCE, Ids.BUNDLE);

  static {
    STORE.setDefault(TIME_LIMIT, SolveOptions.DEFAULT.timeLimit().toSeconds());
    STORE.setDefault(DIAGRAM_BESIDE_TEXT, true);
  }

  private Preferences() {}

  public static IPreferenceStore store() {
    return STORE;
  }

  /** The default's time limit leaves out the plain relaxation; one that the user sets does not. */
  public static SolveOptions solveOptions() {
    return STORE.isDefault(TIME_LIMIT)
        ? SolveOptions.DEFAULT
        : SolveOptions.DEFAULT.withTimeLimit(
            Duration.ofSeconds(Math.max(1, STORE.getInt(TIME_LIMIT))));
  }
}
