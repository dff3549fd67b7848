package org.conifer.sirius.ui.internal;

import java.util.List;
import java.util.Optional;
import org.conifer.diagram.internal.Verdicts;
import org.conifer.dsl.internal.edit.TextEdit;
import org.conifer.sirius.internal.FeederResource;
import org.conifer.sirius.internal.Host;
import org.conifer.sirius.internal.Obstacles;
import org.conifer.sirius.ui.internal.drawing.DevicesFollow;
import org.conifer.sirius.ui.internal.drawing.NewViews;
import org.conifer.ui.internal.Editors;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.Problems;
import org.conifer.ui.internal.SessionListener;
import org.conifer.ui.internal.Snapshot;
import org.conifer.ui.internal.UiThread;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.transaction.RecordingCommand;
import org.eclipse.emf.transaction.TransactionalEditingDomain;
import org.eclipse.sirius.business.api.dialect.DialectManager;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.jspecify.annotations.Nullable;

/**
 * Ties a feeder in a Sirius session to the one document that all of Conifer's editors share.
 *
 * <p>When a gesture, an undo or a redo changes the resource's text, the document gets the same
 * change, provided that it still holds the text from before. When the document changes, the
 * resource follows, provided that the text has no {@link Obstacles}. So a broken text neither
 * reaches Sirius nor is touched by it.
 */
public final class TextLink implements Host {
  private final Session sirius;
  private final FeederResource resource;
  private final DiagramEditors editors;
  private final Events events = new Events();

  private @Nullable FeederSession text;

  /** The resource's text before its latest change. */
  private String shown;

  private volatile Optional<Solved> solved = Optional.empty();
  private volatile boolean saveWanted;
  private Optional<String> lastRefusal = Optional.empty();

  private TextLink(Session sirius, FeederResource resource) {
    this.sirius = sirius;
    this.resource = resource;
    editors = new DiagramEditors(sirius, resource);
    shown = resource.text();
  }

  /** Links those feeders of a session that are not linked yet. Any thread may call it. */
  static void attach(Session sirius) {
    for (Resource each : List.copyOf(sirius.getSemanticResources())) {
      if (each instanceof FeederResource resource
          && resource.getURI().isPlatformResource()
          && of(resource).isEmpty()) {
        TextLink link = new TextLink(sirius, resource);
        resource.setHost(link);
        FilePolicies.install(sirius, resource, link::saveSoon);
        ModelWatcher.install(sirius, resource, link::pushToDocument);
        NewViews.install(sirius, resource);
        DevicesFollow.install(sirius, resource);
        UiThread.later(link::connect);
      }
    }
  }

  public static Optional<TextLink> of(FeederResource resource) {
    return resource.host() instanceof TextLink link ? Optional.of(link) : Optional.empty();
  }

  Optional<FeederSession> text() {
    return Optional.ofNullable(text);
  }

  /** Why the latest gesture that was refused changed nothing. */
  public Optional<String> lastRefusal() {
    return lastRefusal;
  }

  /** Starts to follow the document, unless it does already. */
  void connect() {
    if (text != null || !sirius.isOpen()) {
      return;
    }
    try {
      text = FeederSession.connect(new FileEditorInput(file()));
    } catch (CoreException e) {
      Problems.show(file().getName() + " could not be opened.", e);
      closeDiagram();
      return;
    }
    text.addListener(events);
    PlatformUI.getWorkbench().addWorkbenchListener(events);
    sirius.addListener(events);
    editors.connect(text, this::closeDiagram);
    text.now();
    if (!resource.hasText() && editors.isAnyOpen()) {
      // Sirius has already dropped its shapes. The .aird file still has them.
      closeDiagram();
      showText(new FileEditorInput(file()));
    } else {
      follow();
    }
  }

  private void disconnect() {
    saveIfWanted();
    if (text != null) {
      editors.disconnect();
      PlatformUI.getWorkbench().removeWorkbenchListener(events);
      text.removeListener(events);
      text.release();
      text = null;
    }
  }

  private void closeDiagram() {
    saveIfWanted();
    if (sirius.isOpen()) {
      editors.closeAll();
      sirius.close(new NullProgressMonitor());
    }
    disconnect();
  }

  private IFile file() {
    IPath path = IPath.fromPortableString(resource.getURI().toPlatformString(true));
    return ResourcesPlugin.getWorkspace().getRoot().getFile(path);
  }

  @Override
  public Optional<String> obstacle() {
    if (text == null) {
      return Host.NONE.obstacle();
    }
    if (text.file().isReadOnly()) {
      return Optional.of("the file is read-only");
    }
    if (text.document().get().equals(resource.text())) {
      return Optional.empty();
    }
    return textError().or(() -> Optional.of("the text has just changed; try again"));
  }

  private Optional<String> textError() {
    return text().flatMap(FeederSession::latest).flatMap(latest -> Obstacles.in(latest.file()));
  }

  @Override
  public void refused(String reason) {
    lastRefusal = Optional.of(reason);
    UiThread.later(() -> editors.complain("Nothing was changed. " + Verdicts.sentence(reason)));
  }

  @Override
  public Optional<Solved> solved() {
    return solved;
  }

  private void pushToDocument() {
    String before = shown;
    shown = resource.text();
    if (text != null && text.document().get().equals(before)) {
      text.apply(text.now(), TextEdit.between(before, shown));
    }
    UiThread.later(this::follow);
  }

  /** Brings the diagram up to date with the document and the results. */
  private void follow() {
    if (text == null || !sirius.isOpen() || !text.isCurrent()) {
      return;
    }
    Snapshot snapshot = text.now();
    Optional<String> error = textError();
    Optional<Solved> results =
        text.solution().map(found -> new Solved(found.snapshot().text(), found.results()));
    boolean newText = error.isEmpty() && !snapshot.text().equals(resource.text());
    boolean newResults = !results.equals(solved);
    solved = results;
    if (newText) {
      change("Edit Text", () -> resource.show(snapshot.file()));
    } else if (newResults) {
      change("Show Results", () -> {});
    }
    editors.showError(error);
  }

  private void change(String label, Runnable change) {
    TransactionalEditingDomain domain = sirius.getTransactionalEditingDomain();
    domain
        .getCommandStack()
        .execute(
            new RecordingCommand(domain, label) {
              @Override
              protected void doExecute() {
                change.run();
                for (var editor : editors.all()) {
                  DialectManager.INSTANCE.refresh(
                      editor.getRepresentation(), new NullProgressMonitor());
                }
              }
            });
  }

  /** Sirius saves in a job, and also of its own accord when it has no editor open. */
  private void saveSoon() {
    if (editors.isAnyOpen()) {
      saveWanted = true;
      UiThread.later(this::saveIfWanted);
    }
  }

  /** Saves the document if the diagram shows it. If not, its editor is left to do that. */
  private void saveIfWanted() {
    boolean wanted = saveWanted;
    saveWanted = false;
    if (!wanted || text == null || !text.isDirty()) {
      return;
    }
    try {
      if (Obstacles.in(text.now().file()).isEmpty()) {
        text.save(new NullProgressMonitor());
        return;
      }
    } catch (CoreException e) {
      Problems.show(file().getName() + " could not be saved.", e);
    }
    showText(text.input());
  }

  private static void showText(IEditorInput input) {
    Optional<IWorkbenchPage> page = Opener.activePage();
    try {
      if (page.isPresent()) {
        Editors.showText(page.get(), input);
      }
    } catch (CoreException e) {
      Problems.show("The text could not be opened.", e);
    }
  }

  private final class Events
      implements SessionListener,
          IWorkbenchListener,
          org.eclipse.sirius.business.api.session.SessionListener {
    @Override
    public void snapshotChanged() {
      UiThread.later(TextLink.this::follow);
    }

    @Override
    public void solutionChanged() {
      UiThread.later(TextLink.this::follow);
    }

    @Override
    public void selectionChanged(Object origin) {
      editors.followSelection(origin);
    }

    /** The .aird file names the old place, so the diagram ends; unsaved text lives on. */
    @Override
    public void fileMoved(IEditorInput newInput) {
      if (text != null && text.isDirty()) {
        showText(newInput);
      }
      UiThread.later(TextLink.this::closeDiagram);
    }

    @Override
    public void fileDeleted() {
      UiThread.later(TextLink.this::closeDiagram);
    }

    @Override
    public void notify(int event) {
      if (event == CLOSED) {
        UiThread.later(TextLink.this::disconnect);
      }
    }

    @Override
    public boolean preShutdown(IWorkbench workbench, boolean forced) {
      return true;
    }

    @Override
    public void postShutdown(IWorkbench workbench) {
      saveIfWanted();
    }
  }
}
