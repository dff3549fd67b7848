package org.conifer.model.internal.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.conifer.model.Severity;
import org.conifer.model.feeder.Element;
import org.conifer.model.internal.Finding;
import org.conifer.model.internal.Finding.Fix;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Collects findings, and knows whether a network can still be made. */
public final class Findings {
  /** Past this many of one code, the rest are only counted. */
  static final int MOST_PER_CODE = 1000;

  /** Lists of names in a message stop here. */
  private static final int MOST_NAMES = 24;

  private final List<Finding> list = new ArrayList<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final List<Finding> firstUnlisted = new ArrayList<>();
  private int faults;

  public void error(
      String code,
      EObject object,
      @Nullable EStructuralFeature feature,
      String message,
      Fix... fixes) {
    faults++;
    add(new Finding(Severity.ERROR, code, message, object, feature, List.of(fixes)));
  }

  void warning(
      String code,
      EObject object,
      @Nullable EStructuralFeature feature,
      String message,
      Fix... fixes) {
    add(new Finding(Severity.WARNING, code, message, object, feature, List.of(fixes)));
  }

  private void add(Finding finding) {
    int count = counts.getOrDefault(finding.code(), 0) + 1;
    counts.put(finding.code(), count);
    if (count <= MOST_PER_CODE) {
      list.add(finding);
    } else if (count == MOST_PER_CODE + 1) {
      firstUnlisted.add(finding);
    }
  }

  /** Counts a finding without its being made, if enough of its code are listed already. */
  boolean skips(String code) {
    int count = counts.getOrDefault(code, 0);
    if (count > MOST_PER_CODE) {
      counts.put(code, count + 1);
    }
    return count > MOST_PER_CODE;
  }

  /** Notes a fault that is reported elsewhere, such as an unknown name. */
  void fault() {
    faults++;
  }

  /** How many faults there are so far; compare two counts to see whether a step had any. */
  int faults() {
    return faults;
  }

  public List<Finding> toList() {
    List<Finding> all = new ArrayList<>(list);
    for (Finding first : firstUnlisted) {
      int more = counts.getOrDefault(first.code(), 0) - MOST_PER_CODE - 1;
      String rest = more == 0 ? "" : " (" + more + " more like this are not listed)";
      all.add(
          new Finding(
              first.severity(),
              first.code(),
              first.message() + rest,
              first.object(),
              first.feature(),
              first.fixes()));
    }
    return List.copyOf(all);
  }

  /** How a message names the feeder or an element: {@code bus "Red Barn"}. */
  static String subject(EObject object) {
    return object instanceof Element element ? kind(element) + " " + name(element) : "the feeder";
  }

  static String kind(EObject object) {
    return object.eClass().getName().toLowerCase(Locale.ROOT);
  }

  static String name(Element element) {
    String name = nameOrEmpty(element);
    boolean plain =
        !name.isEmpty()
            && name.chars().allMatch(c -> Character.isLetterOrDigit(c) || "_-.".indexOf(c) >= 0);
    return plain ? name : '"' + name.replaceAll("\\p{Cntrl}", " ") + '"';
  }

  static String nameOrEmpty(Element element) {
    return element.getName() == null ? "" : element.getName();
  }

  /** "A, B and C"; the end of a long list is counted instead. */
  static String names(List<? extends Element> elements) {
    List<String> words = new ArrayList<>();
    int shown = elements.size() <= MOST_NAMES ? elements.size() : MOST_NAMES - 4;
    for (Element element : elements.subList(0, shown)) {
      words.add(name(element));
    }
    if (shown < elements.size()) {
      words.add((elements.size() - shown) + " more");
    }
    return join(words, "and");
  }

  static String join(List<String> words, String conjunction) {
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " " + conjunction + " " + words.get(last);
  }
}
