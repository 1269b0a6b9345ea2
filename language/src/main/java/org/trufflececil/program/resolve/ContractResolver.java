package org.trufflececil.program.resolve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.program.code.Contract;
import org.trufflececil.program.code.Routine;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Expr;
import org.trufflececil.syntax.tree.Item;

/** Resolves the {@code require} and {@code ensure} pragmas of a function or method. */
final class ContractResolver {
  private static final String OLD = "old";
  private static final String RESULT = "result";

  private final Decl.Callable callable;
  private final Resolver resolver;
  private final List<Expr.Send> olds = new ArrayList<>();

  private ContractResolver(Decl.Callable callable, Resolver resolver) {
    this.callable = callable;
    this.resolver = resolver;
  }

  static @Nullable Contract resolve(Decl.Callable callable, Resolver resolver) {
    List<Expr> required = clauses(callable, "require");
    List<Expr> ensured = clauses(callable, "ensure");
    if (required.isEmpty() && ensured.isEmpty()) {
      return null;
    }
    ContractResolver contract = new ContractResolver(callable, resolver);
    ensured.forEach(contract::findOlds);
    return new Contract(
        required.stream().map(clause -> contract.onEntry("precondition", clause)).toList(),
        contract.olds.stream()
            .map(old -> contract.onEntry("postcondition", old.arguments().get(0)))
            .toList(),
        ensured.stream().map(contract::onExit).toList());
  }

  /**
   * The name under which a postcondition finds the value of an {@code old(...)}, if this is one.
   */
  static @Nullable String nameOfOld(Expr.Send send) {
    boolean isOld = send.function().name().fullText().equals(OLD) && send.arguments().size() == 1;
    return isOld ? OLD + "@" + send.span().start() : null;
  }

  private static List<Expr> clauses(Decl.Callable callable, String keyword) {
    List<Expr> clauses = new ArrayList<>();
    for (Expr pragma : callable.header().pragmas()) {
      if (pragma instanceof Expr.Send send && send.function().name().fullText().equals(keyword)) {
        clauses.addAll(send.arguments());
      }
    }
    return clauses;
  }

  private Routine onEntry(String role, Expr clause) {
    RoutineBuilder builder = start(role, clause);
    return builder.build(BlockResolver.single(clause, builder.environment));
  }

  private Routine onExit(Expr clause) {
    RoutineBuilder builder = start("postcondition", clause);
    boolean isResultFree =
        callable.formals().stream().noneMatch(formal -> RESULT.equals(formal.name()));
    builder.addParameter(isResultFree ? RESULT : "", callable.result(), clause.span());
    olds.forEach(old -> builder.addParameter(requireNonNull(nameOfOld(old)), null, old.span()));
    return builder.build(BlockResolver.single(clause, builder.environment));
  }

  private RoutineBuilder start(String role, Expr clause) {
    String name = role + " of " + callable.name().text();
    return resolver.start(
        new Routine.Heading(Routine.Kind.CLAUSE, name, callable.formals(), null, clause.span()),
        null);
  }

  private void findOlds(Item item) {
    switch (item) {
      case Expr.Send send when nameOfOld(send) != null -> olds.add(send);
      case Expr.Send send -> send.arguments().forEach(this::findOlds);
      case Expr.OperatorChain chain -> chain.operands().forEach(this::findOlds);
      case Expr.VectorLiteral vector -> vector.elements().forEach(this::findOlds);
      case Expr.ClosureLiteral closure -> findOlds(closure.body());
      case Expr.Block block -> block.items().forEach(this::findOlds);
      case Expr.New object -> object.initializers().forEach(field -> findOlds(field.value()));
      case Expr.Assignment assignment -> findOlds(assignment.value());
      case Decl.Let let -> findOlds(let.value());
      default -> {}
    }
  }
}
