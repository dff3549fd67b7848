package org.conifer.dsl.internal.xtext;

import com.google.inject.Inject;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.internal.ElementId;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.jspecify.annotations.Nullable;

/**
 * Addresses an element as {@code bus:Mill}, so that a link from another resource survives when
 * elements are inserted before it.
 */
public final class NameFragments implements IFragmentProvider {
  private final IResourceScopeCache cache;

  @Inject
  public NameFragments(IResourceScopeCache cache) {
    this.cache = cache;
  }

  @Override
  public String getFragment(EObject object, Fallback fallback) {
    if (object instanceof Element element) {
      String fragment = fragment(element);
      if (element.equals(index(element.eResource()).get(fragment))) {
        return fragment;
      }
    }
    return fallback.getFragment(object);
  }

  @Override
  public @Nullable EObject getEObject(Resource resource, String fragment, Fallback fallback) {
    return fragment.startsWith("/") ? fallback.getEObject(fragment) : index(resource).get(fragment);
  }

  private Map<String, Element> index(Resource resource) {
    return cache.get(NameFragments.class, resource, () -> newIndex(resource));
  }

  private static Map<String, Element> newIndex(Resource resource) {
    Map<String, Element> index = new HashMap<>();
    for (EObject root : resource.getContents()) {
      if (root instanceof Feeder feeder) {
        feeder.getElements().forEach(element -> index.putIfAbsent(fragment(element), element));
      }
    }
    return index;
  }

  private static String fragment(Element element) {
    ElementId id = ElementId.of(element);
    return id.category().name().toLowerCase(Locale.ROOT)
        + ":"
        + URI.encodeSegment(id.name(), false);
  }
}
