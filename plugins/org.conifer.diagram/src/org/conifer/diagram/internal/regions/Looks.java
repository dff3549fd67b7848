package org.conifer.diagram.internal.regions;

import org.conifer.diagram.internal.scene.Ink;
import org.conifer.diagram.internal.scene.Style;

/** The styles that both plots share, so that one idea has one look. */
final class Looks {
  static final Style ELLIPSE = Style.stroke(Ink.FAINT, 1.2);
  static final Style FRONT = Style.stroke(Ink.GREEN.towards(Ink.PAPER, 0.55), 7);
  static final Style ARC = Style.stroke(Ink.BLUE, 2.2);
  static final Style PAST_CRITICAL = Style.stroke(Ink.RED, 2.2);
  static final Style HULL = Style.fill(Ink.SKY.towards(Ink.PAPER, 0.7));
  static final Style CHORD = Style.stroke(Ink.BLUE, 1).withDashes();
  static final Style CRITICAL = Style.stroke(Ink.AMBER, 1.6).withFill(Ink.PAPER);
  static final Style SOLVED = Style.stroke(Ink.PAPER, 1).withFill(Ink.PURPLE);
  static final Style ENLARGED = Style.stroke(Ink.MUTED, 0.8);

  private Looks() {}

  /** A fill whose outline hides the seams between neighbouring areas. */
  static Style solid(Ink ink) {
    return Style.stroke(ink, 1).withFill(ink);
  }
}
