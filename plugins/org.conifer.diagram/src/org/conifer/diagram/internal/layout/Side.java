package org.conifer.diagram.internal.layout;

/** A side of a busbar, and the direction that leads away from it. */
public enum Side {
  TOP(0, -1),
  RIGHT(1, 0),
  BOTTOM(0, 1),
  LEFT(-1, 0);

  private final int dx;
  private final int dy;

  Side(int dx, int dy) {
    this.dx = dx;
    this.dy = dy;
  }

  public int dx() {
    return dx;
  }

  public int dy() {
    return dy;
  }

  public boolean isHorizontal() {
    return dy == 0;
  }

  public Side opposite() {
    return switch (this) {
      case TOP -> BOTTOM;
      case RIGHT -> LEFT;
      case BOTTOM -> TOP;
      case LEFT -> RIGHT;
    };
  }
}
