package org.conifer.ui.internal;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;

/** Files and outline on the left, editors on top, results and details below them. */
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout
        .createFolder("files", IPageLayout.LEFT, 0.15f, editors)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout
        .createFolder("outline", IPageLayout.BOTTOM, 0.5f, "files")
        .addView(IPageLayout.ID_OUTLINE);
    IFolderLayout results = layout.createFolder("results", IPageLayout.BOTTOM, 0.67f, editors);
    results.addView(Ids.RESULTS_VIEW);
    results.addView(Ids.PROBLEMS_VIEW);
    results.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    IFolderLayout details = layout.createFolder("details", IPageLayout.RIGHT, 0.66f, "results");
    details.addView(IPageLayout.ID_PROP_SHEET);
    if (PlatformUI.getWorkbench().getViewRegistry().find(Ids.REGIONS_VIEW) != null) {
      details.addView(Ids.REGIONS_VIEW);
      layout.addShowViewShortcut(Ids.REGIONS_VIEW);
    }
    List.of(
            Ids.RESULTS_VIEW,
            IPageLayout.ID_PROJECT_EXPLORER,
            IPageLayout.ID_OUTLINE,
            Ids.PROBLEMS_VIEW,
            IPageLayout.ID_PROP_SHEET)
        .forEach(layout::addShowViewShortcut);
    layout.addNewWizardShortcut(Ids.NEW_WIZARD);
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
  }
}
