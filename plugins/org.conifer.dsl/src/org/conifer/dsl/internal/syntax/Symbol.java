package org.conifer.dsl.internal.syntax;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The kinds of token. */
public enum Symbol {
  END("EOF"),
  SPACE("RULE_WS"),
  LINE_COMMENT("RULE_SL_COMMENT"),
  BLOCK_COMMENT("RULE_ML_COMMENT"),
  NAME("RULE_NAME"),
  NUMBER("RULE_NUMBER"),
  /** A unit, or any other word that is neither a keyword nor a name. */
  WORD("RULE_UNIT"),
  UNCLOSED_NAME("RULE_ANY_OTHER"),
  UNCLOSED_COMMENT("RULE_ANY_OTHER"),
  STRAY("RULE_ANY_OTHER"),
  LEFT_BRACE("'{'"),
  RIGHT_BRACE("'}'"),
  DOTS("'..'"),
  COMMA("','"),
  PLUS("'+'"),
  MINUS("'-'"),

  FEEDER,
  CONDUCTOR,
  BUS,
  LINE,
  SWITCH,
  TRANSFORMER,
  REGULATOR,
  SOURCE,
  GENERATOR,
  LOAD,
  CAPACITOR,
  SHUNT,

  FROM,
  TO,
  AT,

  AMPACITY,
  ANGLE,
  BASE,
  CHARGING,
  COST,
  FLOW,
  FREQUENCY,
  IGNORE,
  LEAKAGE,
  LENGTH,
  LOSS,
  MAGNETIZING,
  MINIMIZE,
  NO_LOAD,
  OFF,
  OPEN,
  P,
  PF,
  POSITION,
  POWER,
  Q,
  R,
  RATING,
  RATIO,
  REACTIVE,
  SET,
  SHIFT,
  VALUE,
  VOLTAGE,
  X;

  private static final Map<String, Symbol> KEYWORDS = new HashMap<>();

  static {
    for (Symbol symbol : values()) {
      if (symbol.isKeyword()) {
        KEYWORDS.put(symbol.keyword, symbol);
      }
    }
    KEYWORDS.put("minimise", MINIMIZE);
    KEYWORDS.put("magnetising", MAGNETIZING);
  }

  private final String keyword;
  private final String grammarName;

  Symbol() {
    keyword = name().toLowerCase(Locale.ROOT).replace('_', '-');
    grammarName = "'" + keyword + "'";
  }

  Symbol(String grammarName) {
    this.keyword = "";
    this.grammarName = grammarName;
  }

  /** The keyword that a word spells, in any letter case. */
  public static @Nullable Symbol ofKeyword(String word) {
    return KEYWORDS.get(word.toLowerCase(Locale.ROOT));
  }

  /** The usual spelling of a keyword. */
  public String keyword() {
    return keyword;
  }

  /** What the parsers generated from the grammar call this token. */
  public String grammarName() {
    return grammarName;
  }

  public boolean isKeyword() {
    return !keyword.isEmpty();
  }

  public boolean isComment() {
    return this == LINE_COMMENT || this == BLOCK_COMMENT;
  }

  public boolean isHidden() {
    return this == SPACE || isComment();
  }
}
