package org.trufflececil.program.code;

import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.syntax.tree.TypeExpr;

/** A formal or a local variable. */
public final class Local {
  /** How a local gets its value. */
  public enum Kind {
    FORMAL,
    CONSTANT,
    VARIABLE,
    /** Holds the closure of a Cecil method, field default or condition declared in a body. */
    METHOD,
    /** Stands for one activation of a method, so that a closure can return from it. */
    HOME
  }

  private final String name;
  private final Kind kind;
  private final @Nullable TypeExpr type;
  private final Span span;
  private boolean isCapturedEarly;
  private @Nullable Routine clause;

  public Local(String name, Kind kind, @Nullable TypeExpr type, Span span) {
    this.name = name;
    this.kind = kind;
    this.type = type;
    this.span = span;
  }

  /** Empty for a formal that has no name. */
  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  public @Nullable TypeExpr type() {
    return type;
  }

  public Span span() {
    return span;
  }

  /** Whether a closure captures it before it has a value, which Cecil allows. */
  public boolean isCapturedEarly() {
    return isCapturedEarly;
  }

  public void markCapturedEarly() {
    isCapturedEarly = true;
  }

  /** The field default or condition whose closure it holds, if it holds one. */
  public @Nullable Routine clause() {
    return clause;
  }

  public void holdClause(Routine held) {
    clause = held;
  }

  /** Whether a closure must share the variable itself, since a copy of its value would go stale. */
  public boolean isShared() {
    return kind == Kind.VARIABLE || kind == Kind.HOME || isCapturedEarly;
  }

  @Override
  public String toString() {
    return name;
  }
}
