package org.trufflececil.syntax;

import static org.junit.jupiter.api.Assertions.assertThrows;

import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.Expr;
import org.trufflececil.syntax.tree.Item;
import org.trufflececil.syntax.tree.Reference;
import org.trufflececil.syntax.tree.TypeExpr;
import org.trufflececil.syntax.tree.TypeVariable;

/** Parses test sources, and writes expressions and types back with their structure made plain. */
final class Trees {
  private Trees() {}

  static Source source(String text) {
    return Source.newBuilder("diesel", text, "test").build();
  }

  static List<Item> parse(Dialect dialect, String text) {
    return Parser.parse(source(text), dialect).items();
  }

  static <T> T only(Class<T> kind, Dialect dialect, String text) {
    List<Item> items = parse(dialect, text);
    if (items.size() != 1) {
      throw new AssertionError("not one item: " + items);
    }
    return kind.cast(items.getFirst());
  }

  static CompileError failure(Dialect dialect, String text) {
    return assertThrows(CompileError.class, () -> parse(dialect, text), text);
  }

  static String show(Item item) {
    return switch (item) {
      case Decl declaration -> "<" + declaration.getClass().getSimpleName() + ">";
      case Expr.Literal literal -> literal.value().toString();
      case Expr.Variable variable -> show(variable.reference());
      case Expr.VectorLiteral vector -> "[" + all(vector.elements()) + "]";
      case Expr.ClosureLiteral closure ->
          "closure/" + closure.formals().size() + show(closure.body());
      case Expr.New made ->
          "new<"
              + made.relations().stream()
                  .map(r -> show(r.target()))
                  .collect(Collectors.joining(" "))
              + ">/"
              + made.initializers().size();
      case Expr.Send send -> show(send.function()) + "(" + all(send.arguments()) + ")";
      case Expr.OperatorChain chain ->
          chain.operators().stream()
                  .map(Trees::show)
                  .collect(Collectors.joining(" ", "chain<", ">("))
              + all(chain.operands())
              + ")";
      case Expr.Resend resend ->
          resend.arguments() == null ? "resend" : "resend/" + resend.arguments().size();
      case Expr.Block block -> "{" + all(block.items()) + "}";
      case Expr.Assignment assignment ->
          "assign(" + show(assignment.target()) + " " + show(assignment.value()) + ")";
      case Expr.Return exit ->
          exit.value() == null ? "return" : "return(" + show(exit.value()) + ")";
    };
  }

  static String show(@Nullable TypeExpr type) {
    return switch (type) {
      case null -> "-";
      case TypeExpr.Named named -> show(named.reference());
      case TypeExpr.Binding(TypeVariable variable, Span span) ->
          "bind("
              + variable.name()
              + " "
              + show(variable.lower())
              + " "
              + show(variable.upper())
              + ")";
      case TypeExpr.Closure closure ->
          "closure(" + types(closure.arguments()) + " -> " + show(closure.result()) + ")";
      case TypeExpr.Union union -> "or(" + show(union.left()) + " " + show(union.right()) + ")";
      case TypeExpr.Intersection both ->
          "and(" + show(both.left()) + " " + show(both.right()) + ")";
    };
  }

  static String show(@Nullable Reference reference) {
    if (reference == null) {
      return "-";
    }
    List<TypeExpr> arguments = reference.typeArguments();
    return reference.name().fullText() + (arguments.isEmpty() ? "" : "[" + types(arguments) + "]");
  }

  static String all(List<? extends Item> items) {
    return items.stream().map(Trees::show).collect(Collectors.joining(" "));
  }

  private static String types(List<TypeExpr> types) {
    return types.stream().map(Trees::show).collect(Collectors.joining(" "));
  }
}
