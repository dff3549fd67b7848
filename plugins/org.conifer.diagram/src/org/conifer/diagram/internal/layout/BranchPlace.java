package org.conifer.diagram.internal.layout;

import java.util.List;
import org.conifer.diagram.internal.scene.Box;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Bus;

/**
 * Where a branch is drawn.
 *
 * @param bus the end that holds its symbol and label: the one further from the source
 * @param route the wire, from the from bus to the to bus; it stops short of a bus that is missing
 * @param symbol the point of the wire for a transformer or switch
 * @param arrow the point of the wire for the arrow that shows the flow
 * @param heading the direction of the route at both those points
 * @param label room for its name and one line of figures
 */
public record BranchPlace(
    Branch branch, Bus bus, List<Point> route, Point symbol, Point arrow, Side heading, Box label) {
  public BranchPlace {
    route = List.copyOf(route);
  }
}
