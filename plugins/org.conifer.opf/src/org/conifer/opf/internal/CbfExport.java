package org.conifer.opf.internal;

import java.io.IOException;
import org.conifer.conic.internal.CbfWriter;
import org.conifer.grid.Network;
import org.conifer.grid.internal.Topology;
import org.conifer.opf.internal.relax.Relaxation;
import org.conifer.opf.internal.relax.Scale;

/** Writes a network's plain relaxation for any conic solver. */
public final class CbfExport {
  private CbfExport() {}

  /** Writes it in the Conic Benchmark Format, with the objective per hour, or in MW of loss. */
  public static void write(Network network, Appendable out) throws IOException {
    Topology topology = new Topology(network);
    Scale scale = Scale.of(network, topology);
    out.append("# The cone relaxation of an optimal power flow, in branch-flow form.\n");
    out.append(
        network.goal() == Network.Goal.COST
            ? "# The objective is money per hour."
            : "# The objective is the loss in MW.");
    out.append(" A power of 1 is " + scale.power() * network.baseMva() + " MW.\n");
    CbfWriter.write(new Relaxation(network, topology, scale).program(), scale.money(), out);
  }
}
