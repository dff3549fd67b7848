package org.conifer.formats.internal.pandapower;

import java.util.List;
import java.util.Set;
import org.conifer.formats.internal.imports.Note;
import org.conifer.formats.internal.imports.Notes;
import org.conifer.model.InputException;

/** Refuses by name what would change the power flow and has no counterpart in a feeder. */
final class Unsupported {
  private static final Set<String> READ =
      Set.of(
          "bus",
          "line",
          "trafo",
          "trafo3w",
          "impedance",
          "switch",
          "ext_grid",
          "gen",
          "sgen",
          "load",
          "storage",
          "motor",
          "asymmetric_load",
          "asymmetric_sgen",
          "shunt",
          "ward",
          "poly_cost",
          "pwl_cost",
          "bus_geodata",
          "line_geodata");

  private static final Set<String> KNOWN =
      Set.of(
          "xward",
          "dcline",
          "svc",
          "ssc",
          "tcsc",
          "vsc",
          "b2b_vsc",
          "bi_vsc",
          "vsc_stacked",
          "vsc_bipolar",
          "line_dc",
          "load_dc",
          "source_dc");

  private static final Note CONTROLLER =
      Note.warning(
          "pandapower-controller", "controllers do not act, so taps and set points stay as saved");
  private static final Note PASSED_OVER =
      Note.info(
          "pandapower-passed-over", "tables with no bearing on the power flow were passed over");
  private static final Note OPTION =
      Note.warning("pandapower-option", "options stored for pandapower's power flow are ignored");

  private Unsupported() {}

  static void refuse(Net net, Notes notes) throws InputException {
    for (String name : net.tableNames()) {
      if (READ.contains(name)) {
        continue;
      }
      Table table = net.table(name);
      boolean connected =
          KNOWN.contains(name)
              || (table.has("in_service") && (table.has("bus") || table.has("from_bus")));
      for (Row row : table.rows()) {
        if (connected && row.inService()) {
          notes.add(note("an element of table " + Notes.quote(name)), row.title(), row::location);
        } else if (name.equals("controller") && row.inService()) {
          notes.add(CONTROLLER, row.title(), row::location);
        } else {
          notes.add(PASSED_OVER, name, row::location);
        }
      }
    }
    for (String option : List.of("consider_line_temperature", "tdpf", "distributed_slack")) {
      if (net.option(option).equals("true")) {
        notes.add(OPTION, option, net.start());
      }
    }
  }

  static Note note(String what) {
    return Note.error(
        "pandapower-unsupported",
        what + " is not supported; take it out of service, or replace it in pandapower");
  }
}
