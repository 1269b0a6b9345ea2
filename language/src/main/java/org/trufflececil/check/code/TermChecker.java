package org.trufflececil.check.code;

import java.util.List;
import org.trufflececil.check.types.Scheme;
import org.trufflececil.check.types.Schemes;
import org.trufflececil.check.types.Type;
import org.trufflececil.check.types.Types;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.diagnostics.TypeWarnings;
import org.trufflececil.program.Scope;
import org.trufflececil.program.code.Local;
import org.trufflececil.program.code.Routine;
import org.trufflececil.program.code.Term;
import org.trufflececil.syntax.tree.Formal;
import org.trufflececil.syntax.tree.TypeExpr;

/** Gives each expression and statement its type (D 3.5). */
record TermChecker(Site site) {
  /** Checks a routine whose result type is declared. */
  void checkRoutine(Routine routine, List<Type> parameters, Expectation result) {
    Local home = routine.home();
    if (home != null) {
      site.survey().locals.put(home, result);
    }
    bind(routine, parameters);
    expect(routine.body(), result);
  }

  /** Checks a routine, and gives the type of its result. */
  Type inferRoutine(Routine routine, List<Type> parameters) {
    bind(routine, parameters);
    return typeOf(routine.body());
  }

  private void bind(Routine routine, List<Type> parameters) {
    for (int index = 0; index < parameters.size(); index++) {
      site.survey()
          .locals
          .put(routine.parameters().get(index), new Expectation(parameters.get(index), null));
    }
  }

  void expect(Term term, Expectation expected) {
    new Mismatches(site).check(term, typeOf(term), expected);
  }

  Type typeOf(Term term) {
    Type type = compute(term);
    site.survey().types.put(term, type);
    return type;
  }

  private Type compute(Term term) {
    return switch (term) {
      case Term.Literal literal -> site.schemes().libraryType(classOf(literal.value()));
      case Term.VoidValue nothing -> Type.Special.VOID;
      case Term.ReadLocal read -> declared(read.local()).type();
      case Term.WriteLocal write -> assign(write.value(), declared(write.local()));
      case Term.BindLocal let -> in(let.scope()).bindLocal(let);
      case Term.ReadGlobal read -> new GlobalChecker(site.in(read.scope())).read(read);
      case Term.WriteGlobal write ->
          in(write.scope())
              .assign(write.value(), new GlobalChecker(site.in(write.scope())).target(write));
      case Term.InitializeGlobal let ->
          in(let.variable().declaration().scope())
              .assign(let.value(), new GlobalChecker(site).declared(let.variable()));
      case Term.InitializeObject object -> new ObjectChecker(site).initialize(object);
      case Term.Sequence sequence -> sequence(sequence);
      case Term.MakeVector vector -> in(vector.scope()).vector(vector);
      case Term.MakeClosure closure -> in(closure.routine().scope()).closure(closure.routine());
      case Term.Publish clause -> typeOf(clause.closure());
      case Term.New object -> new ObjectChecker(site.in(object.scope())).construct(object);
      case Term.Send send -> new SendChecker(site.in(send.scope())).check(send);
      case Term.Resend resend -> new ResendChecker(site).check(resend);
      case Term.Return exit -> {
        expect(exit.value(), declared(exit.home()));
        yield Type.Special.NONE;
      }
      case Term.Include include -> in(include.file().scope()).typeOf(include.file().body());
    };
  }

  private TermChecker in(Scope scope) {
    return new TermChecker(site.in(scope));
  }

  private static String classOf(Object literal) {
    return switch (literal) {
      case Float single -> "single_float";
      case Double twice -> "double_float";
      case String text -> "string";
      case Integer codePoint -> "char";
      default -> "int";
    };
  }

  /** A Cecil closure may use a variable whose declaration is still to come. */
  private Expectation declared(Local local) {
    Expectation known = site.survey().locals.get(local);
    return known != null ? known : Expectation.of(site.reader().read(local.type()), local.type());
  }

  private Type assign(Term value, Expectation target) {
    expect(value, target);
    return Type.Special.VOID;
  }

  private Type bindLocal(Term.BindLocal let) {
    Local local = let.local();
    if (local.type() == null && local.kind() != Local.Kind.VARIABLE) {
      site.survey().locals.put(local, new Expectation(typeOf(let.value()), null));
      return Type.Special.VOID;
    }
    TypeValidator types = new TypeValidator(site);
    if (local.type() == null) {
      types.omitted(local.span(), local.name());
    }
    Expectation declared = Expectation.of(types.value(local.type()), local.type());
    site.survey().locals.put(local, declared);
    return assign(let.value(), declared);
  }

  private Type sequence(Term.Sequence sequence) {
    Type last = Type.Special.VOID;
    for (Term term : sequence.terms()) {
      last = typeOf(term);
    }
    return last;
  }

  private Type vector(Term.MakeVector vector) {
    Type element;
    TypeExpr written = vector.elementType();
    if (written != null) {
      Expectation declared = Expectation.of(new TypeValidator(site).value(written), written);
      vector.elements().forEach(each -> expect(each, declared));
      element = declared.type();
    } else {
      List<Type> types = vector.elements().stream().map(this::typeOf).toList();
      element = site.solve(vector.span(), () -> site.prover().lub(types));
    }
    return bounded(site.schemes().libraryType("prim_i_vector", element), vector.span());
  }

  private Type closure(Routine routine) {
    // The code of a local declaration is checked with its declaration.
    if (routine.kind() != Routine.Kind.CLOSURE) {
      return Type.Special.DYNAMIC;
    }
    List<Formal> formals = routine.heading().formals();
    Scheme scheme = Schemes.ofClosure(site.reader(), formals);
    TermChecker inside = new TermChecker(site.inside(scheme, scheme.assumed()));
    TypeValidator types = new TypeValidator(inside.site);
    List<Type> arguments = formals.stream().map(types::formal).toList();
    Type result;
    TypeExpr written = routine.heading().result();
    if (written != null) {
      result = types.result(written);
      inside.checkRoutine(routine, arguments, Expectation.of(result, written));
    } else {
      result = inside.inferRoutine(routine, arguments);
    }
    return bounded(new Type.Closure(arguments, result), routine.span());
  }

  private Type bounded(Type type, Span span) {
    return Types.isTooLarge(type) ? site.warn(TypeWarnings.typeTooLarge(span)) : type;
  }
}
