package org.conifer.ui.diagram.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.conifer.diagram.internal.Colouring;
import org.conifer.diagram.internal.Notice;
import org.conifer.diagram.internal.OneLine;
import org.conifer.diagram.internal.Verdicts;
import org.conifer.diagram.internal.layout.Metrics;
import org.conifer.diagram.internal.scene.Ink;
import org.conifer.diagram.internal.scene.Point;
import org.conifer.dsl.internal.syntax.Kind;
import org.conifer.dsl.internal.syntax.Problem;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.SessionListener;
import org.conifer.ui.internal.Snapshot;
import org.conifer.ui.internal.Solution;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;

/** The inside of a diagram editor: canvas, palette and view bar, kept in step with one session. */
final class DiagramPane implements SessionListener {
  private static final int PAN_PIXELS = 60;

  private final FeederSession session;
  private final Composite control;
  private final Palette palette;
  private final DiagramCanvas canvas;
  private final Selection selection;
  private final Changes changes;
  private final Mouse mouse;
  private final Finder finder;
  private final DrawingJob job = new DrawingJob(this::show);
  private Colouring colouring = Colouring.VOLTAGE;
  private @Nullable Kind tool;
  private String refusal = "";

  /** {@code status} shows a line in the status bar. */
  DiagramPane(Composite parent, FeederSession session, Consumer<String> status) {
    this.session = session;
    control = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(control);
    palette = new Palette(control, this::choose);
    ViewBar bar = new ViewBar(control);
    canvas = new DiagramCanvas(control);
    canvas.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true));
    selection = new Selection(session, canvas::highlight);
    changes = new Changes(session, selection::set, this::refuse);
    finder = new Finder(bar.query(), canvas, selection, status);
    mouse = new Mouse(this, canvas, selection, changes);
    bar.addZoom(canvas);
    bar.addColouring(colouring, this::colourBy);
    canvas.addListener(SWT.KeyDown, this::key);
    control.addListener(SWT.Dispose, event -> disconnect());
    session.addListener(this);
    selection.followSession();
    refresh();
  }

  Composite control() {
    return control;
  }

  DiagramCanvas canvas() {
    return canvas;
  }

  Selection selection() {
    return selection;
  }

  Changes changes() {
    return changes;
  }

  /** Whether the picture shows the session's latest state. */
  boolean isSettled() {
    return session.isCurrent() && job.isIdle();
  }

  boolean isEditable() {
    return session.latest().filter(snapshot -> !snapshot.hasSyntaxErrors()).isPresent();
  }

  /** The kind of element that the mouse adds; empty while it selects. */
  Optional<Kind> tool() {
    return Optional.ofNullable(tool);
  }

  /** Takes up a tool, or none, and drops any gesture under way. */
  void choose(@Nullable Kind kind) {
    tool = kind == Kind.CONDUCTOR || !isEditable() ? null : kind;
    refusal = "";
    if (kind == Kind.CONDUCTOR) {
      changes.addConductor();
    }
    if (tool != null) {
      canvas.hold();
      canvas.forceFocus();
    }
    canvas.sketch(List.of());
    mouse.reset();
    tell();
  }

  void putToolDown() {
    tool = null;
    tell();
  }

  /** Opens a field for the name of the selected element. */
  void rename() {
    selection
        .only()
        .filter(id -> isEditable())
        .flatMap(id -> canvas.diagram().flatMap(diagram -> diagram.figure(id)))
        .ifPresent(
            figure -> {
              canvas.reveal(figure.id(), false);
              new NameField(canvas, figure, name -> changes.rename(figure.id(), name));
            });
  }

  void delete() {
    if (!selection.ids().isEmpty()) {
      canvas.hold();
      changes.delete(selection.ids());
    }
  }

  void find() {
    finder.start();
  }

  void forgetRefusal() {
    refuse("");
  }

  @Override
  public void snapshotChanged() {
    refusal = "";
    if (!isEditable()) {
      choose(null);
    }
    refresh();
  }

  @Override
  public void solutionChanged() {
    refresh();
  }

  @Override
  public void selectionChanged(Object origin) {
    if (!selection.equals(origin)) {
      selection.followSession();
      selection.only().ifPresent(id -> canvas.reveal(id, false));
    }
  }

  private void refuse(String why) {
    refusal = why;
    tell();
  }

  private void colourBy(Colouring chosen) {
    colouring = chosen;
    refresh();
  }

  /** A file that has been broken from the start is drawn as far as it could be read. */
  private void refresh() {
    session
        .lastGood()
        .or(session::latest)
        .ifPresent(
            snapshot ->
                job.draw(
                    new DrawingJob.Order(
                        snapshot.analysis(),
                        session.solution().map(Solution::results),
                        session.isStale(),
                        colouring)));
    tell();
  }

  private void show(OneLine diagram) {
    canvas.show(diagram);
    tell();
  }

  private void tell() {
    palette.show(tool, isEditable());
    Optional<Snapshot> broken = session.latest().filter(Snapshot::hasSyntaxErrors);
    if (broken.isPresent()) {
      canvas.say(brokenNotice(broken.get()), true);
    } else if (!refusal.isEmpty()) {
      canvas.say(new Notice(Ink.RED, "Nothing was changed.", List.of(refusal)), false);
    } else if (tool != null) {
      canvas.say(
          new Notice(
              Ink.BLUE,
              "New " + tool.keyword() + " (Esc cancels)",
              List.of(Palette.instruction(tool))),
          false);
    } else if (session.isSolving() && canvas.diagram().isPresent()) {
      canvas.say(
          new Notice(Ink.BLUE, "Solving…", List.of("Stop keeps the best point found so far.")),
          false);
    } else {
      canvas.diagram().ifPresent(diagram -> canvas.say(Verdicts.of(diagram), false));
    }
  }

  private Notice brokenNotice(Snapshot snapshot) {
    String where =
        snapshot.errors().stream()
            .filter(error -> Problem.isSyntax(error.code()))
            .findFirst()
            .map(error -> " in line " + error.location().line())
            .orElse("");
    String picture =
        session.lastGood().isPresent()
            ? "This is the last good picture"
            : "This is what could be read";
    return new Notice(
        Ink.ORANGE,
        "The text has a syntax error" + where + ".",
        List.of(picture + "; mend the text to edit it."));
  }

  private void key(Event event) {
    int dx = event.keyCode == SWT.ARROW_LEFT ? -1 : event.keyCode == SWT.ARROW_RIGHT ? 1 : 0;
    int dy = event.keyCode == SWT.ARROW_UP ? -1 : event.keyCode == SWT.ARROW_DOWN ? 1 : 0;
    if (event.keyCode == SWT.ESC) {
      choose(null);
    } else if (event.keyCode == SWT.BS) {
      delete();
    } else if ((dx != 0 || dy != 0) && (event.stateMask & SWT.SHIFT) == 0) {
      canvas.pan(-dx * PAN_PIXELS, -dy * PAN_PIXELS);
    } else if ((dx != 0 || dy != 0) && isSettled()) {
      canvas.hold();
      Point step = new Point(dx, dy).times(Metrics.GRID);
      canvas.diagram().ifPresent(diagram -> changes.move(diagram, selection.buses(), step));
    }
  }

  private void disconnect() {
    session.removeListener(this);
    job.stop();
  }
}
