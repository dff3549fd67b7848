package org.conifer.sirius.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.conifer.dsl.FeederText;
import org.conifer.dsl.internal.edit.EditException;
import org.conifer.dsl.internal.edit.FeederEdits;
import org.conifer.dsl.internal.edit.TextEdit;
import org.conifer.dsl.internal.syntax.ParsedText;
import org.conifer.model.FeederFile;
import org.conifer.model.InputException;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.FeederFactory;
import org.conifer.model.internal.ElementId;
import org.conifer.model.internal.io.TextFiles;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.jspecify.annotations.Nullable;

/**
 * A .feeder file as Sirius sees it: a model that follows a text.
 *
 * <p>The model is never serialized. A gesture edits the text, exactly as in the workbench's own
 * diagram, and the model is then brought into line. The text is kept in a second root object, so
 * that the transaction which undoes a change of the model undoes that of the text too. Putting the
 * text in the file is the {@link Host}'s job: this class never writes there.
 */
public final class FeederResource extends ResourceImpl {
  /** Makes the resource of a .feeder file. */
  public static final class Factory implements Resource.Factory {
    @Override
    public Resource createResource(URI uri) {
      return new FeederResource(uri);
    }
  }

  /** Something that a user does in a diagram. */
  @FunctionalInterface
  public interface Gesture {
    List<TextEdit> on(FeederEdits text) throws EditException;
  }

  private final Feeder feeder = FeederFactory.eINSTANCE.createFeeder();
  private final EAnnotation textHolder = EcoreFactory.eINSTANCE.createEAnnotation();
  private Host host = Host.NONE;

  // Derived from the text when first wanted.
  private @Nullable FeederEdits edits;
  private @Nullable Map<ElementId, Element> elements;
  private @Nullable Looks looks;

  public FeederResource(URI uri) {
    super(uri);
    textHolder
        .eAdapters()
        .add(
            new AdapterImpl() {
              @Override
              public void notifyChanged(Notification change) {
                edits = null;
                elements = null;
                looks = null;
              }
            });
  }

  /** The resource that holds an object; empty once the object has been deleted. */
  public static Optional<FeederResource> of(@Nullable EObject object) {
    return object != null && object.eResource() instanceof FeederResource resource
        ? Optional.of(resource)
        : Optional.empty();
  }

  public void setHost(Host host) {
    this.host = host;
  }

  public Host host() {
    return host;
  }

  public Feeder feeder() {
    return feeder;
  }

  /** False, and the model is empty, if the file had {@link Obstacles} when it was loaded. */
  public boolean hasText() {
    return textHolder.getSource() != null;
  }

  /** The text that the model stands for. */
  public String text() {
    return Objects.requireNonNullElse(textHolder.getSource(), "");
  }

  /** Whether a notification says that {@link #text} changed. */
  public boolean isTextChange(Notification change) {
    return textHolder.equals(change.getNotifier());
  }

  /** Brings the model into line with a text that has no {@link Obstacles}. */
  public void show(FeederFile file) {
    ModelMerge.merge(file.feeder(), feeder);
    textHolder.setSource(ParsedText.of(file).text());
    edits = FeederEdits.of(file);
  }

  /** Carries out a gesture and returns true, or changes nothing and tells the host why. */
  public boolean edit(Gesture gesture) {
    Optional<String> obstacle = host.obstacle();
    if (obstacle.isEmpty()) {
      try {
        String changed = TextEdit.apply(text(), gesture.on(edits()));
        FeederFile file = FeederText.parse(changed, name());
        obstacle = Obstacles.in(file);
        if (obstacle.isEmpty() && !changed.equals(text())) {
          show(file);
        }
      } catch (EditException e) {
        obstacle = Optional.of(String.valueOf(e.getMessage()));
      }
    }
    obstacle.ifPresent(host::refused);
    return obstacle.isEmpty();
  }

  public FeederEdits edits() {
    if (edits == null) {
      edits = FeederEdits.of(text());
    }
    return edits;
  }

  public Optional<Element> element(ElementId id) {
    if (elements == null) {
      Map<ElementId, Element> index = new HashMap<>();
      feeder.getElements().forEach(element -> index.put(ElementId.of(element), element));
      elements = index;
    }
    return Optional.ofNullable(elements.get(id));
  }

  /** The labels and colours for the text and the host's results as they stand. */
  public Looks looks() {
    Optional<Host.Solved> solved = host.solved();
    if (looks == null || !looks.isOf(solved)) {
      looks = new Looks(feeder, text(), solved);
    }
    return looks;
  }

  /** An .aird file refers to an element as in {@code bus/Mill}, which outlasts other edits. */
  @Override
  public String getURIFragment(EObject object) {
    if (!(object instanceof Element element)) {
      return super.getURIFragment(object);
    }
    ElementId id = ElementId.of(element);
    return word(id.category()) + "/" + URLEncoder.encode(id.name(), UTF_8);
  }

  @Override
  public @Nullable EObject getEObject(String fragment) {
    for (ElementId.Category category : ElementId.Category.values()) {
      String prefix = word(category) + "/";
      if (fragment.startsWith(prefix)) {
        String name = URLDecoder.decode(fragment.substring(prefix.length()), UTF_8);
        return element(new ElementId(category, name)).orElse(null);
      }
    }
    return super.getEObject(fragment);
  }

  private static String word(ElementId.Category category) {
    return category.name().toLowerCase(Locale.ROOT);
  }

  @Override
  protected void doLoad(InputStream in, @Nullable Map<?, ?> options) throws IOException {
    try {
      FeederFile file = FeederText.parse(TextFiles.decode(in.readAllBytes(), name()), name());
      if (Obstacles.in(file).isEmpty()) {
        show(file);
      }
    } catch (InputException e) {
      throw new IOException(e.getMessage(), e);
    }
    getContents().addAll(List.of(feeder, textHolder));
  }

  /** Leaves the file alone, whatever Sirius believes about it. */
  @Override
  public void save(@Nullable Map<?, ?> options) {}

  @Override
  protected void doSave(OutputStream out, @Nullable Map<?, ?> options) throws IOException {
    out.write(text().getBytes(UTF_8));
  }

  private String name() {
    return URI.decode(getURI().lastSegment());
  }
}
