package org.conifer.ui.internal.results;

import java.util.Optional;
import org.conifer.diagram.internal.VoltageProfile;
import org.conifer.model.internal.ElementId;
import org.conifer.report.internal.Results;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.Solution;
import org.conifer.ui.internal.scene.SceneCanvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** The voltage along the feeder, with the selected bus marked. */
final class ProfilePage implements Page {
  private final SceneCanvas canvas;
  private Optional<Results> results = Optional.empty();

  ProfilePage(Composite parent) {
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
                (width, height) ->
                    VoltageProfile.scene(shown, Optional.ofNullable(element), width, height)),
        canvas::clear);
    return false;
  }
}
