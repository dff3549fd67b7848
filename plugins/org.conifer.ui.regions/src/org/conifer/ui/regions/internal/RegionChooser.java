package org.conifer.ui.regions.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** Chooses between a line's region and that of two buses. Hidden where there is no choice. */
final class RegionChooser {
  /** Two buses by index, for the horizontal and the vertical axis. */
  record Pair(int x, int y) {}

  private static final List<Pair> PAIRS = List.of(new Pair(0, 1), new Pair(0, 2), new Pair(1, 2));

  private final Combo combo;
  private final GridData place = new GridData(SWT.LEAD, SWT.CENTER, true, false);
  private List<String> buses = List.of();

  RegionChooser(Composite parent, Runnable chosen) {
    combo = new Combo(parent, SWT.READ_ONLY);
    combo.setToolTipText("What to draw");
    combo.setLayoutData(place);
    combo.addListener(SWT.Selection, event -> chosen.run());
    place.exclude = true;
    combo.setVisible(false);
  }

  /** Offers each pair of three buses, or nothing if there are none. The choice is kept. */
  void offer(List<String> names) {
    if (names.equals(buses)) {
      return;
    }
    buses = names;
    int choice = names.isEmpty() ? 0 : Math.max(0, combo.getSelectionIndex());
    combo.setItems("Flow region of the selected line");
    for (Pair pair : names.isEmpty() ? List.<Pair>of() : PAIRS) {
      combo.add("Injection region of " + names.get(pair.x()) + " and " + names.get(pair.y()));
    }
    combo.select(choice);
    place.exclude = names.isEmpty();
    combo.setVisible(!place.exclude);
    combo.requestLayout();
  }

  /** The chosen buses; empty if the line is chosen. */
  Optional<Pair> pair() {
    int choice = combo.getSelectionIndex();
    return choice > 0 ? Optional.of(PAIRS.get(choice - 1)) : Optional.empty();
  }
}
