package org.conifer.model;

import java.util.List;
import org.conifer.grid.Network;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.internal.Analysis;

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

  /**
   * Applies the rules, and gives the feeder in per unit.
   *
   * @throws InputException for the first error of reading or of the rules
   */
  public Network network() throws InputException {
    Analysis analysis = Analysis.of(feeder);
    for (Diagnostic found : analysis.diagnostics(this)) {
      if (found.severity() == Severity.ERROR) {
        throw new InputException(found.code(), found.message(), found.location());
      }
    }
    return analysis.network().orElseThrow();
  }

  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(d -> d.severity() == Severity.ERROR);
  }
}
