package org.conifer.formats.internal.matlab;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.conifer.model.InputException;
import org.conifer.model.internal.io.LineIndex;

/**
 * A MATLAB function or script, run to its end. It may hold assignments and MATPOWER's column names;
 * any other statement is refused, never skipped. A struct is kept as its fields, under names such
 * as {@code mpc.bus}.
 */
public final class Script {
  private static final Set<String> CONTROL_WORDS =
      Set.of("if", "else", "elseif", "for", "parfor", "while", "switch", "try", "do", "global");

  private final Cursor cursor;
  private final NavigableMap<String, Value> variables = new TreeMap<>();
  private final Expressions expressions;
  private final List<String> outputs = new ArrayList<>();
  private String name = "";

  private Script(String text, LineIndex lines) {
    cursor = new Cursor(text, lines);
    expressions = new Expressions(cursor, variables);
  }

  public static Script run(String text, LineIndex lines) throws InputException {
    Script script = new Script(text, lines);
    script.header();
    boolean more = true;
    while (more && script.nextStatement()) {
      more = script.statement();
    }
    return script;
  }

  /** The name of the function; empty for a script. */
  public String name() {
    return name;
  }

  /** The variables that the function returns. */
  public List<String> outputs() {
    return Collections.unmodifiableList(outputs);
  }

  /** The variables and fields at the end, by name. */
  public Map<String, Value> variables() {
    return Collections.unmodifiableMap(variables);
  }

  private boolean nextStatement() {
    cursor.skipSpaces();
    while (cursor.peek() == ';' || cursor.peek() == ',' || Cursor.isLineEnd(cursor.peek())) {
      cursor.at++;
      cursor.skipSpaces();
    }
    return cursor.peek() != Cursor.END;
  }

  private void header() throws InputException {
    nextStatement();
    int mark = cursor.at;
    if (!cursor.name().equals("function")) {
      cursor.at = mark;
      return;
    }
    cursor.skipSpaces();
    List<String> names = cursor.peek() == '[' ? names(']') : List.of(cursor.name());
    cursor.skipSpaces();
    if (cursor.accept('=')) {
      outputs.addAll(names);
      cursor.skipSpaces();
      name = cursor.word();
      cursor.skipSpaces();
    }
    if (cursor.peek() == '(') {
      names(')');
    }
    endStatement();
  }

  /** A list of names in brackets; "~" stands for a result that is not wanted. */
  private List<String> names(char closing) throws InputException {
    List<String> names = new ArrayList<>();
    cursor.at++;
    for (cursor.skipSpaces(); !cursor.accept(closing); cursor.skipSpaces()) {
      if (!cursor.accept(',')) {
        String next = cursor.accept('~') ? "~" : cursor.name();
        if (next.isEmpty()) {
          throw cursor.unexpected("a name or '" + closing + "'");
        }
        names.add(next);
      }
    }
    return names;
  }

  /** Runs one statement, and tells whether the function goes on after it. */
  private boolean statement() throws InputException {
    int at = cursor.at;
    if (cursor.peek() == '[') {
      bindColumnNames(at);
      endStatement();
      return true;
    }
    String target = cursor.path();
    switch (target) {
      case "" -> throw cursor.unexpected("a statement, such as 'mpc.bus = [ ... ];',");
      case "return" -> {
        return false;
      }
      case "end", "endfunction", "function" -> {
        endFunction(target, at);
        return false;
      }
      case "define_constants" -> defineConstants(at);
      default -> assignment(target, at);
    }
    endStatement();
    return true;
  }

  /** Only further functions may follow, and nothing can call those. */
  private void endFunction(String word, int at) throws InputException {
    boolean ended = word.equals("function") || !nextStatement() || cursor.name().equals("function");
    if (name.isEmpty() || !ended) {
      throw cursor.error(
          "syntax", at, "this '" + word + "' stands in the middle of the case; remove it");
    }
  }

  private void endStatement() throws InputException {
    cursor.skipSpaces();
    char c = cursor.peek();
    boolean ends = c == ';' || c == ',' || c == Cursor.END || Cursor.isLineEnd(c);
    if (!ends || cursor.isTightComma(cursor.at)) {
      throw cursor.unexpected("';' or the end of the line");
    }
  }

  private void defineConstants(int at) {
    for (String function : ColumnNames.FUNCTIONS) {
      for (Map.Entry<String, Integer> result : ColumnNames.of(function).entrySet()) {
        store(result.getKey(), Matrix.scalar(result.getValue(), at));
      }
    }
  }

  private void bindColumnNames(int at) throws InputException {
    List<String> names = names(']');
    cursor.expect('=');
    cursor.skipSpaces();
    String function = cursor.path();
    if (!ColumnNames.FUNCTIONS.contains(function)) {
      throw cursor.unsupported(at, "Conifer takes several results only from the idx functions");
    }
    cursor.skipSpaces();
    if (cursor.accept('(')) {
      cursor.expect(')');
    }
    List<Integer> results = List.copyOf(ColumnNames.of(function).values());
    if (names.size() > results.size()) {
      throw cursor.error(
          "size-mismatch",
          at,
          function + " has only " + results.size() + " results; remove the other names");
    }
    for (int k = 0; k < names.size(); k++) {
      store(names.get(k), Matrix.scalar(results.get(k), at));
    }
  }

  private void assignment(String target, int at) throws InputException {
    cursor.skipSpaces();
    Value old = variables.get(target);
    boolean indexed = cursor.peek() == '(';
    boolean call = indexed && old == null && !isFollowedByEquals();
    if (CONTROL_WORDS.contains(target) || call || !(indexed || cursor.peek() == '=')) {
      throw cursor.unsupported(at, "Conifer does not know the statement '" + target + "'");
    }
    if (!indexed) {
      cursor.at++;
      store(target, expressions.read(false));
      return;
    }
    Matrix matrix = old == null ? new Matrix(0, 0, at) : expressions.numbers(old, at);
    Subscripts subscripts = expressions.subscripts(matrix);
    cursor.expect('=');
    cursor.skipSpaces();
    boolean brackets = cursor.peek() == '[';
    Matrix values = expressions.numbers(expressions.read(false), at);
    if (brackets && values.size() == 0) {
      matrix = subscripts.delete(matrix);
    } else {
      subscripts.assign(matrix, values.equals(matrix) ? values.copy() : values);
    }
    matrix.stored = true;
    variables.put(target, matrix);
  }

  /** Whether the parentheses that start here are subscripts of a new variable, not a call. */
  private boolean isFollowedByEquals() {
    int offset = cursor.at;
    int depth = 0;
    char c;
    do {
      c = cursor.charAt(offset++);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    } while (depth > 0 && c != Cursor.END);
    while (cursor.charAt(offset) == ' ' || cursor.charAt(offset) == '\t') {
      offset++;
    }
    return cursor.charAt(offset) == '=';
  }

  /** Sets a variable, which drops any fields that it had. */
  private void store(String target, Value value) {
    Value kept = value;
    if (value instanceof Matrix matrix) {
      Matrix own = matrix.stored ? matrix.copy() : matrix;
      own.stored = true;
      kept = own;
    }
    // '/' is the character after '.'.
    variables.subMap(target.concat("."), target.concat("/")).clear();
    variables.put(target, kept);
  }
}
