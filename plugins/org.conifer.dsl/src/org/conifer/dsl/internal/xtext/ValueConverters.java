package org.conifer.dsl.internal.xtext;

import java.util.function.Function;
import org.conifer.dsl.internal.syntax.Names;
import org.conifer.dsl.internal.syntax.Numbers;
import org.conifer.dsl.internal.syntax.Scanner;
import org.conifer.model.internal.units.Amounts;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;

/** Converts names, units and numbers between tokens and the model. */
public final class ValueConverters extends AbstractDeclarativeValueConverterService {

  @ValueConverter(rule = "NAME")
  public IValueConverter<String> name() {
    return new Converter<>(Names::decode, Names::encode);
  }

  @ValueConverter(rule = "UNIT")
  public IValueConverter<String> unit() {
    return new Converter<>(Scanner::withoutSpaces, Scanner::withoutSpaces);
  }

  @ValueConverter(rule = "Signed")
  public IValueConverter<Double> signed() {
    return new Converter<>(Numbers::decode, Amounts::number);
  }

  @ValueConverter(rule = "Addend")
  public IValueConverter<Double> addend() {
    return new Converter<>(
        Numbers::decode, value -> (value < 0 ? "- " : "+ ") + Amounts.number(Math.abs(value)));
  }

  private record Converter<T>(Function<String, T> decode, Function<T, String> encode)
      implements IValueConverter<T> {

    @Override
    public T toValue(@Nullable String token, @Nullable INode node) {
      if (token == null || token.isEmpty()) {
        throw new ValueConverterException("a value is missing", node, null);
      }
      try {
        return decode.apply(token);
      } catch (NumberFormatException e) {
        throw new ValueConverterException("'" + token + "' is not a number", node, e);
      }
    }

    @Override
    public String toString(@Nullable T value) {
      if (value == null) {
        throw new ValueConverterException("a value is missing", null, null);
      }
      return encode.apply(value);
    }
  }
}
