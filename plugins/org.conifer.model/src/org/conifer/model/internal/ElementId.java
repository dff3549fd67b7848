package org.conifer.model.internal;

import java.util.Objects;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Conductor;
import org.conifer.model.feeder.Element;

/** Names an element in a way that outlives its model objects, which each parse replaces. */
public record ElementId(Category category, String name) {

  /** The name spaces. */
  public enum Category {
    BUS,
    CONDUCTOR,
    BRANCH,
    DEVICE
  }

  public static ElementId of(Element element) {
    return new ElementId(categoryOf(element), Objects.requireNonNullElse(element.getName(), ""));
  }

  private static Category categoryOf(Element element) {
    if (element instanceof Bus) {
      return Category.BUS;
    }
    if (element instanceof Conductor) {
      return Category.CONDUCTOR;
    }
    return element instanceof Branch ? Category.BRANCH : Category.DEVICE;
  }
}
