package org.conifer.diagram.internal.scene;

import java.util.ArrayList;
import java.util.List;

/**
 * A picture: shapes, painted in order on paper.
 *
 * @param title what the picture shows, for screen readers and file browsers
 * @param bounds the paper; anything outside it is cut off
 */
public record Scene(String title, Box bounds, List<Shape> shapes) {
  public Scene {
    shapes = List.copyOf(shapes);
  }

  /** A scene whose paper is just large enough for its shapes and a margin. */
  public static Scene around(String title, List<Shape> shapes, double margin) {
    return new Scene(title, new Shape.Group("", shapes).bounds().grown(margin), shapes);
  }

  /** Every shape but the groups, whose members stand in their place. */
  public List<Shape> leaves() {
    List<Shape> leaves = new ArrayList<>();
    collect(shapes, leaves);
    return leaves;
  }

  public List<Shape.Text> texts() {
    return leaves().stream()
        .filter(Shape.Text.class::isInstance)
        .map(Shape.Text.class::cast)
        .toList();
  }

  private static void collect(List<Shape> shapes, List<Shape> leaves) {
    for (Shape shape : shapes) {
      if (shape instanceof Shape.Group group) {
        collect(group.shapes(), leaves);
      } else {
        leaves.add(shape);
      }
    }
  }
}
