package org.conifer.ui.internal.product;

import org.conifer.ui.internal.Ids;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** The menu bar and the toolbar. The Feeder menu and Solve are added by plugin.xml. */
final class Menus extends ActionBarAdvisor {
  private final IWorkbenchWindow window;

  Menus(IActionBarConfigurer configurer) {
    super(configurer);
    window = configurer.getWindowConfigurer().getWindow();
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    bar.add(fileMenu());
    bar.add(editMenu());
    bar.add(navigateMenu());
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    bar.add(windowMenu());
    bar.add(helpMenu());
  }

  @Override
  protected void fillCoolBar(ICoolBarManager bar) {
    ToolBarManager file = new ToolBarManager();
    file.add(command(Ids.BUNDLE + ".new", "New Feeder"));
    file.add(command(Ids.BUNDLE + ".open", "Open File"));
    file.add(action(ActionFactory.SAVE));
    file.add(new Separator());
    file.add(command(Ids.BUNDLE + ".import", "Import"));
    file.add(command(Ids.BUNDLE + ".export", "Export"));
    file.add(new Separator());
    file.add(command(IWorkbenchCommandConstants.EDIT_UNDO, "Undo"));
    file.add(command(IWorkbenchCommandConstants.EDIT_REDO, "Redo"));
    bar.add(new ToolBarContributionItem(file, Ids.BUNDLE + ".toolbar.file"));
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    bar.add(new GroupMarker(IWorkbenchActionConstants.GROUP_EDITOR));
  }

  private MenuManager fileMenu() {
    MenuManager menu = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
    menu.add(command(Ids.BUNDLE + ".new", "&New Feeder..."));
    menu.add(command(Ids.BUNDLE + ".open", "&Open File..."));
    MenuManager recent = new MenuManager("Recen&t Files", "recent");
    recent.add(ContributionItemFactory.REOPEN_EDITORS.create(window));
    menu.add(recent);
    menu.add(new Separator());
    add(menu, ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
    add(menu, ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL);
    add(menu, ActionFactory.REVERT);
    menu.add(command(Ids.BUNDLE + ".import", "&Import..."));
    menu.add(command(Ids.BUNDLE + ".export", "&Export..."));
    menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    menu.add(action(ActionFactory.QUIT));
    return menu;
  }

  private MenuManager editMenu() {
    MenuManager menu = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
    add(menu, ActionFactory.UNDO, ActionFactory.REDO);
    add(menu, ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE);
    add(menu, ActionFactory.DELETE, ActionFactory.SELECT_ALL);
    menu.add(action(ActionFactory.FIND));
    menu.add(new GroupMarker(IWorkbenchActionConstants.FIND_EXT));
    menu.add(command("org.eclipse.ui.edit.text.goto.line", "&Go to Line..."));
    menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    // The Project Explorer's keys work through these, though no menu shows them.
    action(ActionFactory.RENAME);
    action(ActionFactory.REFRESH);
    return menu;
  }

  /** Never shown. The platform's editors log an error if they cannot add to it. */
  private static MenuManager navigateMenu() {
    MenuManager menu = new MenuManager("Navigate", IWorkbenchActionConstants.M_NAVIGATE);
    menu.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    menu.setVisible(false);
    return menu;
  }

  private MenuManager windowMenu() {
    MenuManager menu = new MenuManager("&Window", IWorkbenchActionConstants.M_WINDOW);
    MenuManager views = new MenuManager("Show &View", "showView");
    views.add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
    menu.add(views);
    menu.add(
        command(
            IWorkbenchCommandConstants.WINDOW_MAXIMIZE_ACTIVE_VIEW_OR_EDITOR,
            "&Enlarge or Restore the Active Pane"));
    menu.add(command(IWorkbenchCommandConstants.WINDOW_RESET_PERSPECTIVE, "&Reset Layout..."));
    menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    menu.add(action(ActionFactory.PREFERENCES));
    return menu;
  }

  private MenuManager helpMenu() {
    MenuManager menu = new MenuManager("&Help", IWorkbenchActionConstants.M_HELP);
    menu.add(command(Ids.BUNDLE + ".examples", "Restore Missing &Examples"));
    menu.add(command(IWorkbenchCommandConstants.WINDOW_SHOW_KEY_ASSIST, "&Keyboard Shortcuts"));
    menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    menu.add(action(ActionFactory.ABOUT));
    return menu;
  }

  /** Adds a group of actions, with a line below. */
  private void add(MenuManager menu, ActionFactory... group) {
    for (ActionFactory factory : group) {
      menu.add(action(factory));
    }
    menu.add(new Separator());
  }

  private IAction action(ActionFactory factory) {
    IAction action = getAction(factory.getId());
    if (action == null) {
      action = factory.create(window);
      register(action);
    }
    return action;
  }

  private IContributionItem command(String id, String label) {
    // The IDE hides its own Undo and Redo buttons by their identifiers, so ours have others.
    CommandContributionItemParameter item =
        new CommandContributionItemParameter(
            window, id + ".item", id, CommandContributionItem.STYLE_PUSH);
    item.label = label;
    return new CommandContributionItem(item);
  }
}
