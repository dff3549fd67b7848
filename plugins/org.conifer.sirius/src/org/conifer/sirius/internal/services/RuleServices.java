package org.conifer.sirius.internal.services;

import java.util.List;
import java.util.stream.Collectors;
import org.conifer.diagram.internal.Facts;
import org.conifer.diagram.internal.Verdicts;
import org.conifer.model.Severity;
import org.conifer.model.feeder.Element;
import org.conifer.model.internal.Finding;
import org.conifer.sirius.internal.FeederResource;
import org.eclipse.emf.ecore.EObject;

/** What the rules of the text find on the feeder or an element: sentences, or empty text. */
public final class RuleServices {
  public String errors(EObject object) {
    return findings(object, Severity.ERROR);
  }

  public String warnings(EObject object) {
    return findings(object, Severity.WARNING);
  }

  private static String findings(EObject object, Severity severity) {
    return FeederResource.of(object)
        .map(resource -> on(object, resource.looks().facts()))
        .orElse(List.of())
        .stream()
        .filter(finding -> finding.severity() == severity)
        .map(finding -> Verdicts.sentence(finding.message()))
        .collect(Collectors.joining(" "));
  }

  private static List<Finding> on(EObject object, Facts facts) {
    return object instanceof Element element
        ? facts.findings(element)
        : facts.analysis().findings().stream().filter(f -> f.object().equals(object)).toList();
  }
}
