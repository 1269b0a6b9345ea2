package org.trufflececil.nodes.objects;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.FieldErrors;
import org.trufflececil.lookup.FieldLookup;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.nodes.variables.GlobalNames;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.FieldDef;
import org.trufflececil.program.Names;
import org.trufflececil.program.code.Routine;
import org.trufflececil.program.code.Term;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.ErrorKind;
import org.trufflececil.runtime.GuestError;
import org.trufflececil.runtime.Instance;
import org.trufflececil.runtime.Layout;
import org.trufflececil.runtime.LiteralValues;
import org.trufflececil.runtime.Slot;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.Relation;
import org.trufflececil.syntax.tree.Role;
import org.trufflececil.syntax.tree.TypeExpr;

/** How one constructor expression makes its objects, as the program stands. */
final class Blueprint {
  /** All must hold for the blueprint to be right. */
  @CompilationFinal(dimensions = 1)
  private final Assumption[] assumptions;

  private final @Nullable Layout layout;

  /** The slots of the initializers, and after them those of the constant defaults. */
  @CompilationFinal(dimensions = 1)
  private final Slot[] slots;

  @CompilationFinal(dimensions = 1)
  private final Object[] constantDefaults;

  private final ErrorKind failureKind;
  private final @Nullable Diagnostic failure;

  Blueprint(DieselContext context, Term.New term) {
    Set<String> names = new HashSet<>();
    List<Slot> filled = new ArrayList<>();
    List<Object> constants = new ArrayList<>();
    Layout found = null;
    ErrorKind kind = ErrorKind.INSTANTIATION_ERROR;
    Diagnostic error = null;
    try {
      ClassDef classDef = classOf(term, names);
      kind = ErrorKind.FIELD_INITIALIZER_ERROR;
      found = context.layouts().ofInstances(classDef);
      for (Term.Initializer initializer : term.initializers()) {
        names.add(initializer.field().name().text());
        filled.add(found.slotOf(FieldLookup.find(term.scope(), initializer, classDef)));
      }
      presetOthers(found, filled, constants, names);
    } catch (CompileError refusal) {
      error = refusal.diagnostics().get(0);
    }
    this.assumptions = names.stream().map(context.dependencies()::on).toArray(Assumption[]::new);
    this.layout = found;
    this.slots = filled.toArray(Slot[]::new);
    this.constantDefaults = constants.toArray();
    this.failureKind = kind;
    this.failure = error;
  }

  boolean isCurrent() {
    return Assumption.isValidAssumption(assumptions);
  }

  @ExplodeLoop
  Instance build(Object[] values, Node site) {
    if (failure != null || layout == null) {
      throw GuestError.of(failureKind, requireNonNull(failure), site);
    }
    Instance object = layout.allocate();
    int initializers = slots.length - constantDefaults.length;
    for (int index = 0; index < slots.length; index++) {
      slots[index].initialize(
          object, index < initializers ? values[index] : constantDefaults[index - initializers]);
    }
    return object;
  }

  private static ClassDef classOf(Term.New term, Set<String> names) {
    List<ClassDef> parents = new ArrayList<>();
    for (Relation relation : term.relations()) {
      if (relation.kind() != Relation.Kind.SUBTYPES
          && relation.target() instanceof TypeExpr.Named named) {
        names.add(named.reference().name().text());
        ClassDef parent =
            Names.requireClass(
                term.scope(),
                named.reference(),
                term.dialect() == Dialect.DIESEL ? "class" : "parent");
        String kind = obstacle(parent, term.dialect());
        if (kind != null) {
          throw new CompileError(
              FieldErrors.cannotInstantiate(
                  term.span(), kind, parent.name(), parent.declaration().heading()));
        }
        parents.add(parent);
      }
    }
    return term.scope().program().classWithParents(parents);
  }

  /** What kind of class this is, if that keeps it from having instances. */
  private static @Nullable String obstacle(ClassDef parent, Dialect dialect) {
    if (parent.syntax().role() == Role.PRIMITIVE) {
      return "primitive class";
    }
    // Cecil's roles, and its object expressions, are left to the checker.
    if (dialect == Dialect.CECIL) {
      return null;
    }
    if (parent.isPredicate()) {
      return "predicate class";
    }
    return parent.syntax().role() == Role.ABSTRACT && parent.syntax().form() == Decl.Form.CLASS
        ? "abstract class"
        : null;
  }

  /** A constant default is stored at once: nobody can tell, and reads need not test for it. */
  private static void presetOthers(
      Layout layout, List<Slot> filled, List<Object> constants, Set<String> names) {
    for (Map.Entry<FieldDef, Slot> entry : layout.slots().entrySet()) {
      if (filled.contains(entry.getValue())) {
        continue;
      }
      Object constant = constantDefault(layout.context(), entry.getKey(), names);
      if (constant == null) {
        entry.getValue().allowUnset();
      } else {
        names.add(entry.getKey().name());
        filled.add(entry.getValue());
        constants.add(constant);
      }
    }
  }

  private static @Nullable Object constantDefault(
      DieselContext context, FieldDef field, Set<String> names) {
    Routine routine = field.declaration().code().body();
    if (routine == null
        || !context.settings().inlines()
        || ((Interpreter) context.evaluator()).tooling().isTracing()
        || !(routine.body() instanceof Term.Sequence body)
        || body.terms().size() != 1) {
      return null;
    }
    if (body.terms().get(0) instanceof Term.Literal literal) {
      return LiteralValues.of(literal.value());
    }
    if (body.terms().get(0) instanceof Term.ReadGlobal read
        && new GlobalNames(context, read.scope(), read.reference(), read.locals()).find()
            instanceof ClassDef object
        && object.isValue()) {
      names.add(read.reference().name().text());
      return context.storage().objectOf(object);
    }
    return null;
  }
}
