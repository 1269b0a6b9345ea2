package org.trufflececil.program.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.LinkErrors;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Key;
import org.trufflececil.program.Names;
import org.trufflececil.program.Scope;
import org.trufflececil.program.code.Local;
import org.trufflececil.program.code.Locals;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.Reference;

/** The names of one block, and through its outer ones, all that code at one point can see. */
final class Environment {
  /** A local name. All of a block's are known from its start, and usable from their declaration. */
  static final class Entry {
    final Local local;
    final OpenRoutine owner;
    boolean isDeclared;

    Entry(Local local, OpenRoutine owner) {
      this.local = local;
      this.owner = owner;
    }
  }

  final Linking linking;
  final OpenRoutine frame;
  final Scope scope;
  final Dialect dialect;
  private final @Nullable Environment outer;
  private final Map<String, Entry> variables = new HashMap<>(4);
  private final Map<Key, List<Entry>> methods = new HashMap<>(0);
  private final List<Entry> conditions = new ArrayList<>(0);
  private Locals visible;

  Environment(
      Linking linking,
      OpenRoutine frame,
      Scope scope,
      Dialect dialect,
      @Nullable Environment outer) {
    this.linking = linking;
    this.frame = frame;
    this.scope = scope;
    this.dialect = dialect;
    this.outer = outer;
    this.visible = outer == null ? Locals.NONE : outer.visible;
  }

  Environment nested(Scope innerScope) {
    return new Environment(linking, frame, innerScope, dialect, this);
  }

  Locals visible() {
    return visible;
  }

  Entry announce(Local local) {
    Entry entry = new Entry(local, frame);
    Entry earlier = local.name().isEmpty() ? null : variables.putIfAbsent(local.name(), entry);
    if (earlier != null) {
      throw new CompileError(
          LinkErrors.alreadyDeclared(local.span(), local.name(), earlier.local.span()));
    }
    return entry;
  }

  void declare(Entry entry) {
    entry.isDeclared = true;
    visible = visible.with(entry.local);
  }

  /** Lets an already declared local go by another name as well. */
  void alias(String name, Entry entry) {
    variables.put(name, entry);
  }

  void announceMethod(Key key, Local closure) {
    methods.computeIfAbsent(key, unused -> new ArrayList<>()).add(new Entry(closure, frame));
    visible = visible.with(closure);
  }

  void announceCondition(Local closure) {
    conditions.add(new Entry(closure, frame));
    visible = visible.with(closure);
  }

  @Nullable Entry find(Reference reference) {
    if (reference.name().isQualified() || !reference.typeArguments().isEmpty()) {
      return null;
    }
    for (Environment block = this; block != null; block = block.outer) {
      Entry entry = block.variables.get(reference.name().text());
      if (entry != null) {
        return entry;
      }
    }
    return null;
  }

  /** The local of an entry, as used from here. */
  Local use(Entry entry, Span span) {
    if (!entry.isDeclared) {
      if (dialect == Dialect.DIESEL || entry.owner == frame) {
        throw new CompileError(
            LinkErrors.usedBeforeDeclaration(span, entry.local.name(), entry.local.span()));
      }
      entry.local.markCapturedEarly();
    }
    frame.use(entry.local, entry.owner);
    return entry.local;
  }

  /** The closures of the local methods that a message could reach, and of their predicates. */
  List<Local> useMethods(Key key) {
    if (scope.kind() != Scope.Kind.BODY) {
      return List.of();
    }
    List<Local> closures = new ArrayList<>();
    for (Environment block = this; block != null; block = block.outer) {
      useAll(block.methods.getOrDefault(key, List.of()), closures);
      if (!closures.isEmpty()) {
        useAll(block.conditions, closures);
      }
    }
    return closures;
  }

  private void useAll(List<Entry> entries, List<Local> used) {
    for (Entry entry : entries) {
      frame.use(entry.local, entry.owner);
      used.add(entry.local);
    }
  }

  ClassDef requireClass(Reference reference, String role) {
    linking.dependOn(reference.name());
    return Names.requireClass(scope, reference, role);
  }
}
