package org.conifer.formats.internal.opendss.script;

import java.nio.file.Files;
import java.util.List;
import org.conifer.formats.internal.imports.Note;
import org.conifer.formats.internal.opendss.circuit.Circuit;
import org.conifer.formats.internal.opendss.circuit.DssClass;
import org.conifer.formats.internal.opendss.circuit.DssLoad;
import org.conifer.formats.internal.opendss.circuit.DssObject;
import org.conifer.formats.internal.opendss.circuit.Settings;
import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.formats.internal.opendss.syntax.Vocabulary;
import org.conifer.model.InputException;

/** The options of Set and Solve that bear on a snapshot of the circuit. */
final class Options {
  /** The options as far as the last one that matters; the rest steer plots and reports. */
  private static final Vocabulary OPTIONS =
      new Vocabulary(
          """
          type element hour sec year frequency stepsize mode random number time class object circuit
          editor tolerance maxiterations h loadmodel loadmult normvminpu normvmaxpu emergvminpu
          emergvmaxpu %mean %stddev ldcurve %growth genkw genpf capkvar addtype allowduplicates
          zonelock ueweight lossweight ueregs lossregs voltagebases algorithm trapezoidal
          autobuslist controlmode tracecontrol genmult defaultdaily defaultyearly allocationfactors
          cktmodel pricesignal pricecurve terminal basefrequency harmonics maxcontroliter bus
          datapath keeplist reduceoption demandinterval %normal diverbose casename markercode
          nodewidth log recorder overloadreport voltexceptionreport cfactors showexport
          numallociterations defaultbasefrequency
          """);

  private static final int MOST_BASES = 1000;

  private static final Note SNAPSHOT_ONLY =
      Note.warning(
          "dss-snapshot",
          "one snapshot is imported, with loads at their written sizes; these settings are ignored");
  private static final Note OTHER_OPTIONS =
      Note.info("dss-options", "options that do not define the circuit were passed over");

  private final ObjectCommands objects;
  private final ScriptFiles files;

  Options(ObjectCommands objects, ScriptFiles files) {
    this.objects = objects;
    this.files = files;
  }

  void set(List<Value> values) throws InputException {
    for (Value value : values) {
      if (!value.name().isEmpty() && !value.text().isEmpty()) {
        set(OPTIONS.expand(value.name()), value);
      }
    }
  }

  private void set(String option, Value value) throws InputException {
    Circuit circuit = objects.circuit();
    Settings settings = circuit.settings();
    switch (option) {
      case "defaultbasefrequency", "basefrequency" -> settings.frequencyHz = value.positive();
      case "voltagebases" -> settings.voltageBasesKv = value.numbers(MOST_BASES);
      case "loadmult" -> settings.loadMultiplier = value.number();
      case "genmult" -> settings.generatorMultiplier = value.number();
      case "normvminpu" -> settings.leastVoltagePu = value.notNegative();
      case "normvmaxpu" -> settings.greatestVoltagePu = value.positive();
      case "controlmode" -> settings.controlsOff = value.initial() == 'o';
      case "allowduplicates" -> settings.duplicatesAllowed = value.yes();
      case "allocationfactors" -> editLoads(value.named("allocationfactor"));
      case "cfactors" -> editLoads(value.named("cfactor"));
      case "datapath" -> changeFolder(value);
      case "type", "class" -> objects.selectClass(value);
      case "element", "object" -> objects.edit(value, List.of());
      case "mode", "year", "loadmodel" -> {
        boolean usual = value.lowerCase().matches("s|sn.*|0|p|po.*");
        if (!usual) {
          circuit.notes().add(SNAPSHOT_ONLY, option + "=" + value.text(), value.location());
        }
      }
      default -> circuit.notes().add(OTHER_OPTIONS, value.name(), value.location());
    }
  }

  /** Sets a factor of every load. */
  private void editLoads(Value factor) throws InputException {
    for (DssObject object : objects.circuit().all(DssClass.LOAD)) {
      if (object instanceof DssLoad load) {
        load.setFactor(factor, objects.circuit());
      }
    }
  }

  /** A folder that does not exist is on the author's computer, and changes nothing. */
  void changeFolder(Value name) {
    files.find(name.text()).filter(Files::isDirectory).ifPresent(files::enter);
  }
}
