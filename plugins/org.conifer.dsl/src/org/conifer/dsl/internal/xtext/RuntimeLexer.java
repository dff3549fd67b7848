package org.conifer.dsl.internal.xtext;

import org.antlr.runtime.CharStream;
import org.antlr.runtime.Token;
import org.conifer.dsl.internal.syntax.TokenTypes;
import org.conifer.dsl.parser.antlr.internal.InternalFeederDslLexer;
import org.conifer.dsl.parser.antlr.internal.InternalFeederDslParser;
import org.jspecify.annotations.Nullable;

/** Gives the scanner's tokens to the parser of Xtext resources. */
public final class RuntimeLexer extends InternalFeederDslLexer {
  private static final TokenTypes TYPES = new TokenTypes(InternalFeederDslParser.tokenNames);

  private @Nullable ScannerSource source;

  @Override
  public void setCharStream(CharStream stream) {
    super.setCharStream(stream);
    source = new ScannerSource(stream, TYPES);
  }

  @Override
  public Token nextToken() {
    return source == null ? Token.EOF_TOKEN : source.next();
  }
}
