package org.conifer.dsl.internal.syntax;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * An element, or the feeder's settings, as token indices; one that is absent is -1.
 *
 * @param clauses in the order written: the buses that it connects, then its properties
 */
public record Statement(
    Kind kind, EObject object, int first, int name, int leftBrace, int last, List<Clause> clauses) {

  public @Nullable Clause clause(@Nullable EStructuralFeature feature) {
    for (Clause clause : clauses) {
      if (clause.feature().equals(feature)) {
        return clause;
      }
    }
    return null;
  }

  /** The clauses in the braces. */
  public List<Clause> properties() {
    return clauses.stream().filter(c -> leftBrace >= 0 && c.first() > leftBrace).toList();
  }

  /** The last token before the braces. */
  public int headerEnd() {
    return leftBrace >= 0 ? leftBrace - 1 : last;
  }
}
