package org.conifer.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import org.conifer.grid.Network;
import org.conifer.grid.internal.AngleCondition;
import org.conifer.model.internal.Analysis;
import org.conifer.report.internal.Figures;
import org.conifer.report.internal.LimitResult;
import org.conifer.report.internal.Overview;
import org.conifer.report.internal.Overview.Item;
import org.conifer.report.internal.Results;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.Snapshot;
import org.conifer.ui.internal.Solution;
import org.conifer.ui.internal.Theme;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** The figures that sum up a solve, and why it can be trusted; before one, what the rules say. */
final class SummaryPage implements Page {
  private static final int MOST_LISTED = 4;
  private static final String WIDEST_LABEL = "Angle condition";

  private final StyledText text;
  private List<Item> shown = List.of();
  private boolean faded;

  SummaryPage(Composite parent) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setFont(JFaceResources.getDialogFont());
    text.setMargins(10, 6, 10, 6);
    text.setLineSpacing(2);
    text.setAlwaysShowScrollBars(false);
    text.setCaret(null);
    GC ruler = new GC(text);
    int indent = ruler.textExtent(WIDEST_LABEL).x * 4 / 3;
    ruler.dispose();
    text.setTabStops(new int[] {indent});
    text.setWrapIndent(indent);
  }

  @Override
  public Control control() {
    return text;
  }

  @Override
  public void show(@Nullable FeederSession session) {
    List<Item> items = session == null ? List.of() : items(session);
    boolean stale = session != null && session.isStale() && !hasErrors(session);
    if (items.equals(shown) && stale == faded) {
      return;
    }
    shown = items;
    faded = stale;
    Color ink = stale ? Theme.color("faded") : null;
    StringBuilder all = new StringBuilder();
    List<StyleRange> styles = new ArrayList<>();
    for (Item item : items) {
      all.append(all.isEmpty() ? "" : "\n");
      int label = item.label().length();
      styles.add(new StyleRange(all.length(), label, ink, null, SWT.BOLD));
      styles.add(new StyleRange(all.length() + label, item.text().length() + 1, ink, null));
      all.append(item.label()).append('\t').append(item.text());
    }
    text.setText(all.toString());
    text.setStyleRanges(styles.stream().filter(s -> s.length > 0).toArray(StyleRange[]::new));
  }

  @Override
  public String selectionAsText() {
    return text.getSelectionCount() > 0 ? text.getSelectionText() : text.getText();
  }

  @Override
  public void selectAll() {
    text.selectAll();
  }

  private static boolean hasErrors(FeederSession session) {
    return session.latest().filter(Snapshot::hasErrors).isPresent();
  }

  private static List<Item> items(FeederSession session) {
    List<Item> items = new ArrayList<>();
    Snapshot latest = session.latest().orElse(null);
    Solution solution = session.solution().orElse(null);
    if (latest != null && latest.hasErrors()) {
      List<String> errors =
          latest.errors().stream()
              .map(error -> "Line " + error.location().line() + ": " + error.message())
              .toList();
      list(items, "Errors", errors, "the Problems view");
    } else if (solution != null) {
      solved(solution, items);
    } else if (latest != null && latest.analysis().network().isPresent()) {
      Network network = latest.analysis().network().orElseThrow();
      items.add(new Item("Feeder", Overview.size(network)));
      items.add(
          new Item("Goal", network.goal() == Network.Goal.COST ? "Least cost" : "Least loss"));
      items.add(angleCondition(latest.analysis()));
    }
    return items;
  }

  private static void solved(Solution solution, List<Item> items) {
    Results results = solution.results();
    list(items, "Conflicts", sentences(results.conflicts()), "the Limits tab");
    items.addAll(Overview.of(results));
    items.add(new Item("Evidence", String.join(" ", results.reasons())));
    items.add(angleCondition(solution.snapshot().analysis()));
    list(items, "Binding limits", sentences(results.binding()), "the Limits tab");
    if (results.hasPoint()) {
      items.add(new Item("Guarantee", results.guarantee().sentence()));
    }
  }

  private static Item angleCondition(Analysis analysis) {
    List<Integer> failing = analysis.angleCondition().map(AngleCondition::failing).orElseThrow();
    if (failing.isEmpty()) {
      return new Item(WIDEST_LABEL, "Holds on every branch.");
    }
    List<String> names =
        failing.stream().limit(MOST_LISTED).map(b -> analysis.branch(b).getName()).toList();
    return new Item(
        WIDEST_LABEL,
        "Fails on "
            + Figures.count(failing.size(), "branch", "branches")
            + " ("
            + String.join(", ", names)
            + (failing.size() > MOST_LISTED ? ", …" : "")
            + "). That stops no solve: every answer is checked.");
  }

  private static List<String> sentences(List<LimitResult> limits) {
    return limits.stream().map(LimitResult::sentence).toList();
  }

  private static void list(List<Item> items, String label, List<String> lines, String where) {
    for (int i = 0; i < Math.min(lines.size(), MOST_LISTED); i++) {
      items.add(new Item(i == 0 ? label : "", lines.get(i)));
    }
    if (lines.size() > MOST_LISTED) {
      items.add(new Item("", "and " + (lines.size() - MOST_LISTED) + " more in " + where));
    }
  }
}
