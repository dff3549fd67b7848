package org.conifer.report.internal;

import org.conifer.model.internal.ElementId;

/**
 * What a capacitor or shunt draws at its bus's voltage; a capacitor's reactive power is negative.
 */
public record ShuntResult(String name, String bus, double pMW, double qMvar) {
  public ElementId id() {
    return new ElementId(ElementId.Category.DEVICE, name);
  }
}
