package org.conifer.dsl.internal.lsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.conifer.dsl.internal.ide.Colouring;
import org.conifer.dsl.internal.syntax.Lines;
import org.conifer.dsl.internal.syntax.Span;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** Colouring as semantic tokens: five numbers each, relative to the token before, on one line. */
final class TokenEncoding {
  private static final List<String> TYPES =
      Arrays.stream(Colouring.Style.values()).map(TokenEncoding::type).distinct().toList();

  private TokenEncoding() {}

  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(TYPES, List.of());
  }

  static SemanticTokens encode(Document document, Span span) {
    String text = document.text();
    List<Integer> data = new ArrayList<>();
    Position previous = new Position(0, 0);
    for (Colouring.Run run : Colouring.of(text, span)) {
      int start = run.span().offset();
      while (start < run.span().end()) {
        boolean comment = run.style() == Colouring.Style.COMMENT;
        int end = comment ? Math.min(run.span().end(), Lines.end(text, start)) : run.span().end();
        if (end > start) {
          Position position = document.position(start);
          int down = position.getLine() - previous.getLine();
          int right = position.getCharacter() - (down == 0 ? previous.getCharacter() : 0);
          data.addAll(List.of(down, right, end - start, TYPES.indexOf(type(run.style())), 0));
          previous = position;
        }
        start = comment ? Lines.next(text, end) : end;
      }
    }
    return new SemanticTokens(data);
  }

  private static String type(Colouring.Style style) {
    return switch (style) {
      case KIND, CONNECTIVE -> SemanticTokenTypes.Keyword;
      case PROPERTY -> SemanticTokenTypes.Property;
      case DECLARATION -> SemanticTokenTypes.Class;
      case REFERENCE -> SemanticTokenTypes.Variable;
      case NUMBER -> SemanticTokenTypes.Number;
      case UNIT -> SemanticTokenTypes.String;
      case COMMENT -> SemanticTokenTypes.Comment;
    };
  }
}
