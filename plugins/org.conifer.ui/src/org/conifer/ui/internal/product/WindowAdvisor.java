package org.conifer.ui.internal.product;

import java.util.List;
import org.conifer.ui.internal.ActiveSession;
import org.conifer.ui.internal.EditorPairs;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.SessionListener;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.internal.ide.EditorAreaDropAdapter;
import org.eclipse.ui.part.EditorInputTransfer;
import org.eclipse.ui.part.ResourceTransfer;
import org.jspecify.annotations.Nullable;

/** The window's size, title and bars. */
final class WindowAdvisor extends WorkbenchWindowAdvisor implements SessionListener {
  private static final String NAME = "Conifer";
  private static final Point LARGEST_AT_FIRST = new Point(1920, 1200);
  private static final List<String> UNWANTED_ACTION_SETS =
      List.of(
          "org.eclipse.ui.edit.text.actionSet.annotationNavigation",
          "org.eclipse.ui.edit.text.actionSet.navigation",
          "org.eclipse.ui.edit.text.actionSet.convertLineDelimitersTo",
          "org.eclipse.ui.actionSet.keyBindings",
          "org.eclipse.ui.actionSet.openFiles");

  private @Nullable ActiveSession active;

  WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
    return new Menus(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(
        new Point(
            Math.min(screen.width, LARGEST_AT_FIRST.x),
            Math.min(screen.height, LARGEST_AT_FIRST.y)));
    window.setTitle(NAME);
    window.setShowPerspectiveBar(false);
    window.setShowProgressIndicator(true);
    window.addEditorAreaTransfer(EditorInputTransfer.getInstance());
    window.addEditorAreaTransfer(ResourceTransfer.getInstance());
    window.addEditorAreaTransfer(FileTransfer.getInstance());
    window.configureEditorAreaDropListener(new EditorAreaDropAdapter(window.getWindow()));
  }

  @Override
  public void postWindowOpen() {
    IWorkbenchPage page = getWindowConfigurer().getWindow().getActivePage();
    UNWANTED_ACTION_SETS.forEach(page::hideActionSet);
    page.addPartListener(new EditorPairs(page));
    active = new ActiveSession(page, this);
    sessionChanged();
  }

  @Override
  public void sessionChanged() {
    if (active != null) {
      getWindowConfigurer()
          .setTitle(
              active
                  .session()
                  .map(FeederSession::file)
                  .map(IResource::getLocation)
                  .map(path -> path.toOSString() + " – " + NAME)
                  .orElse(NAME));
    }
  }
}
