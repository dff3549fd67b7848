package org.conifer.dsl.internal.syntax;

import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.antlr.runtime.TokenStream;
import org.conifer.dsl.parser.antlr.internal.InternalFeederDslParser;

/** Shows {@link Tokens} to the generated parser, and notes how far it has looked. */
final class TokenCursor implements TokenStream {
  private static final TokenTypes TYPES = new TokenTypes(InternalFeederDslParser.tokenNames);

  private final Tokens tokens;
  private int index;
  private int marked;
  private int furthest;

  TokenCursor(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Starts a statement. */
  void restart(int first) {
    index = first;
    furthest = first;
  }

  /** After a failure, the token that did not fit. */
  int furthest() {
    return furthest;
  }

  @Override
  public int LA(int ahead) {
    int target = target(ahead);
    furthest = Math.max(furthest, target);
    return TYPES.of(tokens.symbol(target));
  }

  @Override
  public Token LT(int ahead) {
    return get(target(ahead));
  }

  private int target(int ahead) {
    return ahead > 0 ? index + ahead - 1 : index + ahead;
  }

  @Override
  public Token get(int position) {
    Symbol symbol = tokens.symbol(position);
    String text = symbol.isKeyword() ? symbol.keyword() : tokens.text(position);
    CommonToken token = new CommonToken(TYPES.of(symbol), text);
    token.setStartIndex(tokens.start(position));
    token.setStopIndex(tokens.end(position) - 1);
    token.setTokenIndex(position);
    return token;
  }

  @Override
  public void consume() {
    index++;
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public int mark() {
    marked = index;
    return marked;
  }

  @Override
  public void rewind(int marker) {
    index = marker;
  }

  @Override
  public void rewind() {
    index = marked;
  }

  @Override
  public void release(int marker) {}

  @Override
  public void seek(int position) {
    index = position;
  }

  @Override
  public int size() {
    return furthest + 1;
  }

  @Override
  public TokenSource getTokenSource() {
    throw new UnsupportedOperationException("The tokens are read by index");
  }

  @Override
  public String getSourceName() {
    return "feeder";
  }

  @Override
  public String toString(int first, int last) {
    return tokens.text(first, last);
  }

  @Override
  public String toString(Token first, Token last) {
    return toString(first.getTokenIndex(), last.getTokenIndex());
  }
}
