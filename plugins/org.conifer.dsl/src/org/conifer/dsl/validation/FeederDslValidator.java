package org.conifer.dsl.validation;

import org.conifer.model.feeder.Feeder;
import org.conifer.model.internal.Analysis;
import org.conifer.model.internal.Finding;
import org.eclipse.xtext.validation.Check;

/** Passes what the rules find on to Xtext's validation. */
public class FeederDslValidator extends AbstractFeederDslValidator {

  @Check
  public void checkRules(Feeder feeder) {
    for (Finding found : Analysis.of(feeder).findings()) {
      switch (found.severity()) {
        case ERROR -> error(found.message(), found.object(), found.feature(), found.code());
        case WARNING -> warning(found.message(), found.object(), found.feature(), found.code());
        case INFO -> info(found.message(), found.object(), found.feature(), found.code());
      }
    }
  }
}
