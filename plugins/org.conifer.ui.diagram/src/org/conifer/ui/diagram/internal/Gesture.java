package org.conifer.ui.diagram.internal;

import java.util.List;
import org.conifer.diagram.internal.scene.Shape;

/** Something that the mouse is in the middle of doing. */
interface Gesture {

  /** Follows the pointer, and returns what to draw for it. */
  List<Shape> follow(Pointer pointer);

  /** Ends where the pointer is; returns whether the text was changed. */
  boolean finish(Pointer pointer);
}
