package org.trufflececil.program.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.ErrorCollector;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.DeclaredNames;
import org.trufflececil.program.code.Code;
import org.trufflececil.program.code.Contract;
import org.trufflececil.program.code.Local;
import org.trufflececil.program.code.Routine;
import org.trufflececil.program.code.Term;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.Expr;
import org.trufflececil.syntax.tree.Item;
import org.trufflececil.syntax.tree.Name;
import org.trufflececil.syntax.tree.Reference;
import org.trufflececil.syntax.tree.Relation;
import org.trufflececil.syntax.tree.Role;
import org.trufflececil.syntax.tree.TypeExpr;

/** Resolves a body: its variables, its statements, and in Cecil its other declarations. */
final class BlockResolver {
  private final List<Local> locals = new ArrayList<>();
  private final List<Term> terms = new ArrayList<>();
  private final IdentityHashMap<Decl, Environment.Entry> entries = new IdentityHashMap<>(2);
  private Environment environment;

  private BlockResolver(Environment outer) {
    this.environment = outer.nested(outer.scope);
  }

  static Term.Sequence body(Expr.Block block, Environment outer) {
    BlockResolver resolver = new BlockResolver(outer);
    resolver.addAll(block.items());
    if (!endsInValue(block.items())) {
      Span span = block.span();
      resolver.terms.add(
          new Term.VoidValue(
              new Span(span.source(), Math.max(span.start(), span.end() - 1), span.end())));
    }
    return new Term.Sequence(resolver.locals, resolver.terms, block.span());
  }

  /** A body that is one bare expression. */
  static Term.Sequence single(Expr expression, Environment outer) {
    return body(new Expr.Block(List.of(expression), expression.span()), outer);
  }

  static boolean endsInValue(List<Item> items) {
    return !items.isEmpty()
        && items.getLast() instanceof Expr last
        && !(last instanceof Expr.Assignment);
  }

  private void addAll(List<Item> items) {
    if (environment.dialect == Dialect.DIESEL) {
      items.forEach(this::announceIfVariable);
    }
    ErrorCollector errors = new ErrorCollector();
    for (int index = 0; index < items.size(); index++) {
      Item item = items.get(index);
      boolean startsDeclarations =
          item instanceof Decl && (index == 0 || items.get(index - 1) instanceof Expr);
      if (startsDeclarations && environment.dialect == Dialect.CECIL) {
        openDeclarationBlock(
            items.stream()
                .skip(index)
                .takeWhile(Decl.class::isInstance)
                .map(Decl.class::cast)
                .toList());
      }
      try {
        if (item instanceof Expr statement) {
          terms.add(new ExpressionResolver(environment).resolve(statement));
        } else {
          addDeclaration((Decl) item);
        }
      } catch (CompileError error) {
        errors.add(error);
      }
    }
    errors.throwIfAny();
  }

  private void announceIfVariable(Item item) {
    if (item instanceof Decl.Let let) {
      announce(
          let, let.name(), let.isMutable() ? Local.Kind.VARIABLE : Local.Kind.CONSTANT, let.type());
    }
  }

  private void announce(Decl syntax, Name name, Local.Kind kind, @Nullable TypeExpr type) {
    Local local = new Local(name.text(), kind, type, name.span());
    locals.add(local);
    entries.put(syntax, environment.announce(local));
  }

  private void addDeclaration(Decl syntax) {
    Environment.Entry entry = entries.get(syntax);
    if (entry == null) {
      return;
    }
    ExpressionResolver expressions = new ExpressionResolver(environment);
    try {
      Term value =
          syntax instanceof Decl.Let let
              ? expressions.resolve(let.value())
              : localObject((Decl.ClassLike) syntax, expressions);
      terms.add(new Term.BindLocal(environment.scope, entry.local, value, syntax.span()));
    } finally {
      // Also after an error, which must not make later uses of the variable look early.
      environment.declare(entry);
    }
  }

  /** Each run of the body makes an object of its own, as an heir of the declared one. */
  private Term localObject(Decl.ClassLike object, ExpressionResolver expressions) {
    Relation heir =
        new Relation(Relation.Kind.ISA, new TypeExpr.Named(Reference.to(object.name())));
    return new Term.New(
        environment.scope,
        Dialect.CECIL,
        object.role(),
        List.of(heir),
        expressions.initializers(object.initializers()),
        object.span());
  }

  /** In Cecil, an unbroken run of declarations is visible from its start to the end of the body. */
  private void openDeclarationBlock(List<Decl> block) {
    List<Decl> statics =
        block.stream()
            .filter(syntax -> !(syntax instanceof Decl.Let || syntax instanceof Decl.Directive))
            .toList();
    List<Declaration> declared =
        statics.isEmpty()
            ? List.of()
            : environment.linking.declareLocally(statics, environment.scope);
    environment =
        environment.nested(declared.isEmpty() ? environment.scope : declared.get(0).scope());
    block.forEach(this::announceIfVariable);
    Map<Declaration, Local> closures = new HashMap<>();
    for (Declaration declaration : declared) {
      Decl syntax = declaration.syntax();
      if (hasCode(syntax)) {
        Local closure = new Local("", Local.Kind.METHOD, null, declaration.heading());
        closure.markCapturedEarly();
        locals.add(closure);
        closures.put(declaration, closure);
        if (syntax instanceof Decl.ClassLike) {
          environment.announceCondition(closure);
        } else {
          environment.announceMethod(DeclaredNames.functionKeysOf(syntax).get(0), closure);
        }
      } else if (syntax instanceof Decl.ClassLike object && isPlainObject(object)) {
        announce(object, object.name(), Local.Kind.CONSTANT, null);
      }
    }
    declared.forEach(declaration -> define(declaration, closures.get(declaration)));
  }

  private static boolean hasCode(Decl syntax) {
    return (syntax instanceof Decl.Callable method && method.body() instanceof Expr.Block)
        || (syntax instanceof Decl.Field field && field.defaultValue() != null)
        || (syntax instanceof Decl.ClassLike predicate && predicate.condition() != null);
  }

  private static boolean isPlainObject(Decl.ClassLike object) {
    return object.header().generics().explicit().isEmpty()
        && (object.form() == Decl.Form.OBJECT || object.form() == Decl.Form.REPRESENTATION)
        && (object.role() == Role.CONCRETE || object.role() == Role.DYNAMIC);
  }

  private void define(Declaration declaration, @Nullable Local holder) {
    Code code = Resolver.resolveLocal(declaration, environment);
    environment.linking.define(declaration, code);
    Span span = declaration.heading();
    if (holder != null && code.body() instanceof Routine body) {
      Term.MakeClosure closure = new Term.MakeClosure(body, span);
      boolean isClause = body.kind() == Routine.Kind.CLAUSE;
      if (isClause) {
        holder.holdClause(body);
      }
      terms.add(
          new Term.BindLocal(
              environment.scope,
              holder,
              isClause ? new Term.Publish(closure, span) : closure,
              span));
    }
    if (code.contract() instanceof Contract contract) {
      Stream.of(contract.preconditions(), contract.olds(), contract.postconditions())
          .flatMap(List::stream)
          .forEach(clause -> terms.add(new Term.Publish(new Term.MakeClosure(clause, span), span)));
    }
  }
}
