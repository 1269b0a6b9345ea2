package org.trufflececil.program.resolve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.LinkErrors;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Method;
import org.trufflececil.program.code.Local;
import org.trufflececil.program.code.Term;
import org.trufflececil.syntax.tree.Expr;
import org.trufflececil.syntax.tree.Reference;

/** Resolves a resend, and checks that it is well formed (D 2.10). */
record ResendResolver(ExpressionResolver expressions) {
  Term resolve(Expr.Resend resend) {
    Environment environment = expressions.environment();
    OpenRoutine home = environment.frame.homeFrame();
    Method sender = home.method;
    if (sender == null) {
      throw new CompileError(LinkErrors.resendOutsideMethod(resend.span()));
    }
    List<Expr.Resend.Argument> written =
        resend.arguments() == null ? null : split(resend.arguments());
    int arity = home.parameters.size();
    if (written != null && written.size() != arity) {
      throw new CompileError(
          LinkErrors.resendArity(resend.span(), sender.toString(), arity, written.size()));
    }
    List<Term> arguments = new ArrayList<>();
    List<@Nullable ClassDef> directions = new ArrayList<>();
    for (int position = 0; position < arity; position++) {
      Local formal = home.parameters.get(position);
      if (written == null) {
        environment.frame.use(formal, home);
        arguments.add(new Term.ReadLocal(formal, resend.span()));
        directions.add(null);
      } else {
        arguments.add(argument(written.get(position).value(), sender, position, formal));
        directions.add(direction(written.get(position).direction(), sender, position));
      }
    }
    return new Term.Resend(
        sender,
        arguments,
        directions,
        environment.useMethods(sender.function().key()),
        resend.span());
  }

  private List<Expr.Resend.Argument> split(List<Expr.Resend.Argument> written) {
    List<Expr.Resend.Argument> arguments = new ArrayList<>();
    for (Expr.Resend.Argument argument : written) {
      for (Expr piece : new ListSplitter(expressions.environment()).split(argument.value())) {
        arguments.add(new Expr.Resend.Argument(piece, argument.direction()));
      }
    }
    return arguments;
  }

  private Term argument(Expr value, Method sender, int position, Local formal) {
    Term term = expressions.resolve(value);
    if (sender.isSpecializedAt(position)
        && !(term instanceof Term.ReadLocal read && read.local() == formal)) {
      throw new CompileError(
          LinkErrors.resendChangesArgument(value.span(), formal.name(), formal.span()));
    }
    return term;
  }

  private @Nullable ClassDef direction(@Nullable Reference reference, Method sender, int position) {
    if (reference == null) {
      return null;
    }
    ClassDef direction = expressions.environment().requireClass(reference, "class");
    ClassDef specializer = sender.specializers().get(position);
    if (!sender.isSpecializedAt(position)) {
      throw new CompileError(LinkErrors.resendDirectsUnspecialized(reference.span()));
    }
    if (direction == specializer) {
      throw new CompileError(LinkErrors.resendToItself(reference.span(), direction.name()));
    }
    if (!specializer.descendsFrom(direction)) {
      throw new CompileError(
          LinkErrors.resendToStranger(reference.span(), direction.name(), specializer.name()));
    }
    return direction;
  }
}
