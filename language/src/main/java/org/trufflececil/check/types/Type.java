package org.trufflececil.check.types;

import java.util.List;
import org.trufflececil.program.ClassDef;

/** A type. Synonyms are already replaced by their meanings. */
public sealed interface Type {
  /** The predefined types. */
  enum Special implements Type {
    /** Above every type but {@code void}. */
    ANY,
    /** Below every type. */
    NONE,
    /** Above every type, and good for nothing. */
    VOID,
    /** Above and below every type. It also stands in for whatever has been warned about. */
    DYNAMIC
  }

  /** The type of a class, an object or a Cecil type. */
  record Named(ClassDef definition, List<Type> arguments) implements Type {}

  /** {@code &(A, B):R}. */
  record Closure(List<Type> arguments, Type result) implements Type {}

  /** {@code A | B}. */
  record Union(List<Type> members) implements Type {}

  /** {@code A & B}. */
  record Intersection(List<Type> members) implements Type {}

  /** A declaration's type variable: some one type, known only by what is assumed of it. */
  final class Variable implements Type {
    private final String name;

    public Variable(String name) {
      this.name = name;
    }

    public String name() {
      return name;
    }
  }

  /** A type that the solver is free to choose, in place of a variable. */
  final class Unknown implements Type {
    private final String name;

    public Unknown(String name) {
      this.name = name;
    }

    public String name() {
      return name;
    }
  }
}
