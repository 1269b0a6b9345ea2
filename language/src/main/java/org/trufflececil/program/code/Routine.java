package org.trufflececil.program.code;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Scope;
import org.trufflececil.syntax.tree.Formal;
import org.trufflececil.syntax.tree.TypeExpr;

/**
 * Code that is called: a method, a closure, a default, a condition, or the statements of a file.
 */
public final class Routine {
  /** The name of the routine of a file's statements. */
  public static final String TOP_LEVEL = "top level";

  /** What a routine is the code of. */
  public enum Kind {
    FILE,
    METHOD,
    CLOSURE,
    /** A field's default, a predicate's condition, or a clause of a contract. */
    CLAUSE
  }

  /**
   * What is known of a routine before its body is resolved.
   *
   * @param name as a stack shows it; a closure has the name of the routine around it
   * @param formals as written, where the routine has any
   */
  public record Heading(
      Kind kind, String name, List<Formal> formals, @Nullable TypeExpr result, Span span) {}

  /**
   * What ties a routine to the one that it stands in. A nested routine is called with its closure
   * as an extra first argument.
   *
   * @param visible the enclosing variables that it could use
   * @param captures those that it, or a routine within it, does use
   * @param specializers for each of a closure's formals, the class that it takes, or null for any
   */
  public record Nesting(
      Locals visible, List<Local> captures, List<@Nullable ClassDef> specializers) {
    /** Those that it could use, innermost first, and then those that it uses ahead of time. */
    public List<Local> inSight() {
      Set<Local> locals = new LinkedHashSet<>(visible.toList());
      locals.addAll(captures);
      return List.copyOf(locals);
    }
  }

  private final Heading heading;
  private final Scope scope;
  private final List<Local> parameters;
  private final @Nullable Nesting nesting;
  private final @Nullable Local home;
  private final Term body;
  private final int size;

  public Routine(
      Heading heading,
      Scope scope,
      List<Local> parameters,
      @Nullable Nesting nesting,
      @Nullable Local home,
      Term body,
      int size) {
    this.heading = heading;
    this.scope = scope;
    this.parameters = parameters;
    this.nesting = nesting;
    this.home = home;
    this.body = body;
    this.size = size;
  }

  public Heading heading() {
    return heading;
  }

  public Kind kind() {
    return heading.kind();
  }

  public String name() {
    return heading.name();
  }

  public Span span() {
    return heading.span();
  }

  public Scope scope() {
    return scope;
  }

  public List<Local> parameters() {
    return parameters;
  }

  public @Nullable Nesting nesting() {
    return nesting;
  }

  /** What the {@code ^} statements that return from this routine name; null if there are none. */
  public @Nullable Local home() {
    return home;
  }

  public Term body() {
    return body;
  }

  /** How many expressions it has, those of its closures included. */
  public int size() {
    return size;
  }

  /** The names of its formals, of its body's own variables, and of the variables around it. */
  public List<String> variableNames() {
    List<Local> locals = new ArrayList<>(parameters);
    if (body instanceof Term.Sequence sequence) {
      locals.addAll(sequence.locals());
    }
    if (nesting != null) {
      locals.addAll(nesting.visible().toList());
    }
    return locals.stream().map(Local::name).toList();
  }

  /** Whether a closure is written somewhere inside this routine. */
  public boolean encloses(Routine closure) {
    Span outer = span();
    Span inner = closure.span();
    return closure != this
        && closure.nesting != null
        && outer.source() == inner.source()
        && outer.start() <= inner.start()
        && inner.end() <= outer.end();
  }

  @Override
  public String toString() {
    return name();
  }
}
