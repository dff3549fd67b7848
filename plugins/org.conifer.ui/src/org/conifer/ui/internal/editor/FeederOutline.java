package org.conifer.ui.internal.editor;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.conifer.dsl.internal.ide.OutlineItem;
import org.conifer.model.internal.ElementId;
import org.conifer.ui.internal.ActiveSession;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.Icons;
import org.conifer.ui.internal.SessionListener;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** The active feeder's elements in file order, with a filter. Any editor of a feeder may use it. */
@SuppressWarnings("NullAway.Init") // The Outline view calls createControl first.
public final class FeederOutline extends Page implements IContentOutlinePage, SessionListener {
  private Composite box;
  private Text filter;
  private Table table;
  private ActiveSession active;
  private List<OutlineItem> items = List.of();

  @Override
  public void createControl(Composite parent) {
    box = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(box);
    filter = new Text(box, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter");
    filter.addListener(SWT.Modify, event -> snapshotChanged());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
    table = new Table(box, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(table);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(SWT.Selection, event -> chosen(table.getSelectionIndex()));
    active = new ActiveSession(getSite().getPage(), this);
    box.addListener(SWT.Dispose, event -> active.dispose());
    box.addListener(SWT.Show, event -> update());
    update();
  }

  @Override
  public void sessionChanged() {
    snapshotChanged();
  }

  @Override
  public void snapshotChanged() {
    if (box.getVisible()) {
      update();
    }
  }

  @Override
  public void selectionChanged(Object origin) {
    if (!equals(origin)) {
      Optional<ElementId> selected = active.session().flatMap(FeederSession::selection);
      table.deselectAll();
      for (int i = 0; i < items.size() && selected.isPresent(); i++) {
        if (selected.get().equals(items.get(i).id())) {
          table.setSelection(i);
          return;
        }
      }
    }
  }

  private void update() {
    String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
    List<OutlineItem> before = items;
    items =
        active.session().flatMap(FeederSession::latest).stream()
            .flatMap(snapshot -> snapshot.services().outline().stream())
            .filter(item -> item.id() != null)
            .filter(item -> item.heading().toLowerCase(Locale.ROOT).contains(wanted))
            .toList();
    if (!headings(items).equals(headings(before))) {
      table.setItemCount(items.size());
      table.clearAll();
    }
    selectionChanged(table);
  }

  private static List<String> headings(List<OutlineItem> of) {
    return of.stream().map(OutlineItem::heading).toList();
  }

  private void fill(TableItem row, int index) {
    if (index >= 0 && index < items.size()) {
      OutlineItem item = items.get(index);
      row.setImage(Icons.of(item.kind().type()));
      row.setText((item.name() + "  " + item.place()).strip());
    }
  }

  private void chosen(int index) {
    if (index >= 0) {
      active.session().ifPresent(session -> session.select(items.get(index).id(), this));
    }
  }

  @Override
  public Control getControl() {
    return box;
  }

  @Override
  public void setFocus() {
    table.setFocus();
  }

  // The session carries the selection, so the workbench's own is left alone.

  @Override
  public ISelection getSelection() {
    return StructuredSelection.EMPTY;
  }

  @Override
  public void setSelection(ISelection selection) {}

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {}

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {}
}
