package org.conifer.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.conifer.dsl.parser.antlr.internal.InternalFeederDslParser;
import org.conifer.model.feeder.Cost;
import org.conifer.model.feeder.CostPoint;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.FeederPackage.Literals;
import org.conifer.model.feeder.Quantity;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.parser.antlr.AntlrDatatypeRuleToken;
import org.jspecify.annotations.Nullable;

/**
 * Runs the parser generated from the grammar on one statement at a time.
 *
 * <p>In place of Xtext's node model, which holds several objects for each token and so would not
 * fit a large feeder in memory, it records a {@link Statement}. It stops at the first token that
 * does not fit, since ANTLR's guesses at a repair make one slip into many errors.
 */
final class StatementParser extends InternalFeederDslParser {

  /**
   * What was read.
   *
   * @param statement as far as it was understood
   * @param misfit the token at which it failed, or -1
   */
  record Result(Statement statement, int misfit) {}

  private static final class Misfit extends RuntimeException {
    private static final long serialVersionUID = 1;

    Misfit() {
      super(null, null, false, false);
    }
  }

  private final Tokens tokens;
  private final TokenCursor cursor;
  private final Feeder feeder;
  private final Map<String, String> units = new HashMap<>();
  private final List<Clause> clauses = new ArrayList<>();
  private EObject owner;
  private int name;
  private int leftBrace;
  private int clauseStart;

  StatementParser(Tokens tokens, Feeder feeder) {
    this(tokens, new TokenCursor(tokens), feeder);
  }

  private StatementParser(Tokens tokens, TokenCursor cursor, Feeder feeder) {
    super(cursor, CompiledGrammar.ACCESS);
    this.tokens = tokens;
    this.cursor = cursor;
    this.feeder = feeder;
    this.owner = feeder;
  }

  /** Reads the statement that begins at a token, with the keyword of its kind. */
  Result read(Kind kind, int first) {
    cursor.restart(first);
    clauses.clear();
    owner = kind == Kind.FEEDER ? feeder : EcoreUtil.create(kind.type());
    name = -1;
    leftBrace = -1;
    clauseStart = first + 1;
    int misfit = -1;
    try {
      if (kind == Kind.FEEDER) {
        ruleSettings(feeder);
      } else {
        ruleElement();
      }
    } catch (Misfit | RecognitionException e) {
      misfit = cursor.furthest();
      state._fsp = -1;
    }
    int last = Math.max(first, cursor.index() - 1);
    return new Result(
        new Statement(kind, owner, first, name, leftBrace, last, List.copyOf(clauses)), misfit);
  }

  @Override
  protected EObject createModelElement(AbstractRule rule) {
    EClass type = (EClass) rule.getType().getClassifier();
    return type == owner.eClass() ? owner : EcoreUtil.create(type);
  }

  @Override
  protected EObject createModelElementForParent(AbstractRule rule) {
    return createModelElement(rule);
  }

  @Override
  protected EObject forceCreateModelElement(Action action, @Nullable EObject current) {
    return EcoreUtil.create((EClass) action.getType().getClassifier());
  }

  @Override
  protected EObject forceCreateModelElementAndSet(Action action, EObject current) {
    EObject created = forceCreateModelElement(action, current);
    created.eSet(created.eClass().getEStructuralFeature(action.getFeature()), current);
    return created;
  }

  @Override
  protected void set(EObject object, String featureName, Object value, String rule) {
    EStructuralFeature feature = object.eClass().getEStructuralFeature(featureName);
    object.eSet(
        feature,
        value instanceof AntlrDatatypeRuleToken number ? Numbers.decode(number.getText()) : value);
    if (object == owner) {
      endClause(feature, cursor.index() - 1);
    }
  }

  @Override
  protected void setWithLastConsumed(
      EObject object, String featureName, Object value, String rule) {
    String text = ((Token) value).getText();
    if (object instanceof Quantity quantity) {
      quantity.setUnit(units.computeIfAbsent(text, Scanner::withoutSpaces));
    } else {
      object.eSet(object.eClass().getEStructuralFeature(featureName), Names.decode(text));
      name = cursor.index() - 1;
      clauseStart = cursor.index();
    }
  }

  @Override
  protected void setWithLastConsumed(
      EObject object, String featureName, boolean value, String rule) {
    set(object, featureName, Boolean.valueOf(value), rule);
  }

  @Override
  protected void add(EObject cost, String featureName, Object value, String rule) {
    if (value instanceof CostPoint point) {
      ((Cost) cost).getPoints().add(point);
    } else {
      ((Cost) cost).getTerms().add((Quantity) value);
    }
  }

  @Override
  protected void newLeafNode(Token token, EObject grammarElement) {
    int index = token.getTokenIndex();
    if (grammarElement instanceof CrossReference) {
      Assignment assignment = (Assignment) Objects.requireNonNull(grammarElement.eContainer());
      endClause(owner.eClass().getEStructuralFeature(assignment.getFeature()), index);
    } else if (tokens.symbol(index) == Symbol.LEFT_BRACE) {
      leftBrace = index;
      clauseStart = index + 1;
    }
  }

  private void endClause(EStructuralFeature feature, int last) {
    int value = clauseStart;
    while (value <= last && tokens.symbol(value).isKeyword()) {
      value++;
    }
    boolean keywordValue = feature == Literals.FEEDER__OBJECTIVE;
    clauses.add(new Clause(feature, clauseStart, keywordValue ? last : value, last));
    clauseStart = last + 1;
  }

  @Override
  public void recover(IntStream input, RecognitionException cause) {
    throw new Misfit();
  }

  @Override
  protected Object recoverFromMismatchedToken(IntStream input, int type, BitSet follow) {
    throw new Misfit();
  }

  // The remaining hooks serve only the node model.

  @Override
  protected void registerRules(Grammar grammar) {}

  @Override
  protected void enterRule() {}

  @Override
  protected void leaveRule() {}

  @Override
  protected void newCompositeNode(EObject grammarElement) {}

  @Override
  protected void afterParserOrEnumRuleCall() {}

  @Override
  protected List<ILeafNode> appendSkippedTokens() {
    return List.of();
  }
}
