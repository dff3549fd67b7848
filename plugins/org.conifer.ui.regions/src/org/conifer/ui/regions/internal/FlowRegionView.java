package org.conifer.ui.regions.internal;

import java.util.List;
import java.util.Optional;
import org.conifer.model.internal.ElementId;
import org.conifer.ui.internal.ActiveSession;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.SessionListener;
import org.conifer.ui.internal.scene.SceneCanvas;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/**
 * Shows the flow region of the line last selected in the active feeder, or the injection region of
 * a three-bus feeder, and follows edits and solves.
 */
public final class FlowRegionView extends ViewPart {
  private @Nullable Page page;

  @Override
  public void createPartControl(Composite parent) {
    page = new Page(parent);
    page.refresh();
  }

  @Override
  public void setFocus() {
    if (page != null) {
      page.canvas.setFocus();
    }
  }

  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    return type == SceneCanvas.class && page != null
        ? type.cast(page.canvas)
        : super.getAdapter(type);
  }

  @Override
  public void dispose() {
    if (page != null) {
      page.active.dispose();
    }
    super.dispose();
  }

  private final class Page implements SessionListener {
    private final RegionChooser chooser;
    private final Label message;
    private final GridData messagePlace = new GridData(SWT.FILL, SWT.TOP, true, false);
    private final SceneCanvas canvas;
    private final ActiveSession active;
    private Optional<Subject> subject = Optional.empty();
    private Optional<ElementId> line = Optional.empty();

    Page(Composite parent) {
      GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
      chooser = new RegionChooser(parent, this::refresh);
      message = new Label(parent, SWT.WRAP);
      messagePlace.horizontalIndent = 8;
      messagePlace.verticalIndent = 3;
      message.setLayoutData(messagePlace);
      canvas = new SceneCanvas(parent);
      canvas.setLayoutData(new GridData(GridData.FILL_BOTH));
      active = new ActiveSession(getSite().getPage(), this);
    }

    @Override
    public void sessionChanged() {
      subject = Optional.empty();
      line = Optional.empty();
      refresh();
    }

    @Override
    public void snapshotChanged() {
      refresh();
    }

    @Override
    public void solutionChanged() {
      refresh();
    }

    @Override
    public void selectionChanged(Object origin) {
      refresh();
    }

    void refresh() {
      if (canvas.isDisposed()) {
        return;
      }
      Optional<FeederSession> session = active.session();
      line =
          session
              .flatMap(FeederSession::selection)
              .filter(id -> id.category() == ElementId.Category.BRANCH)
              .or(() -> line);
      Optional<Subject> current = session.flatMap(Subject::of);
      subject = current.or(() -> subject.map(Subject::withoutSolution));
      chooser.offer(subject.map(Subject::injectionBuses).orElse(List.of()));
      canvas.clear();
      if (session.isEmpty()) {
        say("Open a feeder to see the flow regions of its lines.");
      } else if (subject.isEmpty()) {
        say(session.get().latest().isEmpty() ? "" : "Mend the feeder's errors to see its regions.");
      } else {
        String hint = draw(subject.get(), session.get());
        say(current.isPresent() ? hint : "The text has errors; this is its last state without.");
      }
    }

    /** Draws what is chosen, and returns what the user should know of it. */
    private String draw(Subject shown, FeederSession session) {
      Optional<RegionChooser.Pair> pair = chooser.pair();
      if (pair.isPresent()) {
        canvas.setScene(shown.injectionRegion(pair.get().x(), pair.get().y()));
        return "";
      }
      Optional<Integer> selected = line.flatMap(id -> shown.branchNamed(id.name()));
      Optional<Integer> branch = selected.or(shown::tightestBranch);
      boolean open =
          selected.isEmpty()
              && line.flatMap(id -> session.latest().flatMap(text -> text.element(id))).isPresent();
      if (open) {
        return line.orElseThrow().name() + " is open, so it carries nothing.";
      }
      if (branch.isEmpty()) {
        return "This feeder has no closed line yet.";
      }
      canvas.setScene(shown.flowRegion(branch.get()));
      return selected.isPresent() || shown.network().branches().size() == 1
          ? ""
          : "Select a line. This one has the least margin.";
    }

    private void say(String text) {
      if (!text.equals(message.getText()) || text.isEmpty() != messagePlace.exclude) {
        message.setText(text.replace("&", "&&"));
        messagePlace.exclude = text.isEmpty();
        message.setVisible(!text.isEmpty());
        message.requestLayout();
      }
    }
  }
}
