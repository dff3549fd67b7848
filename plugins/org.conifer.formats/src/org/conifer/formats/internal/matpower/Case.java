package org.conifer.formats.internal.matpower;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.conifer.formats.internal.matlab.Matrix;
import org.conifer.formats.internal.matlab.Script;
import org.conifer.formats.internal.matlab.Value;
import org.conifer.model.Diagnostic;
import org.conifer.model.InputException;
import org.conifer.model.Location;
import org.conifer.model.Severity;
import org.conifer.model.internal.io.InputLimits;
import org.conifer.model.internal.io.LineIndex;
import org.jspecify.annotations.Nullable;

/** The matrices that a case file leaves behind, checked for shape, and the notes of its import. */
final class Case {
  /** Stands in for the reactance of a branch without impedance, which MATPOWER cannot have. */
  static final double IDEAL_REACTANCE = 1e-7;

  private static final int ALL = Integer.MAX_VALUE;

  /** Fields through which MATPOWER takes further constraints and costs. */
  private static final List<String> USER_TERMS =
      List.of("A", "N", "H", "Cw", "user_constraints.nle", "user_constraints.nli");

  final String name;
  final double baseMva;
  final Table bus;
  final Table gen;
  final Table branch;
  final Table gencost;
  final Table branchExtras;
  final Table genExtras;
  final boolean minimizesLoss;
  final boolean ignoresReactive;
  final List<Diagnostic> notes = new ArrayList<>();

  private final LineIndex lines;
  private final String prefix;

  /** The fields that nothing has read yet. */
  private final Map<String, Value> fields = new LinkedHashMap<>();

  Case(Script script, LineIndex lines) throws InputException {
    this.lines = lines;
    name = script.name();
    boolean separateResults = script.outputs().size() > 1;
    prefix =
        separateResults ? "" : (script.outputs().isEmpty() ? "mpc" : script.outputs().get(0)) + ".";
    collectFields(script, separateResults);
    refuseWrongLetterCase();
    boolean old = isVersionOne(separateResults);
    bus = required("bus", Column.VMIN, ALL);
    InputLimits.checkBuses(bus.rows(), bus.locate(InputLimits.MAX_BUSES, Column.BUS_I));
    baseMva = baseMva();
    // In version 1, the columns after these hold results.
    gen = required("gen", Column.PMIN, old ? Column.PMIN.index + 1 : ALL);
    branch = required("branch", Column.BR_STATUS, old ? Column.BR_STATUS.index + 1 : ALL);
    gencost = table("gencost", Column.NCOST, ALL);
    branchExtras = extras("conifer.branch", Column.IDEAL, branch);
    genExtras = extras("conifer.gen", Column.Q_PER_P, gen);
    minimizesLoss = flag("conifer.minimize_loss");
    ignoresReactive = flag("conifer.ignore_reactive");
    refuseWhatWouldBeLost();
    noteWhatIsDropped();
  }

  private void collectFields(Script script, boolean separateResults) {
    if (separateResults) {
      List<String> order =
          script.outputs().size() == 5
              ? List.of("baseMVA", "bus", "gen", "branch", "gencost")
              : List.of("baseMVA", "bus", "gen", "branch", "areas", "gencost");
      for (int k = 0; k < Math.min(order.size(), script.outputs().size()); k++) {
        Value value = script.variables().get(script.outputs().get(k));
        if (value != null) {
          fields.put(order.get(k), value);
        }
      }
      return;
    }
    for (Map.Entry<String, Value> variable : script.variables().entrySet()) {
      if (variable.getKey().startsWith(prefix)) {
        fields.put(variable.getKey().substring(prefix.length()), variable.getValue());
      }
    }
  }

  /** MATLAB tells gencost from GenCost, and the second would be dropped. */
  private void refuseWrongLetterCase() throws InputException {
    for (Map.Entry<String, Value> field : fields.entrySet()) {
      for (String known : List.of("baseMVA", "bus", "gen", "branch", "gencost", "dcline")) {
        if (known.equalsIgnoreCase(field.getKey()) && !fields.containsKey(known)) {
          throw error(
              "bad-case",
              field.getValue(),
              prefix + field.getKey() + " has the wrong letter case; write " + prefix + known);
        }
      }
    }
  }

  private boolean isVersionOne(boolean separateResults) throws InputException {
    Value version = fields.remove("version");
    if (version == null) {
      // Version 1 has 11 branch columns, and 15 or 17 with results.
      int columns = fields.get("branch") instanceof Matrix matrix ? matrix.columns() : 0;
      boolean wideGen =
          fields.get("gen") instanceof Matrix matrix && matrix.columns() > Column.APF.index;
      return separateResults || (!wideGen && (columns == 15 || columns == 17));
    }
    for (int known = 1; known <= 2; known++) {
      if ((version instanceof Value.Text text && text.text().equals(Integer.toString(known)))
          || (version instanceof Matrix number
              && number.size() == 1
              && number.get(0, 0) == known)) {
        return known == 1;
      }
    }
    throw error(
        "bad-case", version, prefix + "version is neither '1' nor '2'; save the case as '2'");
  }

  private double baseMva() throws InputException {
    Value value = fields.remove("baseMVA");
    if (value instanceof Matrix matrix
        && matrix.size() == 1
        && matrix.get(0, 0) > 0
        && Double.isFinite(matrix.get(0, 0))) {
      return matrix.get(0, 0);
    }
    throw error("bad-case", value, prefix + "baseMVA must be one number above 0; set it");
  }

  private Table required(String field, Column last, int mostColumns) throws InputException {
    if (!fields.containsKey(field)) {
      throw error(
          "bad-case",
          null,
          "the file does not set " + prefix + field + ", so it is no whole MATPOWER case; add it");
    }
    return table(field, last, mostColumns);
  }

  private Table table(String field, Column last, int mostColumns) throws InputException {
    Value value = fields.remove(field);
    if (value == null) {
      return new Table(prefix + field, null, 0, lines);
    }
    if (!(value instanceof Matrix matrix)) {
      throw error("bad-case", value, prefix + field + " is no matrix; write it in [ ]");
    }
    if (matrix.size() > 0 && matrix.columns() <= last.index) {
      throw error(
          "bad-case",
          value,
          prefix
              + field
              + " has "
              + matrix.columns()
              + " columns; give all "
              + (last.index + 1)
              + ", up to "
              + last);
    }
    return new Table(prefix + field, matrix, mostColumns, lines);
  }

  private Table extras(String field, Column last, Table main) throws InputException {
    Table extras = table(field, last, ALL);
    if (extras.columns() > 0 && extras.rows() != main.rows()) {
      throw new InputException(
          "bad-case",
          extras.name()
              + " has "
              + extras.rows()
              + " rows, but "
              + main.name()
              + " has "
              + main.rows()
              + "; give it a row for each, of zeros where there is nothing to add",
          extras.locate());
    }
    return extras;
  }

  private boolean flag(String field) throws InputException {
    Table table = table(field, Column.MODEL, ALL);
    return table.rows() > 0 && table.get(0, 0) != 0;
  }

  /** Leaving these out would prove the optimum of another problem. */
  private void refuseWhatWouldBeLost() throws InputException {
    for (String field : USER_TERMS) {
      Value value = fields.remove(field);
      if (value != null && !isEmpty(value)) {
        throw error(
            "unsupported-element",
            value,
            prefix
                + field
                + " adds constraints or costs of your own, which Conifer cannot keep;"
                + " remove it to solve without them");
      }
    }
    Table dcline = table("dcline", Column.DC_STATUS, ALL);
    int row = dcline.firstUsing(Column.DC_STATUS);
    if (row >= 0) {
      throw new InputException(
          "unsupported-element",
          "row "
              + (row + 1)
              + " of "
              + dcline.name()
              + " is a DC line in service, which Conifer"
              + " does not model; set its status to 0, and put a generator at each end",
          dcline.locate(row, Column.DC_STATUS));
    }
    if (dcline.rows() > 0) {
      note(Severity.INFO, "dropped", dcline.locate(), "DC lines out of service are left out");
    }
  }

  private void noteWhatIsDropped() {
    for (Map.Entry<String, Value> field : fields.entrySet()) {
      String label = field.getKey();
      if (!isEmpty(field.getValue())) {
        boolean descriptive = field.getValue() instanceof Value.Opaque || label.equals("areas");
        note(
            descriptive ? Severity.INFO : Severity.WARNING,
            "dropped",
            lines.locate(field.getValue().origin(), 0),
            prefix
                + label
                + " is not used"
                + (label.equals("bus_name") ? "; buses are named by their numbers" : ""));
      }
    }
    noteUnused(branch, "short-term and emergency ratings", Column.RATE_B, Column.RATE_C);
    noteUnused(gencost, "startup and shutdown costs", Column.STARTUP, Column.SHUTDOWN);
    noteUnused(
        gen,
        "ramp rates and participation factors",
        Column.RAMP_AGC,
        Column.RAMP_10,
        Column.RAMP_30,
        Column.RAMP_Q,
        Column.APF);
    for (int row = 1; row < bus.rows(); row++) {
      if (bus.get(row, Column.BUS_AREA) != bus.get(0, Column.BUS_AREA)
          || bus.get(row, Column.ZONE) != bus.get(0, Column.ZONE)) {
        note(
            Severity.INFO,
            "dropped",
            bus.locate(row, Column.BUS_AREA),
            "areas and zones are not used");
        break;
      }
    }
    if (branch.columns() > Column.ANGMAX.index + 1) {
      note(
          Severity.INFO,
          "dropped",
          branch.locate(),
          "the columns of " + branch.name() + " after ANGMAX are not used");
    }
  }

  private void noteUnused(Table table, String what, Column... columns) {
    int row = table.firstUsing(columns);
    if (row >= 0) {
      note(Severity.INFO, "dropped", table.locate(row, columns[0]), what + " are not used");
    }
  }

  private static boolean isEmpty(Value value) {
    return value instanceof Matrix matrix && matrix.size() == 0;
  }

  void note(Severity severity, String code, Location location, String message) {
    notes.add(new Diagnostic(severity, code, message, location));
  }

  private InputException error(String code, @Nullable Value value, String message) {
    return new InputException(code, message, lines.locate(value == null ? 0 : value.origin(), 0));
  }
}
