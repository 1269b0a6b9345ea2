package org.trufflececil.check.types;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A constraint on types: something to prove, or something that may be assumed (D 4.2). */
public sealed interface Requirement {
  /** The types that it is about. */
  List<Type> types();

  /** The same with each variable and unknown replaced. */
  Requirement replace(UnaryOperator<Type> replacement);

  default boolean mentions(Predicate<Type> test) {
    for (Type type : types()) {
      if (Types.mentions(type, test)) {
        return true;
      }
    }
    return false;
  }

  /** {@code sub <= sup}. */
  record Subtype(Type sub, Type sup) implements Requirement {
    @Override
    public List<Type> types() {
      return List.of(sub, sup);
    }

    @Override
    public Requirement replace(UnaryOperator<Type> replacement) {
      return new Subtype(Types.replace(sub, replacement), Types.replace(sup, replacement));
    }
  }

  /** A signature licenses the message, and promises a subtype of {@code result}. */
  record Send(Message message, Type result) implements Requirement {
    @Override
    public List<Type> types() {
      return Types.concat(
          Types.concat(message.typeArguments(), message.arguments()), List.of(result));
    }

    @Override
    public Requirement replace(UnaryOperator<Type> replacement) {
      return new Send(message.replace(replacement), Types.replace(result, replacement));
    }
  }
}
