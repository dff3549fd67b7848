package org.conifer.sirius.internal.services;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.conifer.dsl.internal.syntax.Kind;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Device;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.FeederPackage.Literals;
import org.conifer.model.internal.ElementId;
import org.conifer.sirius.internal.FeederResource;
import org.conifer.sirius.internal.FeederResource.Gesture;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** What the tools do. Each returns the element it made, else its receiver. */
public final class EditServices {
  /** False while the text has errors that the diagram cannot show, or is read-only. */
  public boolean isEditable(EObject object) {
    return FeederResource.of(object).filter(r -> r.host().obstacle().isEmpty()).isPresent();
  }

  public EObject addBus(Feeder feeder) {
    return add(feeder, Kind.BUS, name -> text -> text.addBus(name, null));
  }

  public EObject addConductor(Feeder feeder) {
    return add(feeder, Kind.CONDUCTOR, name -> text -> text.addConductor(name));
  }

  public EObject addDevice(Bus bus, String keyword) {
    Kind kind = kind(keyword);
    return add(bus, kind, name -> text -> text.addDevice(kind, name, bus.getName()));
  }

  public EObject connect(Bus from, String keyword, Bus to) {
    Kind kind = kind(keyword);
    return add(from, kind, name -> text -> text.connect(kind, name, from.getName(), to.getName()));
  }

  /** Moves the end of a branch that is at one bus to another. */
  public EObject reconnect(Branch branch, Bus before, Bus after) {
    EReference end = before.equals(branch.getFrom()) ? Literals.BRANCH__FROM : Literals.BRANCH__TO;
    return edit(branch, text -> text.reconnect(ElementId.of(branch), end, after.getName()));
  }

  public EObject moveTo(Device device, Bus bus) {
    return edit(
        device, text -> text.reconnect(ElementId.of(device), Literals.DEVICE__BUS, bus.getName()));
  }

  public EObject rename(Element element, String name) {
    return edit(element, text -> text.rename(ElementId.of(element), name.strip()));
  }

  /** Deletes an element; a bus takes its branches and devices with it. */
  public EObject delete(Element element) {
    return edit(element, text -> text.delete(List.of(ElementId.of(element))));
  }

  /** Opens a closed branch, and closes an open one. */
  public EObject toggle(Branch branch) {
    String flag = branch.isOpen() ? null : "";
    return edit(branch, text -> text.set(ElementId.of(branch), Literals.BRANCH__OPEN, flag));
  }

  private static Kind kind(String keyword) {
    return Kind.valueOf(keyword.toUpperCase(Locale.ROOT));
  }

  private static EObject add(EObject at, Kind kind, Function<String, Gesture> named) {
    Optional<FeederResource> resource = FeederResource.of(at);
    if (resource.isEmpty()) {
      return at;
    }
    ElementId id = resource.get().edits().freshId(kind);
    return resource.get().edit(named.apply(id.name()))
        ? resource.get().element(id).orElseThrow()
        : at;
  }

  /** Does nothing to an element that went with another of the same selection. */
  private static EObject edit(Element element, Gesture gesture) {
    FeederResource.of(element).ifPresent(resource -> resource.edit(gesture));
    return element;
  }
}
