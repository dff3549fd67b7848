package org.conifer.dsl.internal.ide;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.conifer.dsl.internal.edit.TextEdit;
import org.conifer.dsl.internal.ide.Completion.Sort;
import org.conifer.dsl.internal.syntax.Comment;
import org.conifer.dsl.internal.syntax.Kind;
import org.conifer.dsl.internal.syntax.Lines;
import org.conifer.dsl.internal.syntax.Names;
import org.conifer.dsl.internal.syntax.ParsedText;
import org.conifer.dsl.internal.syntax.Span;
import org.conifer.dsl.internal.syntax.Symbol;
import org.conifer.dsl.internal.syntax.Tokens;
import org.conifer.model.internal.ElementId.Category;
import org.conifer.model.internal.units.Dimension;
import org.conifer.model.internal.units.Properties;
import org.conifer.model.internal.units.Property;
import org.jspecify.annotations.Nullable;

/**
 * Completes at one caret. The grammar says what may follow; this narrows that to the properties not
 * yet given, the units that fit, and the names in the file. It looks at one statement only.
 */
final class Completer {
  static final int MAX_NAMES = 500;

  /** How many tokens a statement is searched for, either way. */
  private static final int REACH = 1000;

  private final ParsedText parsed;
  private final Tokens tokens;
  private final int caret;
  private final List<Completion> found = new ArrayList<>();

  /** The last token before the word that is being typed. */
  private final int before;

  private final Span word;

  // What is known of the braces around the caret, if it is in any.
  private final Set<Property> given = new HashSet<>();
  private @Nullable Kind owner;
  private @Nullable Property current;

  Completer(ParsedText parsed, int caret) {
    this.parsed = parsed;
    this.tokens = parsed.tokens();
    this.caret = caret;
    int index = tokens.indexAt(caret - 1);
    boolean typing = index >= 0 && tokens.end(index) >= caret && isWord(tokens.symbol(index));
    before = typing ? index - 1 : index;
    boolean whole = typing && tokens.symbol(index) != Symbol.UNCLOSED_NAME;
    word = Span.between(typing ? tokens.start(index) : caret, whole ? tokens.end(index) : caret);
  }

  List<Completion> complete() {
    if (isInComment()) {
      return List.of();
    }
    int first = statementStart();
    readBraces(first);
    Expected expected = Expected.after(first > before ? "" : tokens.text(first, before) + " ");
    Category names = expected.names();
    if (names != null) {
      names(names);
    }
    boolean unitDue = false;
    boolean sameLine = Lines.end(parsed.text(), tokens.end(before)) >= word.offset();
    if (expected.unit() && current != null && sameLine) {
      units(current);
      unitDue = !current.dimensions().contains(Dimension.NUMBER) && !found.isEmpty();
    }
    if (!unitDue) {
      keywords(expected.keywords(), before >= 0 && sameLine);
    }
    return found;
  }

  private boolean isInComment() {
    int index = tokens.indexAt(caret - 1);
    if (tokens.symbol(index) == Symbol.UNCLOSED_COMMENT) {
      return true;
    }
    return Comment.before(tokens, index + 1).stream()
        .anyMatch(
            c -> c.span().offset() < caret && caret < c.span().end() + (c.endsLine() ? 1 : 0));
  }

  /** A token from which the parser can read up to the caret. */
  private int statementStart() {
    int index = before;
    while (index >= Math.max(0, before - REACH) && tokens.symbol(index) != Symbol.RIGHT_BRACE) {
      if (beginsStatement(index)) {
        return index;
      }
      index--;
    }
    return index + 1;
  }

  private boolean beginsStatement(int index) {
    return Kind.of(tokens.symbol(index)) != null && tokens.symbol(index) != Symbol.CONDUCTOR;
  }

  private void readBraces(int first) {
    Kind kind = null;
    int index = first;
    for (; index <= before && tokens.symbol(index) != Symbol.LEFT_BRACE; index++) {
      Kind declared = Kind.of(tokens.symbol(index));
      kind = declared != null ? declared : kind;
    }
    if (index > before || kind == null) {
      return;
    }
    owner = kind;
    while (++index <= before + REACH && !endsBraces(index)) {
      String keyword = tokens.symbol(index).keyword();
      boolean typed = word.length() > 0 && index == before + 1;
      String both = keyword + " " + tokens.symbol(index + 1).keyword();
      Property pair = index == before ? null : Properties.named(kind.type(), both).orElse(null);
      Property property = pair != null ? pair : Properties.named(kind.type(), keyword).orElse(null);
      if (property != null && !typed) {
        given.add(property);
        current = index <= before ? property : current;
        index += pair != null ? 1 : 0;
      }
    }
  }

  private boolean endsBraces(int index) {
    Symbol symbol = tokens.symbol(index);
    return symbol == Symbol.END || symbol == Symbol.RIGHT_BRACE || beginsStatement(index);
  }

  private void names(Category category) {
    String typed = typed().replaceFirst("^[\"'“„‘«]", "").replaceFirst("[\"'”»’]$", "");
    List<String> inside = new ArrayList<>();
    for (String name : parsed.names(category)) {
      int at = name.toLowerCase(Locale.ROOT).indexOf(typed);
      if (at == 0 && found.size() < MAX_NAMES) {
        addName(name, category);
      } else if (at > 0 && inside.size() < MAX_NAMES) {
        inside.add(name);
      }
    }
    inside.stream().limit(MAX_NAMES - found.size()).forEach(name -> addName(name, category));
  }

  private void addName(String name, Category category) {
    add(Names.encode(name), Sort.NAME, category.name().toLowerCase(Locale.ROOT));
  }

  private void units(Property property) {
    boolean cornerPower = false;
    for (int i = before; i > before - 3 && property.shape() == Property.Shape.COST; i--) {
      cornerPower |= tokens.symbol(i) == Symbol.AT;
    }
    for (Dimension dimension :
        cornerPower ? List.of(Dimension.ACTIVE_POWER) : property.dimensions()) {
      for (String unit : dimension.spellings()) {
        offer(unit, Sort.UNIT, dimension.noun());
      }
    }
  }

  private void keywords(Set<String> allowed, boolean midLine) {
    Symbol previous = tokens.symbol(before);
    if (owner == null) {
      for (Kind kind : Kind.values()) {
        boolean spent = kind == Kind.FEEDER && parsed.statement(parsed.feeder()) != null;
        if (allowed.contains(kind.keyword())
            && !spent
            && (!midLine || previous == Symbol.RIGHT_BRACE)) {
          offer(kind.keyword(), Sort.KEYWORD, kind.pattern());
        }
      }
      allowed.stream()
          .filter(List.of("from", "to", "at")::contains)
          .forEach(k -> offer(k, Sort.KEYWORD, ""));
    } else if (previous.isKeyword() && !followsFlag()) {
      allowed.forEach(keyword -> offer(keyword, Sort.KEYWORD, ""));
    } else {
      for (Property property : Properties.of(owner.type())) {
        if (!given.contains(property) && allowed.contains(property.keyword().split(" ", -1)[0])) {
          offer(property.keyword(), Sort.PROPERTY, property.meaning());
        }
      }
    }
  }

  /** Whether the keyword before the caret ends its property. */
  private boolean followsFlag() {
    Symbol previous = tokens.symbol(before);
    return tokens.symbol(before - 1) == Symbol.MINIMIZE
        || List.of(Symbol.OPEN, Symbol.OFF, Symbol.REACTIVE).contains(previous);
  }

  private void offer(String text, Sort sort, String detail) {
    if (text.toLowerCase(Locale.ROOT).startsWith(typed())) {
      add(text, sort, detail);
    }
  }

  private void add(String text, Sort sort, String detail) {
    boolean touching = before >= 0 && tokens.end(before) == word.offset();
    String inserted = touching && word.length() == 0 ? " " + text : text;
    found.add(
        new Completion(text, sort, detail, new TextEdit(word.offset(), word.length(), inserted)));
  }

  private String typed() {
    return parsed.text().substring(word.offset(), caret).toLowerCase(Locale.ROOT);
  }

  private static boolean isWord(Symbol symbol) {
    return symbol.isKeyword()
        || symbol == Symbol.NAME
        || symbol == Symbol.UNCLOSED_NAME
        || symbol == Symbol.WORD;
  }
}
