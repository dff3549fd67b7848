package org.conifer.sirius.ui.internal;

import java.util.Optional;
import java.util.stream.Stream;
import org.conifer.diagram.internal.Verdicts;
import org.conifer.sirius.internal.FeederResource;
import org.conifer.sirius.internal.Obstacles;
import org.conifer.sirius.ui.internal.drawing.Views;
import org.conifer.ui.internal.EditorStacks;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.Problems;
import org.conifer.ui.internal.UiThread;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.transaction.RecordingCommand;
import org.eclipse.emf.transaction.TransactionalEditingDomain;
import org.eclipse.sirius.business.api.componentization.ViewpointRegistry;
import org.eclipse.sirius.business.api.dialect.DialectManager;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.business.api.session.SessionManager;
import org.eclipse.sirius.business.api.session.ViewpointSelector;
import org.eclipse.sirius.tools.api.command.semantic.AddSemanticResourceCommand;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.sirius.ui.business.api.session.EditingSessionEvent;
import org.eclipse.sirius.ui.business.api.session.IEditingSession;
import org.eclipse.sirius.ui.business.api.session.SessionUIManager;
import org.eclipse.sirius.viewpoint.DRepresentation;
import org.eclipse.sirius.viewpoint.description.Viewpoint;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;

/** Opens a feeder's Sirius diagram, first making it and its .aird file if need be. */
public final class Opener {
  private static final URI VIEWPOINT = URI.createURI("viewpoint:/org.conifer.sirius/feeder");

  /** Sirius refreshes every shape after each edit, which beyond this takes too long. */
  private static final int MOST_ELEMENTS = 3000;

  private final IProgressMonitor monitor = new NullProgressMonitor();
  private final IFile file;

  private Opener(IFile file) {
    this.file = file;
  }

  /** The file that holds the positions and looks of a feeder's diagram. */
  public static IFile airdOf(IFile feeder) {
    return feeder
        .getWorkspace()
        .getRoot()
        .getFile(feeder.getFullPath().removeFileExtension().addFileExtension("aird"));
  }

  /**
   * Opens the editor.
   *
   * @throws CoreException with a message for the user, if the text cannot be shown
   */
  public static DialectEditor open(IFile file) throws CoreException {
    FeederSession text = FeederSession.connect(new FileEditorInput(file));
    try {
      Optional<String> obstacle = Obstacles.in(text.now().file());
      int size = text.now().feeder().getElements().size();
      if (size > MOST_ELEMENTS) {
        throw refusal(
            "it has %d elements, and Sirius takes %d; open it with the Feeder Diagram editor"
                .formatted(size, MOST_ELEMENTS));
      }
      if (Stream.of(file.getFullPath(), file.getLocation(), airdOf(file).getLocation())
          .map(String::valueOf)
          .anyMatch(path -> path.contains("%") || path.contains("#"))) {
        throw refusal("Sirius cannot read a path that holds % or #; rename the file or its folder");
      }
      if (obstacle.isPresent()) {
        throw refusal(obstacle.get());
      }
      return new Opener(file).open();
    } finally {
      text.release();
    }
  }

  /** As {@link #open(IFile)}, but tells the user what went wrong. */
  static void openOrExplain(IFile file) {
    BusyIndicator.showWhile(
        PlatformUI.getWorkbench().getDisplay(),
        () -> {
          try {
            open(file);
          } catch (CoreException e) {
            Problems.show("The Sirius diagram of " + file.getName() + " cannot be opened.", e);
          }
        });
  }

  static Optional<IWorkbenchPage> activePage() {
    return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .map(IWorkbenchWindow::getActivePage);
  }

  private static CoreException refusal(String reason) {
    return new CoreException(Status.error(Verdicts.sentence(reason)));
  }

  private DialectEditor open() throws CoreException {
    Session session = openSession();
    try {
      return openIn(session);
    } catch (RuntimeException e) {
      throw new CoreException(Status.error("Sirius failed: " + e, e));
    } finally {
      IEditingSession editing = SessionUIManager.INSTANCE.getUISession(session);
      if (editing == null || editing.getEditors().isEmpty()) {
        session.close(monitor);
      }
    }
  }

  private DialectEditor openIn(Session session) throws CoreException {
    IEditingSession editing = SessionUIManager.INSTANCE.getOrCreateUISession(session);
    editing.open();
    // Until its editor is up, Sirius must not save of its own accord.
    editing.notify(EditingSessionEvent.REPRESENTATION_ABOUT_TO_BE_CREATED_BEFORE_OPENING);
    try {
      FeederResource resource = resourceIn(session);
      TextLink.attach(session);
      TextLink link = TextLink.of(resource).orElseThrow();
      link.connect();
      if (diagramOf(resource, session).isEmpty()) {
        createDiagram(resource, session);
        session.save(monitor);
      }
      DRepresentation diagram = diagramOf(resource, session).orElseThrow();
      boolean isNew = editing.getEditor(diagram) == null;
      IEditorPart editor = DialectUIManager.INSTANCE.openEditor(session, diagram, monitor);
      if (!(editor instanceof DialectEditor opened)) {
        throw refusal("Sirius could not show " + airdOf(file).getName());
      }
      if (isNew) {
        EditorStacks.place(opened);
        UiThread.later(() -> Views.scrollToHeading(opened));
      }
      return opened;
    } finally {
      editing.notify(EditingSessionEvent.REPRESENTATION_CREATED_BEFORE_OPENING);
    }
  }

  private Session openSession() throws CoreException {
    IFile aird = airdOf(file);
    aird.refreshLocal(0, monitor);
    try {
      Session session = SessionManager.INSTANCE.getSession(uriOf(aird), monitor);
      if (session != null) {
        if (!session.isOpen()) {
          session.open(monitor);
        }
        return session;
      }
    } catch (RuntimeException e) {
      throw new CoreException(Status.error(unreadable(aird), e));
    }
    throw new CoreException(Status.error(unreadable(aird)));
  }

  private static String unreadable(IFile aird) {
    return aird.getName()
        + " cannot be read or made. If it is damaged, move it away and try again.";
  }

  private FeederResource resourceIn(Session session) throws CoreException {
    URI uri = uriOf(file);
    TransactionalEditingDomain domain = session.getTransactionalEditingDomain();
    if (session.getSemanticResources().stream().noneMatch(r -> r.getURI().equals(uri))) {
      domain.getCommandStack().execute(new AddSemanticResourceCommand(session, uri, monitor));
    }
    if (domain.getResourceSet().getResource(uri, false) instanceof FeederResource resource) {
      return resource;
    }
    throw refusal("Sirius takes only files whose names end in .feeder, in small letters");
  }

  private static Optional<DRepresentation> diagramOf(FeederResource resource, Session session) {
    return DialectManager.INSTANCE.getRepresentations(resource.feeder(), session).stream()
        .findFirst();
  }

  private void createDiagram(FeederResource resource, Session session) {
    TransactionalEditingDomain domain = session.getTransactionalEditingDomain();
    Viewpoint registered = ViewpointRegistry.getInstance().getViewpoint(VIEWPOINT);
    domain
        .getCommandStack()
        .execute(
            new RecordingCommand(domain) {
              @Override
              protected void doExecute() {
                new ViewpointSelector(session).selectViewpoint(registered, false, monitor);
                var descriptions =
                    DialectManager.INSTANCE.getAvailableRepresentationDescriptions(
                        session.getSelectedViewpoints(false), resource.feeder());
                DialectManager.INSTANCE.createRepresentation(
                    airdOf(file).getName(),
                    resource.feeder(),
                    descriptions.iterator().next(),
                    session,
                    monitor);
              }
            });
    domain.getCommandStack().flush();
  }

  private static URI uriOf(IFile file) {
    return URI.createPlatformResourceURI(file.getFullPath().toString(), true);
  }
}
