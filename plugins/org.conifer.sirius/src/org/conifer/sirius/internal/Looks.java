package org.conifer.sirius.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.conifer.diagram.internal.Colouring;
import org.conifer.diagram.internal.Colours;
import org.conifer.diagram.internal.Facts;
import org.conifer.diagram.internal.Label;
import org.conifer.diagram.internal.Labels;
import org.conifer.diagram.internal.Legend;
import org.conifer.diagram.internal.Mark;
import org.conifer.diagram.internal.Notice;
import org.conifer.diagram.internal.OneLine;
import org.conifer.diagram.internal.Panel;
import org.conifer.diagram.internal.Verdicts;
import org.conifer.diagram.internal.layout.Layout;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.diagram.internal.scene.Shape;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.internal.Analysis;
import org.jspecify.annotations.Nullable;

/** What the one-line diagram says of one state of a feeder, sorted into layers. */
public final class Looks {
  private static final double HEADING_GAP = 5;

  private final Optional<Host.Solved> solved;
  private final Facts unsolvedFacts;
  private final Facts facts;
  private final Colours unsolvedColours;
  private final Colours colours;
  private @Nullable OneLine oneLine;

  Looks(Feeder feeder, String text, Optional<Host.Solved> solved) {
    this.solved = solved;
    Analysis analysis = Analysis.of(feeder);
    boolean stale = solved.filter(known -> !known.text().equals(text)).isPresent();
    unsolvedFacts = new Facts(analysis, Optional.empty(), false);
    facts = new Facts(analysis, solved.map(Host.Solved::results), stale);
    unsolvedColours = new Colours(unsolvedFacts, Colouring.NONE);
    colours = new Colours(facts, Colouring.VOLTAGE);
  }

  boolean isOf(Optional<Host.Solved> other) {
    return solved.equals(other);
  }

  public Facts facts() {
    return facts;
  }

  public Labels labels() {
    return new Labels(facts);
  }

  public Label label(Element element, Layers layers) {
    Label label = new Labels(layers.results() ? facts : unsolvedFacts).of(element);
    if (layers.angleCondition() || !label.marks().contains(Mark.ANGLE_CONDITION)) {
      return label;
    }
    List<Mark> marks = label.marks().stream().filter(m -> m != Mark.ANGLE_CONDITION).toList();
    boolean figuresAreAngles = label.ink().equals(Ink.AMBER);
    return figuresAreAngles
        ? new Label(label.name(), marks, label.note(), List.of(), Ink.MUTED)
        : new Label(label.name(), marks, label.note(), label.figures(), label.ink());
  }

  public Ink plainColour(Element element) {
    return unsolvedColours.of(element);
  }

  public Ink resultColour(Element element) {
    return colours.of(element);
  }

  public boolean failsAngleCondition(Branch branch) {
    return facts.marks(branch).contains(Mark.ANGLE_CONDITION);
  }

  public Layout layout() {
    return oneLine().layout();
  }

  public Notice verdict() {
    return Verdicts.of(oneLine());
  }

  /** The verdict above the legend, from the origin down. */
  public List<Shape> heading(double width) {
    Panel verdict = verdict().panel(width);
    List<Shape> shapes = new ArrayList<>(verdict.shapes());
    for (Shape shape : Legend.of(oneLine(), width).shapes()) {
      shapes.add(shape.moved(0, verdict.height() + HEADING_GAP));
    }
    return shapes;
  }

  private OneLine oneLine() {
    if (oneLine == null) {
      oneLine = new OneLine(Layout.of(facts.analysis().feeder()), facts, Colouring.VOLTAGE);
    }
    return oneLine;
  }
}
