package org.conifer.ui.diagram.internal;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** This bundle's icons. */
final class Pictures {
  private static final String BUNDLE = "org.conifer.ui.diagram";

  private Pictures() {}

  /** Shared: do not dispose of it. */
  static Image image(String name) {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = BUNDLE + "." + name;
    if (registry.getDescriptor(key) == null) {
      registry.put(
          key,
          ResourceLocator.imageDescriptorFromBundle(BUNDLE, "icons/" + name + ".svg")
              .orElseGet(ImageDescriptor::getMissingImageDescriptor));
    }
    return registry.get(key);
  }
}
