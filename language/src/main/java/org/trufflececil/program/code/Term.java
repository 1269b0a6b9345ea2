package org.trufflececil.program.code;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.GlobalVariable;
import org.trufflececil.program.Method;
import org.trufflececil.program.Scope;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.Reference;
import org.trufflececil.syntax.tree.Relation;
import org.trufflececil.syntax.tree.Role;
import org.trufflececil.syntax.tree.TypeExpr;

/** A resolved expression or statement. */
public sealed interface Term {
  Span span();

  /** A value of one of the kinds that {@link org.trufflececil.syntax.tree.Expr.Literal} lists. */
  record Literal(Object value, Span span) implements Term {}

  /** The value of an empty body, or of one that ends in a declaration or an assignment. */
  record VoidValue(Span span) implements Term {}

  /** The value of a formal or a local variable. */
  record ReadLocal(Local local, Span span) implements Term {}

  /** An assignment to a local variable. */
  record WriteLocal(Local local, Term value, Span span) implements Term {}

  /** A local {@code let}, which makes a fresh variable each time that it runs. */
  record BindLocal(Scope scope, Local local, Term value, Span span) implements Term {}

  /** The value of a global variable or a named object; {@code locals} serve for suggestions. */
  record ReadGlobal(Scope scope, Reference reference, Locals locals, Span span) implements Term {}

  /** An assignment to a global variable. */
  record WriteGlobal(Scope scope, Reference reference, Locals locals, Term value, Span span)
      implements Term {}

  /** The executable part of a global {@code let}. */
  record InitializeGlobal(GlobalVariable variable, Term value, Span span) implements Term {}

  /** The executable part of an object's declaration or extension. */
  record InitializeObject(Declaration declaration, List<Initializer> initializers, Span span)
      implements Term {}

  /** Statements, with the variables that they declare; the last gives the value. */
  record Sequence(List<Local> locals, List<Term> terms, Span span) implements Term {}

  /** A vector constructor. */
  record MakeVector(Scope scope, @Nullable TypeExpr elementType, List<Term> elements, Span span)
      implements Term {}

  /** A closure constructor, or a Cecil method that is declared in a body. */
  record MakeClosure(Routine routine, Span span) implements Term {}

  /** Gives a local field's default, or a local predicate's condition, the variables in reach. */
  record Publish(MakeClosure closure, Span span) implements Term {}

  /** An object constructor, or a named object that is declared in a body. */
  record New(
      Scope scope,
      Dialect dialect,
      Role role,
      List<Relation> relations,
      List<Initializer> initializers,
      Span span)
      implements Term {}

  /** {@code field@location := value}. */
  record Initializer(Reference field, @Nullable Reference location, Term value, Span span) {}

  /** A message; {@code localMethods} hold the closures of the like-named methods of bodies. */
  record Send(
      Scope scope, Reference function, List<Term> arguments, List<Local> localMethods, Span span)
      implements Term {}

  /**
   * A resend; {@code directions} has, for each argument, the ancestor after its {@code @} or null.
   */
  record Resend(
      Method sender,
      List<Term> arguments,
      List<@Nullable ClassDef> directions,
      List<Local> localMethods,
      Span span)
      implements Term {}

  /** {@code ^ value}. */
  record Return(Local home, Term value, Span span) implements Term {}

  /** Runs the statements of an included file. */
  record Include(Routine file, Span span) implements Term {}
}
