package org.conifer.ui.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.conifer.model.internal.ElementId;
import org.conifer.ui.internal.FeederSession;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** A tab that shows a table made from a source of type S, such as a solve's results. */
final class TablePage<S, T> implements Page {
  /**
   * What the table holds.
   *
   * @param goesStale whether the source is of an earlier text once the user edits
   */
  record Content<S, T>(
      Function<FeederSession, Optional<S>> source,
      Function<S, List<Column<T>>> columns,
      Function<S, List<T>> rows,
      Function<T, ElementId> element,
      boolean goesStale) {}

  private final Content<S, T> content;
  private final ElementTable<T> table;
  private @Nullable S shown;

  TablePage(Composite parent, Content<S, T> content, Consumer<ElementId> onSelect) {
    this.content = content;
    table = new ElementTable<>(parent, content.element(), onSelect);
  }

  @Override
  public Control control() {
    return table.control();
  }

  @Override
  public void show(@Nullable FeederSession session) {
    S source = session == null ? null : content.source().apply(session).orElse(null);
    if (source == null) {
      table.show(List.of(), List.of());
    } else if (!source.equals(shown)) {
      table.show(content.columns().apply(source), content.rows().apply(source));
    }
    shown = source;
    table.fade(session != null && content.goesStale() && session.isStale());
  }

  @Override
  public boolean select(@Nullable ElementId element) {
    return table.select(element);
  }

  @Override
  public String selectionAsText() {
    return table.selectionAsText();
  }

  @Override
  public void selectAll() {
    table.control().selectAll();
  }
}
