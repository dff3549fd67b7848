package org.conifer.dsl.internal.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.conifer.dsl.internal.syntax.Clause;
import org.conifer.dsl.internal.syntax.Kind;
import org.conifer.dsl.internal.syntax.ParsedText;
import org.conifer.dsl.internal.syntax.Span;
import org.conifer.dsl.internal.syntax.Statement;
import org.conifer.dsl.internal.syntax.Tokens;
import org.conifer.model.feeder.Element;
import org.conifer.model.internal.ElementId;
import org.jspecify.annotations.Nullable;

/**
 * One statement in an outline.
 *
 * @param id null for the feeder's settings
 * @param name empty if it has none
 * @param place such as "from Mill to Farm"; empty for what is on no bus
 */
public record OutlineItem(
    Kind kind, @Nullable ElementId id, String name, String place, Span span, Span nameSpan) {

  static OutlineItem of(ParsedText parsed, Statement statement) {
    Tokens tokens = parsed.tokens();
    List<String> place = new ArrayList<>();
    for (Clause clause : statement.clauses()) {
      if (clause.last() <= statement.headerEnd()) {
        place.add(tokens.symbol(clause.first()).keyword() + " " + tokens.text(clause.last()));
      }
    }
    ElementId id = statement.object() instanceof Element element ? ElementId.of(element) : null;
    String name =
        id != null ? id.name() : Objects.requireNonNullElse(parsed.feeder().getName(), "");
    return new OutlineItem(
        statement.kind(),
        id,
        name,
        String.join(" ", place),
        parsed.span(statement),
        parsed.nameSpan(statement));
  }

  /** Such as "line Spur from Mill to Farm". */
  public String heading() {
    return (kind.keyword() + " " + name + " " + place).strip();
  }
}
