package org.trufflececil.check.types;

import java.util.List;
import java.util.function.UnaryOperator;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.lookup.Lookup;
import org.trufflececil.program.Key;
import org.trufflececil.program.Scope;
import org.trufflececil.syntax.tree.Name;
import org.trufflececil.syntax.tree.Reference;

/** A send, as far as types describe it. */
public record Message(Callee callee, List<Type> typeArguments, List<Type> arguments) {
  /** A function's name, and the scope in which it is looked up. */
  public record Callee(Scope scope, boolean rooted, List<String> modules, Key key) {
    public static Callee of(Scope scope, Reference function, int arity) {
      Name name = function.name();
      return new Callee(scope, name.rooted(), name.modules(), Key.function(function, arity));
    }

    /** The name, as if it were written at a place. */
    public Name nameAt(Span span) {
      return new Name(rooted, modules, key.text(), span);
    }

    public Name name() {
      return nameAt(scope.program().any().declaration().heading());
    }

    public Lookup lookup() {
      return Lookup.of(scope, name(), key);
    }
  }

  public Message replace(UnaryOperator<Type> replacement) {
    return new Message(
        callee, Types.replace(typeArguments, replacement), Types.replace(arguments, replacement));
  }

  public Message withArguments(List<Type> others) {
    return new Message(callee, typeArguments, others);
  }
}
