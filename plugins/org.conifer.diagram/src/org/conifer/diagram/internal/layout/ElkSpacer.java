package org.conifer.diagram.internal.layout;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Orders and places the strands with ELK Layered.
 *
 * <p>A bus is one node for its cell and one more for the tap of each lateral. All of them hang from
 * the node above the bus, so no other node comes between them and the busbar can join them. The
 * edges that are wires weigh far more than those to taps: wires come out straight, and busbars as
 * short as that allows.
 */
final class ElkSpacer implements Spacer {
  private static final int WIRE_WEIGHT = 1000;
  private static final double NODE_HEIGHT = 10;
  private static final double TAP_WIDTH = 2 * Cell.OVERHANG;

  static {
    // Under OSGi, ELK does not find its algorithms by itself.
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  @Override
  public void space(Piece piece, IntToDoubleFunction widths, double[] x) {
    ElkNode graph = graph();
    Map<Integer, ElkNode> nodes = new HashMap<>();
    Map<Integer, ElkNode> above = new HashMap<>();
    for (Piece.Strand strand : piece.strands()) {
      ElkNode last = node(graph, TAP_WIDTH);
      if (strand.parent() != Forest.NONE) {
        join(Objects.requireNonNull(above.get(strand.parent())), last, 1);
      }
      int row = strand.firstRow();
      for (Piece.Stop stop : strand.stops()) {
        for (; row < stop.row(); row++) {
          last = join(last, node(graph, TAP_WIDTH), WIRE_WEIGHT);
        }
        above.put(stop.bus(), last);
        last = join(last, node(graph, widths.applyAsDouble(stop.bus())), WIRE_WEIGHT);
        nodes.put(stop.bus(), last);
        row++;
      }
    }
    // ELK keeps shared state while it runs.
    synchronized (ElkSpacer.class) {
      new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
    }
    double origin = graph.getChildren().get(0).getX();
    nodes.forEach((bus, node) -> x[bus] = Metrics.snapped(node.getX() - origin));
  }

  private static ElkNode graph() {
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, (double) Metrics.GRID);
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
    graph.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.PREFER_EDGES);
    return graph;
  }

  private static ElkNode node(ElkNode graph, double width) {
    ElkNode node = ElkGraphUtil.createNode(graph);
    node.setDimensions(width, NODE_HEIGHT);
    node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
    port(node, PortSide.NORTH, 0);
    port(node, PortSide.SOUTH, NODE_HEIGHT);
    return node;
  }

  private static void port(ElkNode node, PortSide side, double y) {
    ElkPort port = ElkGraphUtil.createPort(node);
    port.setLocation(Cell.OVERHANG, y);
    port.setProperty(LayeredOptions.PORT_SIDE, side);
  }

  /** Hangs a node from another, and returns it. */
  private static ElkNode join(ElkNode upper, ElkNode lower, int weight) {
    ElkGraphUtil.createSimpleEdge(upper.getPorts().get(1), lower.getPorts().get(0))
        .setProperty(LayeredOptions.PRIORITY_STRAIGHTNESS, weight);
    return lower;
  }
}
