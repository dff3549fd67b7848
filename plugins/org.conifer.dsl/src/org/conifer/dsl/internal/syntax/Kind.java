package org.conifer.dsl.internal.syntax;

import java.util.EnumMap;
import java.util.Map;
import org.conifer.model.feeder.FeederPackage.Literals;
import org.conifer.model.internal.ElementId.Category;
import org.eclipse.emf.ecore.EClass;
import org.jspecify.annotations.Nullable;

/** The kinds of statement, in the order in which a tidy file has them. */
public enum Kind {
  FEEDER(Symbol.FEEDER),
  CONDUCTOR(Symbol.CONDUCTOR),
  BUS(Symbol.BUS),
  SOURCE(Symbol.SOURCE),
  LINE(Symbol.LINE),
  SWITCH(Symbol.SWITCH),
  TRANSFORMER(Symbol.TRANSFORMER),
  REGULATOR(Symbol.REGULATOR),
  LOAD(Symbol.LOAD),
  GENERATOR(Symbol.GENERATOR),
  CAPACITOR(Symbol.CAPACITOR),
  SHUNT(Symbol.SHUNT);

  private static final Map<Symbol, Kind> BY_SYMBOL = new EnumMap<>(Symbol.class);

  static {
    for (Kind kind : values()) {
      BY_SYMBOL.put(kind.symbol, kind);
    }
  }

  private final Symbol symbol;

  Kind(Symbol symbol) {
    this.symbol = symbol;
  }

  /** The kind of statement that a keyword begins. */
  public static @Nullable Kind of(Symbol symbol) {
    return BY_SYMBOL.get(symbol);
  }

  public static Kind of(EClass type) {
    for (Kind kind : values()) {
      if (kind.type().equals(type)) {
        return kind;
      }
    }
    throw new IllegalArgumentException("No statement declares a " + type.getName());
  }

  public String keyword() {
    return symbol.keyword();
  }

  public EClass type() {
    return switch (this) {
      case FEEDER -> Literals.FEEDER;
      case CONDUCTOR -> Literals.CONDUCTOR;
      case BUS -> Literals.BUS;
      case SOURCE -> Literals.SOURCE;
      case LINE -> Literals.LINE;
      case SWITCH -> Literals.SWITCH;
      case TRANSFORMER -> Literals.TRANSFORMER;
      case REGULATOR -> Literals.REGULATOR;
      case LOAD -> Literals.LOAD;
      case GENERATOR -> Literals.GENERATOR;
      case CAPACITOR -> Literals.CAPACITOR;
      case SHUNT -> Literals.SHUNT;
    };
  }

  public boolean isBranch() {
    return Literals.BRANCH.isSuperTypeOf(type());
  }

  public boolean isDevice() {
    return Literals.DEVICE.isSuperTypeOf(type());
  }

  /** The name space of an element of this kind. */
  public Category category() {
    return switch (this) {
      case FEEDER -> throw new IllegalStateException("The feeder is no element");
      case BUS -> Category.BUS;
      case CONDUCTOR -> Category.CONDUCTOR;
      default -> isBranch() ? Category.BRANCH : Category.DEVICE;
    };
  }

  /** The shape of what comes before the braces, for messages. */
  public String pattern() {
    return keyword() + " NAME" + (isBranch() ? " from BUS to BUS" : isDevice() ? " at BUS" : "");
  }
}
