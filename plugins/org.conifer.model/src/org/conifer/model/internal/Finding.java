package org.conifer.model.internal;

import java.util.List;
import org.conifer.model.Diagnostic;
import org.conifer.model.Locator;
import org.conifer.model.Severity;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * What a rule found, whatever the file format.
 *
 * @param code stable; docs/rules.md explains each
 * @param message what is wrong, and what to do
 * @param object the feeder or one of its elements
 * @param feature the property at fault, or null for the object as a whole
 * @param fixes changes that would each settle it, the likeliest first
 */
public record Finding(
    Severity severity,
    String code,
    String message,
    EObject object,
    @Nullable EStructuralFeature feature,
    List<Fix> fixes) {

  /** The code of a branch that fails the angle condition. */
  public static final String ANGLE_CONDITION = "angle-condition";

  /** The code of a line or transformer with neither r nor x. */
  public static final String NO_IMPEDANCE = "no-impedance";

  /**
   * Sets or clears one property.
   *
   * @param object the feeder or one of its elements; not always that of the finding
   * @param text what follows the property's keyword: empty for a flag, null to clear it
   */
  public record Fix(
      String title, EObject object, EStructuralFeature feature, @Nullable String text) {}

  public Finding {
    fixes = List.copyOf(fixes);
  }

  public Diagnostic toDiagnostic(Locator locator) {
    return new Diagnostic(severity, code, message, locator.locate(object, feature));
  }
}
