package org.conifer.sirius.internal;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.conifer.model.Diagnostic;
import org.conifer.model.FeederFile;
import org.conifer.model.Severity;
import org.conifer.model.feeder.Element;
import org.conifer.model.internal.ElementId;

/**
 * Says whether Sirius can be given a text. Sirius deletes the shape of whatever leaves the model,
 * and its position with it, so the model must hold all that the text means, each under a name of
 * its own. Errors against the other rules are no obstacle: they are drawn.
 */
public final class Obstacles {
  private Obstacles() {}

  /** The first syntax error, unknown name or name used twice, with its line. */
  public static Optional<String> in(FeederFile file) {
    for (Diagnostic diagnostic : file.diagnostics()) {
      if (diagnostic.severity() == Severity.ERROR) {
        return at(diagnostic.location().line(), diagnostic.message());
      }
    }
    Set<ElementId> seen = new HashSet<>();
    for (Element element : file.feeder().getElements()) {
      if (!seen.add(ElementId.of(element))) {
        return at(
            file.locator().locate(element, null).line(),
            "the name " + element.getName() + " is used twice; choose another");
      }
    }
    return Optional.empty();
  }

  private static Optional<String> at(int line, String message) {
    return Optional.of("line " + line + " of the text has an error: " + message);
  }
}
