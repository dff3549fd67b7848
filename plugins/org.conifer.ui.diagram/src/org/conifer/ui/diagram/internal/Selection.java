package org.conifer.ui.diagram.internal;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.conifer.model.internal.ElementId;
import org.conifer.ui.internal.FeederSession;

/** The elements selected in one diagram. The one chosen last is the session's selection. */
final class Selection {
  private final FeederSession session;
  private final Consumer<Set<ElementId>> onChange;
  private Set<ElementId> ids = Set.of();

  Selection(FeederSession session, Consumer<Set<ElementId>> onChange) {
    this.session = session;
    this.onChange = onChange;
  }

  Set<ElementId> ids() {
    return ids;
  }

  List<ElementId> buses() {
    return ids.stream().filter(id -> id.category() == ElementId.Category.BUS).toList();
  }

  Optional<ElementId> only() {
    return ids.size() == 1 ? ids.stream().findFirst() : Optional.empty();
  }

  void set(Collection<ElementId> chosen) {
    ids = Collections.unmodifiableSet(new LinkedHashSet<>(chosen));
    session.select(ids.stream().reduce((first, second) -> second).orElse(null), this);
    onChange.accept(ids);
  }

  void toggle(ElementId id) {
    Set<ElementId> changed = new LinkedHashSet<>(ids);
    if (!changed.remove(id)) {
      changed.add(id);
    }
    set(changed);
  }

  /** Takes over what another editor or view has selected. */
  void followSession() {
    ids = session.selection().map(Set::of).orElse(Set.of());
    onChange.accept(ids);
  }
}
