package org.conifer.dsl.internal.syntax;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.antlr.runtime.Token;

/** The numbers that one generated parser gives to the kinds of token. */
public final class TokenTypes {
  private final Map<Symbol, Integer> types = new EnumMap<>(Symbol.class);

  public TokenTypes(String[] tokenNames) {
    List<String> names = List.of(tokenNames);
    for (Symbol symbol : Symbol.values()) {
      int type = names.indexOf(symbol.grammarName());
      if (type >= 0) {
        types.put(symbol, type);
      } else if (symbol != Symbol.END) {
        throw new IllegalStateException("The grammar has no token " + symbol.grammarName());
      }
    }
  }

  public int of(Symbol symbol) {
    return types.getOrDefault(symbol, Token.EOF);
  }
}
