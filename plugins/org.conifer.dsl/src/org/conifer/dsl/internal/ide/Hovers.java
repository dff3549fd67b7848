package org.conifer.dsl.internal.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.conifer.dsl.internal.syntax.Clause;
import org.conifer.dsl.internal.syntax.Examples;
import org.conifer.dsl.internal.syntax.Names;
import org.conifer.dsl.internal.syntax.ParsedText;
import org.conifer.dsl.internal.syntax.Span;
import org.conifer.dsl.internal.syntax.Statement;
import org.conifer.dsl.internal.syntax.Tokens;
import org.conifer.dsl.internal.write.Values;
import org.conifer.grid.internal.AngleCondition;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.FeederPackage.Literals;
import org.conifer.model.internal.Analysis;
import org.conifer.model.internal.ElementId;
import org.conifer.model.internal.units.Amounts;
import org.conifer.model.internal.units.Properties;
import org.conifer.model.internal.units.Property;
import org.jspecify.annotations.Nullable;

/** Describes the element or property under the pointer. */
final class Hovers {
  private static final int MOST_NEIGHBOURS = 8;

  private final ParsedText parsed;
  private final Tokens tokens;
  private final Analysis analysis;

  Hovers(ParsedText parsed, Analysis analysis) {
    this.parsed = parsed;
    this.tokens = parsed.tokens();
    this.analysis = analysis;
  }

  Optional<Hover> at(int offset) {
    int token = tokens.indexAt(offset);
    Statement statement = parsed.statementBefore(offset);
    if (statement == null || token > statement.last() || offset > tokens.end(token)) {
      return Optional.empty();
    }
    Span span = Span.of(tokens, token, token);
    for (Clause clause : statement.clauses()) {
      ElementId target = clause.target(tokens);
      if (target != null && token == clause.last()) {
        return Optional.ofNullable(parsed.statement(target)).map(named -> statement(span, named));
      }
      Optional<Property> property = Properties.of(statement.kind().type(), clause.feature());
      if (property.isPresent() && clause.first() <= token && token <= clause.last()) {
        return Optional.of(property(statement, clause, property.get()));
      }
    }
    return token <= statement.headerEnd()
        ? Optional.of(statement(span, statement))
        : Optional.empty();
  }

  private Hover property(Statement statement, Clause clause, Property property) {
    List<String> lines = new ArrayList<>(List.of(property.meaning()));
    if (!property.units().isEmpty()) {
      lines.add("Units: " + String.join(", ", property.units()));
    }
    if (clause.hasValue()) {
      lines.add("Example: " + Examples.of(property));
    }
    if (statement.object() instanceof Branch branch && bearsOnAngle(property)) {
      lines.addAll(angleCondition(branch));
    }
    return new Hover(
        Span.of(tokens, clause.first(), clause.last()), null, property.keyword(), lines);
  }

  private static boolean bearsOnAngle(Property property) {
    return property.shape() == Property.Shape.LIMIT
        || property.feature().equals(Literals.BRANCH__ANGLE);
  }

  private Hover statement(Span span, Statement statement) {
    List<String> lines = new ArrayList<>();
    List<String> values = new ArrayList<>();
    for (Property property : Properties.of(statement.kind().type())) {
      String value = Values.text(statement.object(), property.feature());
      if (value != null && property.shape() != Property.Shape.POSITION) {
        values.add((property.keyword() + " " + value).strip());
      } else if (statement.object() instanceof Bus) {
        String inherited = inherited(property);
        if (inherited != null) {
          values.add(property.keyword() + " " + inherited + " (the feeder's)");
        }
      }
    }
    if (!values.isEmpty()) {
      lines.add(String.join(", ", values));
    }
    if (statement.object() instanceof Branch branch) {
      lines.addAll(angleCondition(branch));
    }
    ElementId id = statement.object() instanceof Element element ? ElementId.of(element) : null;
    if (id != null) {
      lines.addAll(users(id));
    }
    return new Hover(span, id, OutlineItem.of(parsed, statement).heading(), lines);
  }

  private @Nullable String inherited(Property property) {
    return Properties.named(Literals.FEEDER, property.keyword())
        .map(setting -> Values.text(parsed.feeder(), setting.feature()))
        .orElse(null);
  }

  private List<String> users(ElementId id) {
    List<String> users = new ArrayList<>();
    int count = 0;
    for (Statement statement : parsed.statements()) {
      if (statement.object() instanceof Element element
          && statement.clauses().stream().anyMatch(clause -> id.equals(clause.target(tokens)))
          && count++ < MOST_NEIGHBOURS) {
        users.add(statement.kind().keyword() + " " + Names.encode(ElementId.of(element).name()));
      }
    }
    String more = count > users.size() ? " and " + (count - users.size()) + " more" : "";
    String lead = id.category() == ElementId.Category.BUS ? "Connects " : "Used by ";
    return users.isEmpty() ? List.of() : List.of(lead + String.join(", ", users) + more);
  }

  private List<String> angleCondition(Branch branch) {
    int index = analysis.indexOf(branch);
    if (index < 0 || parsed.hasSyntaxErrors() || analysis.angleCondition().isEmpty()) {
      return List.of();
    }
    AngleCondition.Line line = analysis.angleCondition().get().line(index);
    return switch (line.limitedBy()) {
      case DEAD -> List.of("No source feeds it.");
      case NO_IMPEDANCE -> List.of("Angle condition holds: it has no impedance, so no angle.");
      default ->
          List.of(
              (line.holds()
                      ? "Angle condition holds with a margin of "
                      : "Angle condition fails by ")
                  + degrees(Math.abs(line.marginRad()))
                  + " deg",
              "Angle "
                  + degrees(line.minRad())
                  + " .. "
                  + degrees(line.maxRad())
                  + " deg, limited by "
                  + line.limitedBy().phrase()
                  + "; critical angle "
                  + degrees(line.criticalRad())
                  + " deg");
    };
  }

  private static String degrees(double radians) {
    return Amounts.number(Math.toDegrees(radians), 3);
  }
}
