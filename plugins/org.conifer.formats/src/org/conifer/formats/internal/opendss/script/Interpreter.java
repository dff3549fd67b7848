package org.conifer.formats.internal.opendss.script;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.conifer.formats.internal.imports.Note;
import org.conifer.formats.internal.imports.Notes;
import org.conifer.formats.internal.opendss.circuit.Circuit;
import org.conifer.formats.internal.opendss.syntax.Statement;
import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.formats.internal.opendss.syntax.Vocabulary;
import org.conifer.model.InputException;
import org.conifer.model.Location;
import org.conifer.model.internal.io.InputLimits;

/** Runs a script line by line, through the files that it redirects to. */
public final class Interpreter {
  private static final Vocabulary COMMANDS =
      new Vocabulary(
          """
          new edit more m ~ select save show solve enable disable plot reset compile set dump open
          close redirect help quit ? next panel sample clear about calcvoltagebases setkvbase buildy
          get init export fileedit voltages currents powers seqvoltages seqcurrents seqpowers losses
          phaselosses cktlosses allocateloads formedit totals capacity classes userclasses zsc zsc10
          zscrefresh ysc puvoltages varvalues varnames buscoords makebuslist makeposseq reduce
          interpolate alignfile top rotate vdiff summary distribute di_plot comparecases
          yearlycurves cd visualize closedi doscmd estimate reconductor _initsnap _solvenocontrol
          _samplecontrols _docontrolactions _showcontrolqueue _solvedirect _solvepflow addbusmarker
          uuids setloadandgenkv cvrtloadshapes nodediff rephase setbusxy updatestorage obfuscate
          latlongcoords batchedit pstcalc variable reprocessbuses clearbusmarkers relcalc var
          cleanup finishtimestep nodelist connect disconnect remove calcincmatrix calcincmatrix_o
          refine_buslevels calclaplacian exportoverloads exportvviolations zsc012 allpceatbus
          allpdeatbus totalpowers giscoords clearall comhelp newactor wait solveall
          aggregateprofiles tear_circuit abort clone guids gis fncspublish helicspublish addmarker
          exit
          """);

  private static final Note PASSED_OVER =
      Note.info("dss-passed-over", "commands that do not define the circuit were passed over");
  private static final Note NOT_ALLOCATED =
      Note.warning(
          "dss-not-allocated",
          "loads keep the sizes written, and are not scaled to meter readings; to have them scaled,"
              + " run the script in OpenDSS and import what 'Save Circuit' writes");
  private static final Note NOT_REDUCED =
      Note.warning("dss-not-reduced", "the circuit is imported whole, as it was before reduction");
  private static final Note OPEN_COMMENT =
      Note.warning(
          "dss-open-comment",
          "this comment is never closed, so the rest of the file is ignored; close it with */");
  private static final Note MOVED_FILE =
      Note.warning(
          "dss-moved-file", "a full path does not exist here, so a file near the script was read");

  private final ScriptFiles files;
  private final Set<Path> running = new HashSet<>();
  private final Map<String, String> variables = new HashMap<>();
  private final ObjectCommands objects;
  private final Options options;

  private Interpreter(Path script) {
    files = new ScriptFiles(script);
    objects = new ObjectCommands(new ShapeFiles(files));
    options = new Options(objects, files);
  }

  /** The last circuit that a script defines, as it stands when the script ends. */
  public static Circuit run(Path script) throws InputException {
    Interpreter interpreter = new Interpreter(script);
    Location start = Location.at(script.toString(), 1, 1);
    interpreter.runFile(script, start);
    return interpreter.objects.lastCircuit(start);
  }

  private void runFile(Path path, Location namedAt) throws InputException {
    Path identity = ScriptFiles.identity(path);
    if (!running.add(identity)) {
      throw new InputException(
          "redirect-cycle",
          "this Redirect makes a cycle: "
              + Notes.quote(String.valueOf(path.getFileName()))
              + " is already being read; remove the line",
          namedAt);
    }
    InputLimits.checkNesting(running.size() - 1, namedAt);
    files.enter(ScriptFiles.folderOf(path));
    BlockComments lines =
        new BlockComments((line, start) -> execute(Statement.split(line, start, variables)));
    files.forEachLine(path, namedAt, lines);
    Location unclosed = lines.unclosed();
    if (unclosed != null) {
      notes().add(OPEN_COMMENT, unclosed);
    }
    running.remove(identity);
  }

  private void execute(List<Value> values) throws InputException {
    if (values.isEmpty()) {
      return;
    }
    Value first = values.get(0);
    if (!first.name().isEmpty()) {
      objects.assign(values);
      return;
    }
    List<Value> rest = values.subList(1, values.size());
    String command = COMMANDS.expand(first.text());
    switch (command) {
      case "new" -> objects.create(argument(first, rest), tail(rest));
      case "edit" -> objects.edit(argument(first, rest), tail(rest));
      case "more", "m", "~" -> objects.more(first, rest);
      case "select" -> objects.edit(argument(first, rest), List.of());
      case "batchedit" -> objects.batchEdit(argument(first, rest), tail(rest));
      case "enable", "disable" -> objects.enable(argument(first, rest), command.equals("enable"));
      case "open", "close" -> objects.open(argument(first, rest), tail(rest), command);
      case "clear", "clearall" -> objects.clear();
      case "redirect", "compile" -> redirect(argument(first, rest), command.equals("compile"));
      case "set", "solve" -> options.set(rest);
      case "cd" -> options.changeFolder(argument(first, rest));
      case "var" -> rest.forEach(this::define);
      case "buscoords", "latlongcoords" ->
          BusCommands.readCoordinates(
              objects.circuit(), files, argument(first, rest), command.equals("latlongcoords"));
      case "setbusxy" -> BusCommands.setCoordinates(objects.circuit(), first, rest);
      case "setkvbase" -> BusCommands.setBase(objects.circuit(), first, rest);
      default -> passOver(command, first);
    }
  }

  private void passOver(String command, Value written) throws InputException {
    switch (command) {
      case "" ->
          throw new InputException(
              "dss-unknown-command",
              Notes.quote(written.text())
                  + " is no OpenDSS command; correct it, or start the line with ~ to continue the"
                  + " one before, or with ! for a comment",
              written.location());
      case "remove", "reconductor" ->
          throw new InputException(
              "dss-unsupported",
              Notes.quote(written.text())
                  + " changes the circuit and is not supported; run the script in OpenDSS and"
                  + " import what 'Save Circuit' writes",
              written.location());
      case "allocateloads", "estimate" -> notes().add(NOT_ALLOCATED, written.location());
      case "reduce", "makeposseq" -> notes().add(NOT_REDUCED, written.location());
      case "calcvoltagebases", "makebuslist" -> {}
      default -> notes().add(PASSED_OVER, command, written.location());
    }
  }

  private void define(Value variable) {
    if (variable.name().startsWith("@")) {
      variables.put(variable.name().toLowerCase(Locale.ROOT), variable.text());
    }
  }

  /** Compile differs from Redirect in that the file's folder stays the present one. */
  private void redirect(Value name, boolean compile) throws InputException {
    Path path =
        files
            .findFile(name.text())
            .or(() -> files.findFile(name.text() + ".dss"))
            .orElseThrow(() -> missing(name));
    Path before = files.folder();
    runFile(path, name.location());
    if (ScriptFiles.isFullPath(name.text()) && !isAsNamed(path, name.text())) {
      notes().add(MOVED_FILE, path.toString(), name.location());
    }
    files.enter(compile ? ScriptFiles.folderOf(path) : before);
  }

  private static boolean isAsNamed(Path path, String name) {
    return path.toString().replace('\\', '/').equalsIgnoreCase(name.replace('\\', '/'));
  }

  private InputException missing(Value name) {
    return new InputException(
        "dss-missing-file",
        "there is no file "
            + Notes.quote(name.text())
            + " in "
            + files.folder().toAbsolutePath()
            + "; correct the name, and put it in quotes if it has spaces",
        name.location());
  }

  private static Value argument(Value command, List<Value> rest) throws InputException {
    if (rest.isEmpty() || rest.get(0).text().isBlank()) {
      throw command.invalid("needs a name after it; add one");
    }
    return rest.get(0);
  }

  private static List<Value> tail(List<Value> values) {
    return values.subList(1, values.size());
  }

  private Notes notes() {
    return objects.circuit().notes();
  }
}
