package org.conifer.sirius.internal.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.conifer.diagram.internal.Label;
import org.conifer.diagram.internal.Labels;
import org.conifer.diagram.internal.Notice;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Conductor;
import org.conifer.model.feeder.Device;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.internal.ElementId;
import org.conifer.model.internal.units.Properties;
import org.conifer.model.internal.units.Property;
import org.conifer.sirius.internal.FeederResource;
import org.conifer.sirius.internal.Layers;
import org.conifer.sirius.internal.Looks;
import org.eclipse.emf.ecore.EObject;

/**
 * Labels, marks and colours. A colour is 0xRRGGBB; {@code layers} names the layers that are on.
 * Sirius may still ask about an element that has just been deleted, and gets a blank answer.
 */
public final class LookServices {
  public String label(Element element, List<String> layers) {
    return ask(element, looks -> lines(element, looks.label(element, Layers.of(layers))), "");
  }

  /** The path of the icon for an element's gravest mark; empty if it has none. */
  public String markIcon(Element element, List<String> layers) {
    return ask(
        element,
        looks ->
            looks.label(element, Layers.of(layers)).marks().stream()
                .map(mark -> mark.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .map(name -> "/org.conifer.sirius/icons/" + name + ".svg")
                .findFirst()
                .orElse(""),
        "");
  }

  /** A conductor's name and all its values. */
  public String dataSheet(Conductor conductor) {
    StringBuilder sheet = new StringBuilder(Labels.name(conductor));
    for (Property property : Properties.of(conductor.eClass())) {
      FeederResource.of(conductor)
          .flatMap(resource -> resource.edits().value(ElementId.of(conductor), property.feature()))
          .ifPresent(value -> sheet.append('\n').append(property.keyword() + " " + value));
    }
    return sheet.toString();
  }

  public String tooltip(Element element) {
    return ask(element, looks -> String.join("\n", looks.labels().tooltip(element)), "");
  }

  public String verdict(Feeder feeder) {
    return ask(feeder, looks -> sentences(looks.verdict()), "");
  }

  public boolean failsAngleCondition(Branch branch) {
    return ask(branch, looks -> looks.failsAngleCondition(branch), false);
  }

  /** 1 if active power goes from the from bus to the to bus, -1 if it goes back, else 0. */
  public int direction(Branch branch) {
    return ask(branch, looks -> looks.labels().direction(branch), 0);
  }

  public int plainColour(Element element) {
    return ask(element, looks -> looks.plainColour(element), Ink.FAINT).light();
  }

  /** The colour of a bus's voltage. */
  public int resultColour(Element element) {
    return ask(element, looks -> looks.resultColour(element), Ink.FAINT).light();
  }

  /** The colour of a label that shows results; it fades when they are stale. */
  public int resultTextColour(Element element) {
    Ink ink = ask(element, looks -> looks.label(element, new Layers(false, true)).ink(), Ink.TEXT);
    return (ink.equals(Ink.MUTED) ? Ink.TEXT : ink).light();
  }

  public int angleColour(Element element) {
    return Ink.ORANGE.light();
  }

  public int red(Integer colour) {
    return colour >> 16;
  }

  public int green(Integer colour) {
    return (colour >> 8) & 0xff;
  }

  public int blue(Integer colour) {
    return colour & 0xff;
  }

  private static String lines(Element element, Label label) {
    List<String> lines = new ArrayList<>();
    // A device's figures say which of them is at a limit.
    boolean noted = !label.note().isEmpty() && !(element instanceof Device);
    lines.add(noted ? label.name() + " · " + label.note() : label.name());
    lines.addAll(label.figures());
    return String.join("\n", lines);
  }

  private static String sentences(Notice notice) {
    return (notice.headline() + "\n" + String.join("\n", notice.details())).strip();
  }

  private static <T> T ask(EObject object, Function<Looks, T> question, T blank) {
    return FeederResource.of(object).map(FeederResource::looks).map(question).orElse(blank);
  }
}
