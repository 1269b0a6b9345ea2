package org.trufflececil.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.code.Code;
import org.trufflececil.program.resolve.Resolver;
import org.trufflececil.syntax.tree.Decl;

/**
 * A declaration as part of the program. Declarations are the source of truth: all else follows from
 * their effects, which are taken back when one is replaced, deleted or linked again.
 */
public final class Declaration {
  /** How it entered its scope. */
  final List<Transaction.Effect> naming = new ArrayList<>(2);

  /** What it did with other names, which must be done again when their meaning changes. */
  final List<Transaction.Effect> linking = new ArrayList<>(2);

  /** The contents of a module, or the local declarations of a Cecil body. */
  final Set<Declaration> children = new LinkedHashSet<>(0);

  final List<Method> methods = new ArrayList<>(1);

  final int batch;
  int ordinal;
  boolean isLive;

  /** The batch that last took it out of the program. */
  int withdrawnBy = -1;

  /** A field's storage, which stays the same if its accessors move to another function. */
  @Nullable FieldDef storage;

  private final int serial;
  @Nullable Entity entity;
  @Nullable Code code;

  private final Decl syntax;
  private final Scope scope;
  private final @Nullable Declaration owner;

  Declaration(Decl syntax, Scope scope, @Nullable Declaration owner, int batch, int ordinal) {
    this.syntax = syntax;
    this.scope = scope;
    this.owner = owner;
    this.batch = batch;
    this.ordinal = ordinal;
    this.serial = ordinal;
  }

  public Decl syntax() {
    return syntax;
  }

  public Scope scope() {
    return scope;
  }

  /** The module or method declaration whose text holds this one. */
  public @Nullable Declaration owner() {
    return owner;
  }

  /** Its place in load order. A declaration entered again takes the place of the earlier one. */
  public int ordinal() {
    return ordinal;
  }

  /** Its place among all that were ever entered. Within a batch, that is the textual order. */
  public int serial() {
    return serial;
  }

  /** The number of the batch that brought it. */
  public int batch() {
    return batch;
  }

  /** Whether it is part of the program, and has not been replaced or deleted. */
  public boolean isLive() {
    return isLive;
  }

  public boolean isLibrary() {
    return scope.isLibrary();
  }

  /** What it declares or extends; for a field, the getter. */
  public @Nullable Entity entity() {
    return entity;
  }

  /** Its method, or a field's accessors. */
  public List<Method> methods() {
    return Collections.unmodifiableList(methods);
  }

  /** Whether a later method has taken the place of this declaration's in {@code function}. */
  public boolean isSupplantedIn(GenericFunction function) {
    return methods.stream()
        .anyMatch(method -> method.function() == function && function.isSupplanted(method));
  }

  /** Its resolved code. The library's is resolved when first asked for, to keep start-up short. */
  public Code code() {
    if (code == null) {
      code = Resolver.resolve(this, new LibraryLinking(scope.program()));
    }
    return code;
  }

  /** Its first line or so, for a note to point at. */
  public Span heading() {
    return syntax instanceof Decl.Callable callable ? callable.heading() : syntax.span();
  }
}
