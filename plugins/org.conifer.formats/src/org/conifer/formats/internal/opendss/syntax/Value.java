package org.conifer.formats.internal.opendss.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.conifer.formats.internal.imports.Notes;
import org.conifer.grid.internal.Complex;
import org.conifer.model.InputException;
import org.conifer.model.Location;
import org.conifer.model.internal.io.TextFiles;

/**
 * A value as written, to be read as whatever its property takes.
 *
 * @param name the word before {@code =}, or empty
 * @param text without its quotes or brackets
 */
public record Value(String name, String text, Form form, Location location) {
  /** How a value is set off from what follows it. */
  public enum Form {
    BARE,
    QUOTED,
    /** The line ends before the closing bracket, which OpenDSS forgives. */
    UNCLOSED,
    /** A comma and more digits follow with no space between. */
    BEFORE_COMMA
  }

  static final int LONGEST_EXPANSION = 10_000;

  private static final Pattern TIGHT_COMMA = Pattern.compile("\\d,\\d");
  private static final Pattern SPACED_NUMBERS = Pattern.compile("\\d\\h++[-+]?\\d|\\d,\\h");

  public Value named(String newName) {
    return new Value(newName, text, form, location);
  }

  public String lowerCase() {
    return text.strip().toLowerCase(Locale.ROOT);
  }

  /** The first letter in lower case, by which OpenDSS tells most choices apart. */
  public char initial() {
    String lower = lowerCase();
    return lower.isEmpty() ? ' ' : lower.charAt(0);
  }

  public boolean yes() throws InputException {
    if ("ytnf01".indexOf(initial()) < 0) {
      throw invalid("is neither yes nor no; write yes, no, true or false");
    }
    return initial() == 'y' || initial() == 't';
  }

  /** Whether a connection is delta rather than wye. */
  public boolean delta() throws InputException {
    if (initial() == 'd' || lowerCase().equals("ll")) {
      return true;
    }
    if (initial() == 'w' || initial() == 'y' || lowerCase().equals("ln")) {
      return false;
    }
    throw invalid("is no connection; write wye or delta");
  }

  /** A finite number, or the result of reverse Polish arithmetic in brackets. */
  public double number() throws InputException {
    if (form == Form.BEFORE_COMMA && text.indexOf('.') < 0) {
      throw decimalComma();
    }
    double number;
    if (form == Form.QUOTED || form == Form.UNCLOSED) {
      List<String> words = words();
      if (TIGHT_COMMA.matcher(text).find() && text.indexOf('.') < 0) {
        throw decimalComma();
      }
      number = ReversePolish.evaluate(words, this);
    } else {
      number = Numbers.parse(text);
    }
    if (!Double.isFinite(number)) {
      throw invalid("is not a number; write one such as 12.47, without a unit");
    }
    return number;
  }

  public double positive() throws InputException {
    double number = number();
    if (number <= 0) {
      throw invalid("must be above zero; correct it");
    }
    return number;
  }

  public double notNegative() throws InputException {
    double number = number();
    if (number < 0) {
      throw invalid("must not be negative; correct it");
    }
    return number;
  }

  public double powerFactor() throws InputException {
    double number = number();
    if (number == 0 || Math.abs(number) > 1) {
      throw invalid("is no power factor; write a number from -1 to 1 other than 0");
    }
    return number;
  }

  public int integer(int least, int most) throws InputException {
    double number = number();
    if (number < least || number > most || number != Math.rint(number)) {
      throw invalid("must be a whole number from " + least + " to " + most + "; correct it");
    }
    return (int) number;
  }

  /** The items of an array. */
  public List<Value> items() {
    return words().stream().map(word -> item(word)).toList();
  }

  /** The items of an array of at most so many numbers. */
  public List<Value> numberItems(int most) throws InputException {
    List<Value> items = items();
    boolean commas = text.indexOf('.') < 0 && TIGHT_COMMA.matcher(text).find();
    if (form == Form.BEFORE_COMMA
        || (commas && (items.size() > most || SPACED_NUMBERS.matcher(text).find()))) {
      throw decimalComma();
    }
    return items.size() > most ? items.subList(0, most) : items;
  }

  public double[] numbers(int most) throws InputException {
    List<Value> items = numberItems(most);
    double[] numbers = new double[items.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = items.get(i).number();
    }
    return numbers;
  }

  public Complex complex() throws InputException {
    double[] parts = numbers(2);
    if (parts.length < 2) {
      throw invalid("needs two numbers; write [R, X]");
    }
    return new Complex(parts[0], parts[1]);
  }

  /** A symmetric matrix, whole or as its lower triangle, with or without bars between rows. */
  public double[][] matrix(int order) throws InputException {
    double[][] matrix = new double[order][order];
    String[] rows = text.split("\\|", -1);
    if (rows.length == 1) {
      double[] all = numbers(order * order);
      boolean whole = all.length == order * order;
      if (!whole && all.length != order * (order + 1) / 2) {
        throw wrongOrder(order);
      }
      for (int i = 0; i < order; i++) {
        for (int j = 0; j <= i; j++) {
          matrix[i][j] = all[(whole ? i * order : i * (i + 1) / 2) + j];
          matrix[j][i] = matrix[i][j];
        }
      }
      return matrix;
    }
    // Scripts leave out the capacitances of a neutral, which are then zero.
    boolean capacitances = name.toLowerCase(Locale.ROOT).startsWith("c");
    for (int i = 0; i < (capacitances ? Math.min(order, rows.length) : order); i++) {
      String row = i < rows.length ? rows[i] : "";
      double[] numbers = new Value(name, row, Form.QUOTED, location).numbers(order);
      if (numbers.length <= i) {
        throw wrongOrder(order);
      }
      for (int j = 0; j < numbers.length; j++) {
        matrix[i][j] = numbers[j];
        matrix[j][i] = numbers[j];
      }
    }
    return matrix;
  }

  private InputException wrongOrder(int order) {
    return invalid(
        "is no matrix for "
            + order
            + " phases; give the number of phases first, then the lower triangle, with | between"
            + " its rows");
  }

  private Value item(String word) {
    boolean quoted = word.length() > 1 && "(\"'[{".indexOf(word.charAt(0)) >= 0;
    return quoted
        ? new Value(name, word.substring(1, word.length() - 1), Form.QUOTED, location)
        : new Value(name, word, Form.BARE, location);
  }

  /** Splits at spaces and commas, but not inside inner brackets. */
  private List<String> words() {
    List<String> words = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      int end = at;
      int quote = "(\"'[{".indexOf(text.charAt(at));
      if (quote >= 0) {
        int close = text.indexOf(")\"']}".charAt(quote), at + 1);
        end = close < 0 ? text.length() : close + 1;
      } else {
        while (end < text.length() && !separates(text.charAt(end))) {
          end++;
        }
      }
      if (end > at) {
        words.add(text.substring(at, end));
      }
      at = Math.max(end, at + 1);
    }
    return words;
  }

  private static boolean separates(char c) {
    return c == ',' || TextFiles.isSpace(c);
  }

  private InputException decimalComma() {
    return new InputException(
        "decimal-comma",
        (name.isEmpty() ? "this value" : Notes.quote(name))
            + " seems to have a decimal comma, which OpenDSS reads as two values; write a decimal"
            + " point, or a space after each comma that separates values",
        location);
  }

  /** An error whose message starts with this value. */
  public InputException invalid(String complaint) {
    String written = Notes.quote(name.isEmpty() ? text : name + "=" + text);
    return new InputException("dss-value", written + " " + complaint, location);
  }
}
