package org.conifer.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.conifer.diagram.internal.VoltageProfile;
import org.conifer.model.internal.ElementId;
import org.conifer.report.internal.Figures;
import org.conifer.report.internal.Results;
import org.conifer.ui.internal.ActiveSession;
import org.conifer.ui.internal.Editors;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.SessionListener;
import org.conifer.ui.internal.Snapshot;
import org.conifer.ui.internal.Solution;
import org.conifer.ui.internal.results.Banner.Message;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** The verdict on the active feeder, with its tables and its voltage profile. */
@SuppressWarnings("NullAway.Init") // The workbench calls createPartControl before all else.
public final class ResultsView extends ViewPart implements SessionListener {
  private static final int PROGRESS_MILLIS = 200;

  private final List<Page> pages = new ArrayList<>();
  private final List<Page> elementPages = new ArrayList<>();
  private Banner banner;
  private CTabFolder tabs;
  private ActiveSession active;

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    banner = new Banner(parent);
    tabs = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
    add("Summary", new SummaryPage(tabs));
    elementPages.add(add("Buses", new TablePage<>(tabs, Tables.buses(), this::chosen)));
    elementPages.add(add("Branches", new TablePage<>(tabs, Tables.branches(), this::chosen)));
    elementPages.add(add("Devices", new TablePage<>(tabs, Tables.devices(), this::chosen)));
    add("Limits", new TablePage<>(tabs, Tables.limits(), this::chosen));

    add("Voltage Profile", new ProfilePage(tabs, VoltageProfile::scene));
    add(
        "Prices",
        new ProfilePage(
            tabs,
            (results, selected, width, height) -> VoltageProfile.prices(results, width, height)));
    add("Angle Condition", new TablePage<>(tabs, Tables.angles(), this::chosen));
    tabs.setSelection(0);
    tabs.addListener(SWT.Selection, event -> refresh());
    addEditActions();
    active = new ActiveSession(getSite().getPage(), this);
    parent.addListener(SWT.Dispose, event -> active.dispose());
    refresh();
  }

  @Override
  public void setFocus() {
    page().control().setFocus();
  }

  @Override
  public void sessionChanged() {
    solutionChanged();
  }

  @Override
  public void snapshotChanged() {
    refresh();
  }

  @Override
  public void solutionChanged() {
    refresh();
    followProgress();
  }

  /** Among the tables of buses, branches and devices, turns to the one with the element. */
  @Override
  public void selectionChanged(Object origin) {
    ElementId element = selection();
    if (equals(origin) || page().select(element) || !elementPages.contains(page())) {
      return;
    }
    for (Page other : elementPages) {
      other.show(active.session().orElse(null));
      if (other.select(element)) {
        tabs.setSelection(pages.indexOf(other));
        return;
      }
    }
  }

  private Page add(String title, Page page) {
    CTabItem tab = new CTabItem(tabs, SWT.NONE);
    tab.setText(title);
    tab.setControl(page.control());
    pages.add(page);
    return page;
  }

  private Page page() {
    return pages.get(tabs.getSelectionIndex());
  }

  private @Nullable ElementId selection() {
    return active.session().flatMap(FeederSession::selection).orElse(null);
  }

  private void chosen(ElementId element) {
    active.session().ifPresent(session -> session.select(element, this));
  }

  private void refresh() {
    banner.show(message());
    page().show(active.session().orElse(null));
    page().select(selection());
  }

  private void followProgress() {
    if (!tabs.isDisposed() && active.session().filter(FeederSession::isSolving).isPresent()) {
      banner.show(message());
      tabs.getDisplay().timerExec(PROGRESS_MILLIS, this::followProgress);
    }
  }

  private Message message() {
    FeederSession session = active.session().orElse(null);
    if (session == null) {
      return Message.plain("feeder", "Open a feeder to solve it.");
    }
    Optional<String> phase = session.solvePhase();
    if (phase.isPresent()) {
      return new Message("solve", phase.get() + "…", "Stop", session::cancelSolve);
    }
    int errors = session.latest().map(Snapshot::errors).map(List::size).orElse(0);
    if (errors > 0) {
      return new Message(
          "infeasible",
          "Cannot be solved: the text has " + Figures.count(errors, "error.", "errors."),
          errors == 1 ? "Go to it" : "Go to the first",
          () -> Editors.showFirstError(getSite().getPage(), session));
    }
    Results results = session.solution().map(Solution::results).orElse(null);
    if (results == null) {
      return new Message("feeder", "Not solved yet.", "Solve", session::solve);
    }
    return session.isStale()
        ? new Message(
            "stale",
            "Out of date: the feeder has changed since it was solved.",
            "Solve again",
            session::solve)
        : Message.plain(results.status().word(), results.headline());
  }

  private void addEditActions() {
    MenuManager menu = new MenuManager();
    menu.add(editAction(ActionFactory.COPY, "&Copy", this::copy));
    menu.add(editAction(ActionFactory.SELECT_ALL, "Select &All", () -> page().selectAll()));
    menu.createContextMenu(tabs);
    pages.stream()
        .filter(page -> !(page instanceof ProfilePage))
        .forEach(page -> page.control().setMenu(menu.getMenu()));
  }

  private Action editAction(ActionFactory kind, String label, Runnable work) {
    Action action =
        new Action(label) {
          @Override
          public void run() {
            work.run();
          }
        };
    action.setActionDefinitionId(kind.getCommandId());
    getViewSite().getActionBars().setGlobalActionHandler(kind.getId(), action);
    return action;
  }

  private void copy() {
    String text = page().selectionAsText();
    if (!text.isEmpty()) {
      Clipboard clipboard = new Clipboard(tabs.getDisplay());
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }
}
