package org.conifer.dsl.internal.ide;

import com.google.inject.Injector;
import java.util.LinkedHashSet;
import java.util.Set;
import org.conifer.dsl.internal.syntax.Clause;
import org.conifer.dsl.internal.xtext.FeederInjector;
import org.conifer.model.internal.ElementId.Category;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.jspecify.annotations.Nullable;

/** What the grammar allows after the beginning of a text, by Xtext's content assist parser. */
final class Expected {
  private final Set<String> keywords = new LinkedHashSet<>();
  private @Nullable Category names;
  private boolean unit;

  private Expected() {}

  /** Xtext's grammar helpers cache as they go, so one thread at a time. */
  static synchronized Expected after(String beginning) {
    Injector injector = FeederInjector.get();
    IContentAssistParser parser = injector.getInstance(IContentAssistParser.class);
    Expected expected = new Expected();
    injector
        .getInstance(FollowElementComputer.class)
        .computeFollowElements(parser.getFollowElements(beginning, false), expected::accept);
    return expected;
  }

  private void accept(AbstractElement element) {
    if (element instanceof Keyword keyword && Character.isLetter(keyword.getValue().charAt(0))) {
      keywords.add(keyword.getValue());
    } else if (element instanceof Assignment assignment) {
      unit |= assignment.getFeature().equals("unit");
      if (assignment.getTerminal() instanceof CrossReference reference) {
        names = Clause.categoryOf(GrammarUtil.getReference(reference));
      }
    }
  }

  Set<String> keywords() {
    return keywords;
  }

  /** The name space of the reference that may follow, if one may. */
  @Nullable Category names() {
    return names;
  }

  boolean unit() {
    return unit;
  }
}
