package org.conifer.formats.internal.opendss.syntax;

import static java.util.Map.entry;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.conifer.formats.internal.imports.Notes;
import org.conifer.model.InputException;

/** The calculator behind values such as {@code (8 1000 /)}. Angles are in degrees. */
final class ReversePolish {
  private static final Map<String, DoubleBinaryOperator> BINARY =
      Map.of(
          "+", (a, b) -> a + b,
          "-", (a, b) -> a - b,
          "*", (a, b) -> a * b,
          "/", (a, b) -> a / b,
          "^", Math::pow,
          "atan2", (a, b) -> Math.toDegrees(Math.atan2(a, b)));

  private static final Map<String, DoubleUnaryOperator> UNARY =
      Map.ofEntries(
          entry("sqr", a -> a * a),
          entry("sqrt", Math::sqrt),
          entry("inv", a -> 1 / a),
          entry("ln", Math::log),
          entry("log10", Math::log10),
          entry("exp", Math::exp),
          entry("sin", a -> Math.sin(Math.toRadians(a))),
          entry("cos", a -> Math.cos(Math.toRadians(a))),
          entry("tan", a -> Math.tan(Math.toRadians(a))),
          entry("asin", a -> Math.toDegrees(Math.asin(a))),
          entry("acos", a -> Math.toDegrees(Math.acos(a))),
          entry("atan", a -> Math.toDegrees(Math.atan(a))));

  private final Deque<Double> stack = new ArrayDeque<>();
  private final Value value;

  private ReversePolish(Value value) {
    this.value = value;
  }

  static double evaluate(List<String> words, Value value) throws InputException {
    ReversePolish calculator = new ReversePolish(value);
    for (String word : words) {
      calculator.enter(word.toLowerCase(Locale.ROOT));
    }
    return calculator.pop();
  }

  private void enter(String word) throws InputException {
    DoubleBinaryOperator binary = BINARY.get(word);
    DoubleUnaryOperator unary = UNARY.get(word);
    if (binary != null) {
      double right = pop();
      stack.push(binary.applyAsDouble(pop(), right));
    } else if (unary != null) {
      stack.push(unary.applyAsDouble(pop()));
    } else {
      switch (word) {
        case "pi" -> stack.push(Math.PI);
        case "swap" -> {
          double top = pop();
          double next = pop();
          stack.push(top);
          stack.push(next);
        }
        case "rolldn" -> stack.addLast(pop());
        case "rollup" -> stack.push(stack.isEmpty() ? pop() : stack.removeLast());
        default -> stack.push(number(word));
      }
    }
  }

  private double number(String word) throws InputException {
    double number = Numbers.parse(word);
    if (Double.isNaN(number)) {
      throw value.invalid(
          "holds " + Notes.quote(word) + ", which is neither a number nor an operator; correct it");
    }
    return number;
  }

  private double pop() throws InputException {
    if (stack.isEmpty()) {
      throw value.invalid("lacks a number; write the operands first, as in (8 1000 /)");
    }
    return stack.pop();
  }
}
