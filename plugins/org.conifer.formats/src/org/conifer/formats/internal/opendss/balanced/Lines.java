package org.conifer.formats.internal.opendss.balanced;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.conifer.formats.internal.opendss.circuit.Circuit;
import org.conifer.formats.internal.opendss.circuit.CircuitElement;
import org.conifer.formats.internal.opendss.circuit.DssLine;
import org.conifer.formats.internal.opendss.circuit.LengthUnit;
import org.conifer.formats.internal.opendss.circuit.LineConstants;
import org.conifer.formats.internal.opendss.circuit.Matrix;
import org.conifer.formats.internal.opendss.circuit.Passive;
import org.conifer.formats.internal.opendss.circuit.Terminal;
import org.conifer.grid.internal.Complex;
import org.conifer.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The equivalents of lines, and of reactors and capacitors in series. With n phases whose currents
 * are equal in size and 120 degrees apart,
 *
 * <pre>z = (3 / n) (z_self - (n - 1) / 2 z_mutual)</pre>
 *
 * and the capacitance and the current limit go with n / 3. The two currents of a split-phase
 * service are opposite, so the whole of z_mutual is taken off.
 */
final class Lines {
  private final Circuit circuit;
  private final BusTable buses;

  Lines(Circuit circuit, BusTable buses) {
    this.circuit = circuit;
    this.buses = buses;
  }

  /** Whether any conductor of an element between two buses is on a phase at both of them. */
  static boolean carriesPhase(CircuitElement element) {
    int count = element instanceof DssLine line ? line.phaseConductors() : element.phases();
    return IntStream.range(0, count).anyMatch(i -> isPhase(element, i));
  }

  private static boolean isPhase(CircuitElement element, int conductor) {
    if (element instanceof DssLine line && conductor >= line.phaseConductors()) {
      return false;
    }
    return Terminal.isPhase(node(element, 1, conductor))
        && Terminal.isPhase(node(element, 2, conductor));
  }

  private static int node(CircuitElement element, int terminal, int conductor) {
    return Objects.requireNonNull(element.terminal(terminal)).node(conductor, element.phases());
  }

  /** The phase conductors that are closed, or all of them if the element is open. */
  private static int[] phaseConductors(CircuitElement element) {
    int[] all = IntStream.range(0, element.phases()).filter(i -> isPhase(element, i)).toArray();
    int[] closed = Arrays.stream(all).filter(i -> !element.isOpen(i)).toArray();
    return closed.length > 0 ? closed : all;
  }

  Link link(DssLine line) throws InputException {
    LineConstants constants = line.constants(circuit);
    int[] kept = phaseConductors(line);
    for (int i = line.phases() - 1; i >= 0; i--) {
      if (!isPhase(line, i)) {
        circuit.notes().add(Remarks.NEUTRAL, line.fullName(), line.location());
        constants = constants.ground(i);
      } else if (Arrays.binarySearch(kept, i) < 0) {
        constants = constants.open(i);
      }
    }
    int n = kept.length;
    boolean split = buses.get(buses.find(line.terminal(1))).splitPhase && n == 2;
    double coupling = split || n > 3 ? 1 : (n - 1) / 2.0;
    Complex ohms = balanced(constants.impedance(), coupling).times(3.0 / n);
    double nanofarads = balanced(constants.capacitance(), coupling).re() * n / 3;
    double amps = line.amps() * n / 3;
    double siemens = 2e-9 * Math.PI * circuit.settings().frequencyHz * nanofarads;
    boolean shared = !line.code().isEmpty() && line.constantsUnit() != LengthUnit.NONE;
    return link(
        line,
        kept,
        ohms.times(line.multiplier()),
        siemens * line.multiplier(),
        amps,
        shared
            ? new Link.PerLength(line.code(), line.constantsUnit(), ohms, nanofarads, amps)
            : null);
  }

  Link link(Passive element) {
    int[] kept = phaseConductors(element);
    Complex ohms = element.ohms(circuit.settings().frequencyHz).times(3.0 / kept.length);
    return link(element, kept, ohms, 0, element.amps() * kept.length / 3, null);
  }

  private static Complex balanced(Matrix matrix, double coupling) {
    return matrix.meanSelf().minus(matrix.meanMutual().times(coupling));
  }

  private Link link(
      CircuitElement element,
      int[] conductors,
      Complex ohms,
      double siemens,
      double amps,
      Link.@Nullable PerLength perLength) {
    int from = buses.find(element.terminal(1));
    double kv = buses.get(from).baseKv;
    int phases = 0;
    for (int conductor : conductors) {
      phases |= 1 << (node(element, 1, conductor) - 1);
    }
    return new Link(
        element,
        element.name(),
        from,
        buses.find(element.terminal(2)),
        phases,
        ohms.times(1 / (kv * kv)),
        new Complex(0, siemens * kv * kv),
        amps * Math.sqrt(3) * kv / 1000,
        null,
        perLength);
  }
}
