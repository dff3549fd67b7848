package org.conifer.ui.diagram.internal;

import java.util.List;
import java.util.Optional;
import org.conifer.diagram.internal.Figure;
import org.conifer.diagram.internal.OneLine;
import org.conifer.dsl.internal.syntax.Kind;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Device;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.FeederPackage.Literals;
import org.conifer.model.feeder.Line;
import org.conifer.model.internal.ElementId;
import org.conifer.ui.internal.Icons;
import org.conifer.ui.internal.Ids;
import org.conifer.ui.internal.Problems;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** The diagram's context menu, made anew for each selection. */
final class DiagramMenu {
  private final DiagramPane pane;
  private final IEditorSite site;

  DiagramMenu(DiagramPane pane, IEditorSite site) {
    this.pane = pane;
    this.site = site;
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(this::fill);
    pane.canvas().setMenu(menu.createContextMenu(pane.canvas()));
    pane.canvas().addListener(SWT.Dispose, event -> menu.dispose());
  }

  static Action action(String text, Runnable work) {
    return new Action(text) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  private void fill(IMenuManager menu) {
    for (ActionFactory history : List.of(ActionFactory.UNDO, ActionFactory.REDO)) {
      Optional.ofNullable(site.getActionBars().getGlobalActionHandler(history.getId()))
          .ifPresent(menu::add);
    }
    menu.add(new Separator());
    Optional<OneLine> diagram = pane.canvas().diagram();
    pane.selection()
        .only()
        .flatMap(id -> diagram.flatMap(shown -> shown.figure(id)))
        .map(Figure::element)
        .ifPresent(element -> fill(menu, element));
    if (pane.selection().ids().isEmpty()) {
      menu.add(adding(Kind.BUS, () -> pane.choose(Kind.BUS)));
      menu.add(adding(Kind.CONDUCTOR, () -> pane.choose(Kind.CONDUCTOR)));
    } else {
      menu.add(edit("&Delete\tDelete", pane::delete));
    }
    menu.add(new Separator());
    menu.add(action("&Fit\t0", pane.canvas()::fit));
    IAction arrange = edit("&Lay Out Automatically", this::layOut);
    arrange.setEnabled(
        pane.isEditable()
            && diagram.stream()
                .flatMap(shown -> shown.layout().buses().stream())
                .anyMatch(place -> place.bus().getPosition() != null));
    menu.add(arrange);
    menu.add(new Separator());
    for (String command :
        List.of(Ids.SOLVE_COMMAND, "org.conifer.ui.showText", "org.conifer.ui.export")) {
      menu.add(
          new CommandContributionItem(
              new CommandContributionItemParameter(site, null, command, SWT.PUSH)));
    }
    menu.add(action("P&roperties", this::showProperties));
  }

  private void fill(IMenuManager menu, Element element) {
    ElementId id = ElementId.of(element);
    Changes changes = pane.changes();
    if (element instanceof Bus) {
      Palette.DEVICES.forEach(kind -> menu.add(adding(kind, () -> changes.addDevice(kind, id))));
      menu.add(new Separator());
    } else if (element instanceof Branch branch) {
      boolean open = branch.isOpen();
      menu.add(
          edit(
              open ? "&Close" : "&Open",
              () -> changes.set(id, Literals.BRANCH__OPEN, open ? null : "")));
    } else if (element instanceof Device device) {
      boolean off = device.isOff();
      menu.add(
          edit(
              off ? "Turn &On" : "Turn &Off",
              () -> changes.set(id, Literals.DEVICE__OFF, off ? null : "")));
    }
    if (element instanceof Line line
        && line.getConductor() != null
        && !line.getConductor().eIsProxy()) {
      menu.add(action("Edit Co&nductor", () -> showConductor(line)));
    }
    menu.add(edit("Rena&me\tF2", pane::rename));
  }

  private IAction adding(Kind kind, Runnable work) {
    IAction action = edit("Add " + kind.type().getName(), work);
    action.setImageDescriptor(Icons.descriptor(kind.keyword()));
    return action;
  }

  private IAction edit(String text, Runnable work) {
    IAction action = action(text, work);
    action.setEnabled(pane.isEditable());
    return action;
  }

  private void layOut() {
    if (pane.changes().clearPositions()) {
      pane.canvas().fit();
    }
  }

  private void showConductor(Line line) {
    pane.selection().set(List.of(ElementId.of(line.getConductor())));
    showProperties();
  }

  private void showProperties() {
    try {
      site.getPage().showView(IPageLayout.ID_PROP_SHEET);
    } catch (PartInitException e) {
      Problems.show("The Properties view could not be opened.", e);
    }
  }
}
