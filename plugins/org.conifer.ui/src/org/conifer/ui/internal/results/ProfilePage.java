package org.conifer.ui.internal.results;

import java.util.Optional;
import org.conifer.diagram.internal.scene.Scene;
import org.conifer.model.internal.ElementId;
import org.conifer.report.internal.Results;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.Solution;
import org.conifer.ui.internal.scene.SceneCanvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** A plot of a solve's figures along the feeder. */
final class ProfilePage implements Page {
  /** Draws results at a size, and may mark the selected element. */
  interface Plot {
    Scene scene(Results results, Optional<ElementId> selected, double width, double height);
  }

  private final SceneCanvas canvas;
  private final Plot plot;
  private Optional<Results> results = Optional.empty();

  ProfilePage(Composite parent, Plot plot) {
    this.plot = plot;
    canvas = new SceneCanvas(parent);
  }

  @Override
  public Control control() {
    return canvas;
  }

  @Override
  public void show(@Nullable FeederSession session) {
    results =
        Optional.ofNullable(session)
            .flatMap(FeederSession::solution)
            .map(Solution::results)
            .filter(Results::hasPoint);
  }

  @Override
  public boolean select(@Nullable ElementId element) {
    results.ifPresentOrElse(
        shown ->
            canvas.setScene(
                (width, height) -> plot.scene(shown, Optional.ofNullable(element), width, height)),
        canvas::clear);
    return false;
  }
}
