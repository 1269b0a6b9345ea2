package org.trufflececil.program.resolve;

import java.util.ArrayList;
import java.util.List;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.LinkErrors;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.Assignability;
import org.trufflececil.program.Entity;
import org.trufflececil.program.Key;
import org.trufflececil.program.Names;
import org.trufflececil.program.code.Local;
import org.trufflececil.program.code.Routine;
import org.trufflececil.program.code.Term;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.Expr;
import org.trufflececil.syntax.tree.FieldInitializer;
import org.trufflececil.syntax.tree.Name;
import org.trufflececil.syntax.tree.Reference;

/** Resolves the expressions that stand at one point of a body. */
record ExpressionResolver(Environment environment) {
  Term resolve(Expr expression) {
    environment.frame.size++;
    return switch (expression) {
      case Expr.Literal literal -> new Term.Literal(literal.value(), literal.span());
      case Expr.Variable variable -> read(variable.reference(), variable.span());
      case Expr.Send send -> send(send);
      case Expr.OperatorChain chain -> new OperatorResolver(this).resolve(chain);
      case Expr.ClosureLiteral closure ->
          new Term.MakeClosure(RoutineBuilder.closure(closure, environment), closure.span());
      case Expr.Block block -> parenthesized(block);
      case Expr.Assignment assignment -> assign(assignment);
      case Expr.VectorLiteral vector ->
          new Term.MakeVector(
              environment.scope, vector.elementType(), list(vector.elements()), vector.span());
      case Expr.New object -> construct(object);
      case Expr.Return exit -> exit(exit);
      case Expr.Resend resend -> new ResendResolver(this).resolve(resend);
    };
  }

  Term.Send send(Reference function, List<Term> arguments, Span span) {
    List<Local> localMethods =
        function.name().isQualified()
            ? List.of()
            : environment.useMethods(Key.function(function, arguments.size()));
    return new Term.Send(environment.scope, function, arguments, localMethods, span);
  }

  List<Term.Initializer> initializers(List<FieldInitializer> syntax) {
    List<Term.Initializer> resolved = new ArrayList<>();
    for (FieldInitializer field : syntax) {
      resolved.add(
          new Term.Initializer(
              field.field(), field.location(), resolve(field.value()), field.span()));
    }
    return resolved;
  }

  private Term send(Expr.Send send) {
    String old = ContractResolver.nameOfOld(send);
    if (old != null
        && environment.find(Reference.to(Name.simple(old, send.span())))
            instanceof Environment.Entry entry) {
      return new Term.ReadLocal(environment.use(entry, send.span()), send.span());
    }
    return send(send.function(), list(send.arguments()), send.span());
  }

  private Term parenthesized(Expr.Block block) {
    boolean isOneExpression = block.items().size() == 1 && BlockResolver.endsInValue(block.items());
    return isOneExpression
        ? resolve((Expr) block.items().get(0))
        : BlockResolver.body(block, environment);
  }

  private Term read(Reference reference, Span span) {
    Environment.Entry entry = environment.find(reference);
    return entry != null
        ? new Term.ReadLocal(environment.use(entry, span), span)
        : new Term.ReadGlobal(environment.scope, reference, environment.visible(), span);
  }

  private Term assign(Expr.Assignment assignment) {
    if (assignment.target() instanceof Expr.Variable variable) {
      return assignVariable(variable.reference(), resolve(assignment.value()), assignment.span());
    }
    Term.Send getter = (Term.Send) resolve(assignment.target());
    Reference function = getter.function();
    List<Term> arguments = new ArrayList<>(getter.arguments());
    arguments.add(resolve(assignment.value()));
    return send(
        new Reference(function.name().setter(), function.typeArguments(), function.span()),
        arguments,
        assignment.span());
  }

  private Term assignVariable(Reference target, Term value, Span span) {
    Name name = target.name();
    if (environment.find(target) instanceof Environment.Entry entry) {
      Local local = environment.use(entry, name.span());
      if (local.kind() == Local.Kind.FORMAL) {
        throw new CompileError(LinkErrors.assignToFormal(name.span(), name.text(), local.span()));
      }
      if (local.kind() != Local.Kind.VARIABLE) {
        throw new CompileError(LinkErrors.assignToConstant(name.span(), name.text(), local.span()));
      }
      return new Term.WriteLocal(local, value, span);
    }
    environment.linking.dependOn(name);
    Entity entity = Names.find(environment.scope, name, Key.value(target), Entity.class);
    if (entity != null && Assignability.refusal(entity, name) instanceof Diagnostic refusal) {
      throw new CompileError(refusal);
    }
    return new Term.WriteGlobal(environment.scope, target, environment.visible(), value, span);
  }

  private Term exit(Expr.Return exit) {
    OpenRoutine home = environment.frame.homeFrame();
    if (home.heading.kind() == Routine.Kind.FILE) {
      throw new CompileError(LinkErrors.returnOutsideMethod(exit.span()));
    }
    if (home.home == null) {
      home.home = new Local("", Local.Kind.HOME, null, home.heading.span());
    }
    Local target = home.home;
    environment.frame.use(target, home);
    Term value = exit.value() == null ? new Term.VoidValue(exit.span()) : resolve(exit.value());
    return new Term.Return(target, value, exit.span());
  }

  private Term construct(Expr.New object) {
    return new Term.New(
        environment.scope,
        object.dialect(),
        object.role(),
        object.relations(),
        initializers(object.initializers()),
        object.span());
  }

  private List<Term> list(List<Expr> expressions) {
    List<Term> terms = new ArrayList<>(expressions.size());
    for (Expr expression : expressions) {
      if (environment.dialect == Dialect.DIESEL) {
        terms.add(resolve(expression));
      } else {
        new ListSplitter(environment).split(expression).forEach(piece -> terms.add(resolve(piece)));
      }
    }
    return terms;
  }
}
