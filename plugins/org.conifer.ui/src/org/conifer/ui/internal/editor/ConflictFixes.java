package org.conifer.ui.internal.editor;

import java.util.List;
import java.util.Optional;
import org.conifer.dsl.internal.edit.EditException;
import org.conifer.dsl.internal.edit.FeederEdits;
import org.conifer.dsl.internal.edit.TextEdit;
import org.conifer.report.internal.LimitResult;
import org.conifer.ui.internal.Conflicts;
import org.conifer.ui.internal.Solution;

/** Moves a limit that cannot be met to the value that would do. */
final class ConflictFixes {
  private ConflictFixes() {}

  /** The fix for the conflict that a marker's message tells of. */
  static List<Fix> of(Context context, String message) {
    return context.solution().stream()
        .flatMap(
            solution ->
                solution.results().conflicts().stream()
                    .filter(conflict -> message.endsWith(conflict.sentence()))
                    .flatMap(conflict -> fix(context, solution, conflict).stream()))
        .toList();
  }

  private static Optional<Fix> fix(Context context, Solution solution, LimitResult conflict) {
    Optional<String> value = Conflicts.neededValue(solution, conflict);
    if (value.isEmpty()) {
      return Optional.empty();
    }
    try {
      List<TextEdit> edits =
          FeederEdits.of(context.snapshot().file())
              .set(conflict.element(), Conflicts.property(conflict.kind()), value.get());
      String title = "Set the limit of " + conflict.element().name() + " to " + value.get();
      return Optional.of(new Fix(title, context.session(), context.snapshot(), edits))
          .filter(fix -> !edits.isEmpty());
    } catch (EditException e) {
      // The text is broken, or the element has gone since the solve.
      return Optional.empty();
    }
  }
}
