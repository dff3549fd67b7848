package org.conifer.formats.internal.xmi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.conifer.model.Diagnostic;
import org.conifer.model.Severity;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.FeederPackage;
import org.conifer.model.internal.io.LineIndex;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;

/** Resolves references once a file is read, by position or by id, and only within that file. */
final class XmiReferences {
  private static final int MOST_ERRORS = 1000;
  private static final int MOST_DIGITS = 9;

  private record Pending(EObject owner, EReference reference, String target, int offset) {}

  private final LineIndex lines;
  private final List<Pending> pending = new ArrayList<>();
  private final Map<String, EObject> ids = new HashMap<>();
  private final List<Diagnostic> errors = new ArrayList<>();

  XmiReferences(LineIndex lines) {
    this.lines = lines;
  }

  void identify(String id, EObject object, int offset) {
    if (ids.putIfAbsent(id, object) != null) {
      report("duplicate-name", "the xmi:id '" + id + "' is used twice; change one", offset);
    }
  }

  void add(EObject owner, EReference reference, String target, int offset) {
    pending.add(new Pending(owner, reference, target.strip(), offset));
  }

  /** How many references have been added, to pass to {@link #checkGiven}. */
  int mark() {
    return pending.size();
  }

  /** Reports each bus that an element must name and did not. */
  void checkGiven(EObject element, int mark, int offset) {
    for (EReference reference : element.eClass().getEAllReferences()) {
      boolean given = !reference.getEReferenceType().equals(FeederPackage.Literals.BUS);
      for (int k = mark; k < pending.size() && !given; k++) {
        given = pending.get(k).reference().equals(reference);
      }
      if (!given) {
        String name = reference.getName();
        report(
            "unknown-name",
            "this element lacks '" + name + "'; name a bus, as in " + name + "=\"//@elements.0\"",
            offset);
      }
    }
  }

  /** Sets all references, and returns the errors. */
  List<Diagnostic> resolve(Feeder feeder) {
    for (Pending next : pending) {
      int hash = next.target().indexOf('#');
      EObject target = hash > 0 ? null : find(next.target().substring(hash + 1), feeder);
      if (next.reference().getEReferenceType().isInstance(target)) {
        next.owner().eSet(next.reference(), target);
        continue;
      }
      String kind = next.reference().getEReferenceType().getName();
      String problem =
          hash > 0
              ? "', which is outside this file, and Conifer opens no other; put that "
                  + kind
                  + " in this file"
              : "', which is no " + kind + " of this file; correct it";
      report(
          "unknown-name",
          "'" + next.reference().getName() + "' refers to '" + next.target() + problem,
          next.offset());
    }
    return errors;
  }

  private @Nullable EObject find(String target, Feeder feeder) {
    int root = target.startsWith("/0") ? 2 : 1;
    if (!target.startsWith("/") || !target.startsWith(XmiWriter.ELEMENT_PATH, root)) {
      return ids.get(target);
    }
    int start = root + XmiWriter.ELEMENT_PATH.length();
    if (target.length() == start || target.length() > start + MOST_DIGITS) {
      return null;
    }
    int index = 0;
    for (int at = start; at < target.length(); at++) {
      char c = target.charAt(at);
      if (c < '0' || c > '9') {
        return null;
      }
      index = 10 * index + (c - '0');
    }
    return index < feeder.getElements().size() ? feeder.getElements().get(index) : null;
  }

  private void report(String code, String message, int offset) {
    if (errors.size() < MOST_ERRORS) {
      errors.add(new Diagnostic(Severity.ERROR, code, message, lines.locate(offset, 0)));
    }
  }
}
