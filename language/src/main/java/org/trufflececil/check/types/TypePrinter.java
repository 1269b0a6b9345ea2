package org.trufflececil.check.types;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.trufflececil.lookup.LookupFailures;
import org.trufflececil.program.ClassDef;

/** Writes types and constraints as a program would. */
public final class TypePrinter {
  private TypePrinter() {}

  public static String print(Type type) {
    return switch (type) {
      case Type.Special special -> special.name().toLowerCase(Locale.ROOT);
      case Type.Named named -> nameOf(named.definition()) + inBrackets(named.arguments());
      case Type.Closure closure ->
          "&(" + list(closure.arguments()) + "):" + operand(closure.result(), false);
      case Type.Union union -> joined(union.members(), " | ");
      case Type.Intersection both -> joined(both.members(), " & ");
      case Type.Variable variable -> variable.name();
      case Type.Unknown unknown -> unknown.name();
    };
  }

  public static String print(Requirement requirement) {
    return switch (requirement) {
      case Requirement.Subtype subtype -> print(subtype.sub()) + " <= " + print(subtype.sup());
      case Requirement.Send send ->
          "signature " + print(send.message()) + ":" + print(send.result());
    };
  }

  public static String print(Message message) {
    return call(message.callee().name().fullText(), message.typeArguments(), message.arguments());
  }

  /** Such as {@code fetch(indexed[T], int):T}, with the constraints after it. */
  public static String print(String name, Prototype prototype) {
    Scheme scheme = prototype.scheme();
    StringJoiner constraints = new StringJoiner(", ", " where ", "").setEmptyValue("");
    scheme.required().forEach(requirement -> constraints.add(print(requirement)));
    return call(name, List.<Type>copyOf(scheme.explicit()), prototype.formals())
        + ":"
        + print(prototype.result())
        + constraints;
  }

  private static String call(String name, List<Type> typeArguments, List<Type> arguments) {
    return name + inBrackets(typeArguments) + "(" + list(arguments) + ")";
  }

  private static String nameOf(ClassDef definition) {
    return definition.name().equals("prim_i_vector")
        ? LookupFailures.publicName(definition)
        : definition.name();
  }

  private static String inBrackets(List<Type> types) {
    return types.isEmpty() ? "" : "[" + list(types) + "]";
  }

  private static String list(List<Type> types) {
    return types.stream().map(TypePrinter::print).collect(Collectors.joining(", "));
  }

  private static String joined(List<Type> members, String operator) {
    return members.stream().map(type -> operand(type, true)).collect(Collectors.joining(operator));
  }

  private static String operand(Type type, boolean isMember) {
    boolean needsBrackets =
        type instanceof Type.Union || (isMember && type instanceof Type.Closure);
    return needsBrackets ? "(" + print(type) + ")" : print(type);
  }
}
