package org.conifer.opf.internal.relax;

import java.util.function.IntToDoubleFunction;
import org.conifer.conic.internal.ConeProgram;
import org.conifer.grid.Admittance;
import org.conifer.grid.Interval;
import org.conifer.grid.internal.Topology;

/**
 * Guesses a solution by one sweep at nominal voltage, with devices in the middle of their ranges
 * and the source's price at every bus. Each branch also loses a little phantom power, which puts
 * its cone near the central path. A trunk gets as much again as it could really lose: its flow will
 * change the most, and with that room the number of iterations does not grow with the feeder.
 */
final class StartingPoint {
  /** The share of a voltage's range that the start keeps from each end. */
  private static final double MARGIN = 0.35;

  /** The same in squared per unit, for a range that is wide or open. */
  private static final double LARGEST_MARGIN = 0.1;

  /** A guess at a drop beyond this says only that the sweep is too crude. */
  private static final double LARGEST_DROP = 0.2;

  /** The phantom loss of all branches together, as a share of the gap at the start. */
  private static final double PHANTOM_SHARE = 0.25;

  private final Relaxation relaxation;
  private final ConeProgram program;
  private final Topology topology;
  private final double[] drawnP;
  private final double[] drawnQ;

  /** For each bus, the sum of the magnitudes of the powers at it and beyond it. */
  private final double[] beyond;

  private StartingPoint(Relaxation relaxation) {
    this.relaxation = relaxation;
    program = relaxation.program;
    topology = relaxation.topology;
    drawnP = new double[relaxation.voltage.length];
    drawnQ = new double[drawnP.length];
    beyond = new double[drawnP.length];
  }

  static void set(Relaxation relaxation) {
    StartingPoint start = new StartingPoint(relaxation);
    start.sumEquipment();
    start.sumFlows();
    start.startRoots();
    start.dropVoltages();
  }

  private void sumEquipment() {
    IntToDoubleFunction values = program::start;
    for (int position = 0; position < topology.liveCount(); position++) {
      int bus = topology.busAt(position);
      for (int k = 0; k < topology.devices().size(bus); k++) {
        int d = topology.devices().get(bus, k);
        int sign = relaxation.network.devices().get(d).sign();
        double p = relaxation.dispatch.p(d, values);
        beyond[bus] += Math.abs(p);
        drawnP[bus] -= sign * p;
        drawnQ[bus] -= sign * relaxation.dispatch.q(d, values);
      }
      for (int k = 0; k < topology.shunts().size(bus); k++) {
        Admittance shunt =
            relaxation.network.shunts().get(topology.shunts().get(bus, k)).admittance();
        drawnP[bus] += shunt.g() / relaxation.scale.power();
        drawnQ[bus] -= shunt.b() / relaxation.scale.power();
      }
    }
  }

  private void sumFlows() {
    double usual = PHANTOM_SHARE * Relaxation.START_GAP / (relaxation.feeds.size() + 1);
    for (Feed feed : relaxation.feeds) {
      beyond[feed.parent] += beyond[feed.bus];
      double flow = Math.min(1, beyond[feed.bus]);
      double phantom = usual + Math.min(1, feed.z) * flow * flow;
      double parallel = topology.feeding().size(feed.bus);
      double p = drawnP[feed.bus] / parallel;
      double q = relaxation.network.reactiveIgnored() ? 0 : drawnQ[feed.bus] / parallel;
      program.setStart(feed.p, p);
      program.setStart(feed.q, q);
      drawnP[feed.parent] += drawnP[feed.bus];
      drawnQ[feed.parent] += drawnQ[feed.bus];
      if (feed.m != Feed.NONE) {
        // Losses feed losses upstream, which on an overloaded chain would grow without limit.
        double loss = Math.min(feed.z * (p * p + q * q), feed.z) + phantom;
        drawnP[feed.parent] += loss * feed.r / feed.z;
        drawnQ[feed.parent] += loss * feed.x / feed.z;
        program.setStart(feed.m, phantom);
        program.setStartWeight(feed.cone, phantom / usual);
      }
    }
  }

  private void startRoots() {
    for (int position = 0; position < topology.liveCount(); position++) {
      int bus = topology.busAt(position);
      if (topology.parent(bus) < 0) {
        double price =
            relaxation.dispatch.startSource(topology.source(bus), drawnP[bus], drawnQ[bus]);
        program.setStart(relaxation.balanceP[bus], price);
        setVoltage(relaxation.voltage[bus], 1);
      }
    }
  }

  private void dropVoltages() {
    for (int k = relaxation.feeds.size() - 1; k >= 0; k--) {
      Feed feed = relaxation.feeds.get(k);
      double p = program.start(feed.p);
      double q = program.start(feed.q);
      Interval range = feed.branch.tap().ratio();
      double ratio = range.low() * range.high();
      double a = program.start(relaxation.voltage[feed.parent]) / (feed.tapAtParent() ? ratio : 1);
      double u =
          Math.max(
              LARGEST_DROP,
              a - Math.max(-LARGEST_DROP, Math.min(LARGEST_DROP, 2 * (feed.r * p + feed.x * q))));
      double v = setVoltage(relaxation.voltage[feed.bus], feed.tapAtParent() ? u : u * ratio);
      u = feed.tapAtParent() ? v : v / ratio;
      if (feed.isRegulated()) {
        program.setStart(feed.tapAtParent() ? feed.a : feed.u, feed.tapAtParent() ? a : u);
      }
      if (feed.m != Feed.NONE) {
        program.setStart(
            feed.m, program.start(feed.m) + feed.z * (p * p + q * q) / Math.max(u, 1e-3));
      }
      program.setStart(
          relaxation.balanceP[feed.bus], program.start(relaxation.balanceP[feed.parent]));
    }
  }

  private double setVoltage(int variable, double value) {
    double margin =
        Math.min(LARGEST_MARGIN, MARGIN * (program.upper(variable) - program.lower(variable)));
    double inside =
        Math.max(
            program.lower(variable) + margin, Math.min(program.upper(variable) - margin, value));
    program.setStart(variable, inside);
    return inside;
  }
}
