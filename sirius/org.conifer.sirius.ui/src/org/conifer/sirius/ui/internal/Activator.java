package org.conifer.sirius.ui.internal;

import java.util.Set;
import org.eclipse.core.runtime.Plugin;
import org.eclipse.sirius.business.api.componentization.ViewpointRegistry;
import org.eclipse.sirius.viewpoint.description.Viewpoint;
import org.osgi.framework.BundleContext;

/** Registers the viewpoint with Sirius. */
public final class Activator extends Plugin {
  private Set<Viewpoint> viewpoints = Set.of();

  @Override
  public void start(BundleContext context) throws Exception {
    super.start(context);
    viewpoints =
        ViewpointRegistry.getInstance()
            .registerFromPlugin("org.conifer.sirius/description/feeder.odesign");
  }

  @Override
  public void stop(BundleContext context) throws Exception {
    viewpoints.forEach(ViewpointRegistry.getInstance()::disposeFromPlugin);
    super.stop(context);
  }
}
