package org.conifer.ui.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainerElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MStackElement;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;

/** Keeps texts in one stack of tabs and diagrams in another to its right. */
public final class EditorStacks {
  private static final float TEXT_SHARE = 0.47f;
  private static final String FIRST_STACK_TAG = "org.eclipse.e4.primaryDataStack";
  private static final String EDITOR_STACK_TAG = "EditorStack";

  private EditorStacks() {}

  /** Moves a new editor away from those of the other kind, to those of its own. */
  public static void place(IEditorPart editor) {
    MPart part = editor.getSite().getService(MPart.class);
    EModelService model = editor.getSite().getService(EModelService.class);
    MElementContainer<MUIElement> here = part.getParent();
    boolean isText = isText(part);
    if (here == null || !holds(here, !isText)) {
      return;
    }
    Optional<MPartStack> own =
        model.findElements(area(here), null, MPartStack.class).stream()
            .filter(stack -> holds(stack, isText) && !holds(stack, !isText))
            .findFirst();
    MPartStack target = own.orElseGet(() -> model.createModelElement(MPartStack.class));
    target.getChildren().add(part);
    target.setSelectedElement(part);
    if (own.isEmpty()) {
      target.getTags().add(EDITOR_STACK_TAG);
      model.insert(
          target,
          (MPartSashContainerElement) here,
          isText ? EModelService.LEFT_OF : EModelService.RIGHT_OF,
          isText ? TEXT_SHARE : 1 - TEXT_SHARE);
    }
    editor.getSite().getPage().activate(editor);
  }

  /**
   * Keeps the page's first stack of editors from collapsing, and refills it from another if it is
   * empty. The platform throws if that stack collapses when several editors close at once.
   */
  static void keepFirstStack(IWorkbenchPage page) {
    EModelService model = page.getWorkbenchWindow().getService(EModelService.class);
    MWindow window = page.getWorkbenchWindow().getService(MWindow.class);
    for (MPartStack first :
        model.findElements(window, null, MPartStack.class, List.of(FIRST_STACK_TAG))) {
      if (!first.getTags().contains(IPresentationEngine.NO_AUTO_COLLAPSE)) {
        first.getTags().add(IPresentationEngine.NO_AUTO_COLLAPSE);
      }
      if (model.countRenderableChildren(first) == 0) {
        model.findElements(area(first), null, MPartStack.class).stream()
            .filter(other -> model.countRenderableChildren(other) > 0)
            .findFirst()
            .ifPresent(other -> moveAll(other, first, page));
      }
    }
  }

  private static void moveAll(MPartStack from, MPartStack to, IWorkbenchPage page) {
    IWorkbenchPart active = page.getActivePart();
    MStackElement front = from.getSelectedElement();
    List.copyOf(from.getChildren()).forEach(to.getChildren()::add);
    to.setSelectedElement(front);
    page.activate(active);
  }

  /** Brings an editor to the front of its stack, unless that would hide the other one. */
  static void reveal(MPart part, MPart keepVisible) {
    MElementContainer<MUIElement> stack = part.getParent();
    if (stack != null && !stack.equals(keepVisible.getParent())) {
      stack.setSelectedElement(part);
    }
  }

  private static MUIElement area(MUIElement inside) {
    MUIElement area = inside;
    while (area.getParent() != null) {
      area = area.getParent();
    }
    return area;
  }

  private static boolean holds(MElementContainer<? extends MUIElement> stack, boolean text) {
    return stack.getChildren().stream()
        .anyMatch(child -> child.isToBeRendered() && isText(child) == text);
  }

  /** The workbench tags an editor's part with the editor's identifier. */
  private static boolean isText(MUIElement part) {
    return part.getTags().contains(Ids.TEXT_EDITOR);
  }
}
