package org.trufflececil.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflececil.syntax.tree.Decl;

/** A node of the inheritance and subtyping graphs: a class, an object, a predicate or a type. */
public final class ClassDef implements Entity {
  final List<Edge> edges = new ArrayList<>(2);

  /** The fields whose accessors are specialized on this class. */
  final List<FieldDef> fields = new ArrayList<>(0);

  /** The predicate classes that name this class as a parent. */
  final List<ClassDef> predicateChildren = new ArrayList<>(0);

  private final Program program;
  private final String name;
  private final @Nullable List<ClassDef> anonymousParents;
  private Declaration declaration;

  /** Whether anything may have been concluded from this class's place in the graphs. */
  private boolean isObserved;

  private int cachedVersion = -1;
  private @Nullable Set<ClassDef> ancestors;
  private @Nullable Set<ClassDef> supertypes;

  ClassDef(String name, Declaration declaration, @Nullable List<ClassDef> anonymousParents) {
    this.program = declaration.scope().program();
    this.name = name;
    this.declaration = declaration;
    this.anonymousParents = anonymousParents;
  }

  @Override
  public String name() {
    return name;
  }

  /**
   * Its declaration; for the class of an {@code object isa A, B} expression, that of {@code any}.
   */
  public Declaration declaration() {
    return declaration;
  }

  public Decl.ClassLike syntax() {
    return (Decl.ClassLike) declaration.syntax();
  }

  public boolean isAnonymous() {
    return anonymousParents != null;
  }

  public boolean isPredicate() {
    isObserved = true;
    return syntax().form() == Decl.Form.PREDICATE;
  }

  /** Whether it is a predicate class with a {@code when} clause of its own. */
  public boolean hasCondition() {
    return isPredicate() && syntax().condition() != null;
  }

  /** Whether its name may be used as a value when the program runs. */
  public boolean isValue() {
    Decl.Form form = syntax().form();
    return form == Decl.Form.OBJECT || form == Decl.Form.REPRESENTATION;
  }

  /** All links as declared, those to itself that declare variance included. */
  public List<Edge> edges() {
    return Collections.unmodifiableList(edges);
  }

  /** The classes that it inherits from directly; {@code any} if it names none. */
  public List<ClassDef> parents() {
    return neighbours(true);
  }

  /** This class and all that it inherits from, nearest first. */
  public Set<ClassDef> ancestors() {
    dropStaleCaches();
    if (ancestors == null) {
      ancestors = reachable(true);
    }
    return ancestors;
  }

  /** This class and all that it is declared a subtype of, type arguments aside. */
  public Set<ClassDef> supertypes() {
    dropStaleCaches();
    if (supertypes == null) {
      supertypes = reachable(false);
    }
    return supertypes;
  }

  public boolean descendsFrom(ClassDef other) {
    return this == other || ancestors().contains(other);
  }

  /** The fields that are declared for this very class, shared ones too. */
  public List<FieldDef> ownFields() {
    return Collections.unmodifiableList(fields);
  }

  /** The fields that an instance may come to use, those of its predicate classes included. */
  public List<FieldDef> storedFields() {
    Set<ClassDef> owners = new LinkedHashSet<>(ancestors());
    Deque<ClassDef> unvisited = new ArrayDeque<>(owners);
    Set<FieldDef> stored = new LinkedHashSet<>();
    while (!unvisited.isEmpty()) {
      ClassDef owner = unvisited.remove();
      owner.fields.stream().filter(field -> !field.isShared()).forEach(stored::add);
      for (ClassDef predicate : owner.predicateChildren) {
        if (mayBelongTo(predicate) && owners.add(predicate)) {
          unvisited.add(predicate);
        }
      }
    }
    return List.copyOf(stored);
  }

  /** Whether an instance is one of {@code other} always, or whenever some predicates hold. */
  public boolean mayBelongTo(ClassDef other) {
    if (descendsFrom(other)) {
      return true;
    }
    if (!other.isPredicate()) {
      return false;
    }
    for (ClassDef ancestor : other.ancestors()) {
      if (!ancestor.isPredicate() && !descendsFrom(ancestor)) {
        return false;
      }
    }
    return true;
  }

  void setDeclaration(Declaration declaration) {
    this.declaration = declaration;
    changed();
  }

  /** Tells the program that conclusions drawn from the graphs may be wrong now. */
  void changed() {
    if (isObserved) {
      program.changes.restructure();
    }
  }

  private void dropStaleCaches() {
    if (cachedVersion != program.structureVersion()) {
      cachedVersion = program.structureVersion();
      ancestors = null;
      supertypes = null;
    }
  }

  private List<ClassDef> neighbours(boolean inheriting) {
    isObserved = true;
    List<ClassDef> found = new ArrayList<>(anonymousParents == null ? List.of() : anonymousParents);
    for (Edge edge : edges) {
      ClassDef target = edge.target();
      if (target != null && target != this && (inheriting ? edge.inherits() : edge.subtypes())) {
        found.add(target);
      }
    }
    if (found.isEmpty() && this != program.any()) {
      found.add(program.any());
    }
    return found;
  }

  private Set<ClassDef> reachable(boolean inheriting) {
    Set<ClassDef> reached = new LinkedHashSet<>();
    Deque<ClassDef> unvisited = new ArrayDeque<>();
    reached.add(this);
    unvisited.add(this);
    while (!unvisited.isEmpty()) {
      for (ClassDef neighbour : unvisited.remove().neighbours(inheriting)) {
        if (reached.add(neighbour)) {
          unvisited.add(neighbour);
        }
      }
    }
    return Collections.unmodifiableSet(reached);
  }

  @Override
  public String toString() {
    return name;
  }
}
