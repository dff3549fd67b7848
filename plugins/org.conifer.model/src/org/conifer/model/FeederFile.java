package org.conifer.model;

import java.util.List;
import org.conifer.model.feeder.Feeder;

/**
 * A feeder as read, before the rules are applied.
 *
 * @param diagnostics what reading found: syntax errors, unknown names, and all that an importer
 *     assumed or dropped. After an error the feeder may be incomplete
 */
public record FeederFile(Feeder feeder, List<Diagnostic> diagnostics, Locator locator) {
  public FeederFile {
    diagnostics = List.copyOf(diagnostics);
  }

  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(d -> d.severity() == Severity.ERROR);
  }
}
