package org.conifer.dsl.internal.xtext;

import org.antlr.runtime.CharStream;
import org.antlr.runtime.Token;
import org.conifer.dsl.ide.contentassist.antlr.internal.InternalFeederDslLexer;
import org.conifer.dsl.ide.contentassist.antlr.internal.InternalFeederDslParser;
import org.conifer.dsl.internal.syntax.TokenTypes;
import org.jspecify.annotations.Nullable;

/** Gives the scanner's tokens to the parser behind completion, which numbers them its own way. */
public final class CompletionLexer extends InternalFeederDslLexer {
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
