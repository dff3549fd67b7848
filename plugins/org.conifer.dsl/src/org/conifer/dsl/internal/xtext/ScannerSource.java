package org.conifer.dsl.internal.xtext;

import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.conifer.dsl.internal.syntax.Scanner;
import org.conifer.dsl.internal.syntax.Symbol;
import org.conifer.dsl.internal.syntax.TokenTypes;

/** Turns what the {@link Scanner} finds in an ANTLR stream into ANTLR's tokens. */
final class ScannerSource {
  private final CharStream input;
  private final TokenTypes types;
  private final Scanner scanner;

  ScannerSource(CharStream input, TokenTypes types) {
    this.input = input;
    this.types = types;
    this.scanner = new Scanner(input.size() == 0 ? "" : input.substring(0, input.size() - 1), 0);
  }

  Token next() {
    Symbol symbol = scanner.next();
    if (symbol == Symbol.END) {
      return Token.EOF_TOKEN;
    }
    Token token =
        new CommonToken(
            input, types.of(symbol), Token.DEFAULT_CHANNEL, scanner.start(), scanner.end() - 1);
    input.seek(scanner.end());
    return token;
  }
}
