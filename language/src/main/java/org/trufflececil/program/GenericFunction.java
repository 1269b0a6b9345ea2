package org.trufflececil.program;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A function: the methods that a message chooses among, and the signatures that they serve. */
public final class GenericFunction implements Entity {
  final Set<Signature> signatures = new LinkedHashSet<>(2);

  /** The storage of its field methods, by owner. */
  final Map<ClassDef, FieldDef> fields = new HashMap<>(0);

  @Nullable Declaration declaration;

  private final Key key;
  private final Scope scope;
  private final Map<List<ClassDef>, Method> libraryMethods = new LinkedHashMap<>(2);
  private final Map<List<ClassDef>, Method> programMethods = new LinkedHashMap<>(2);

  /** Methods that a later one has taken the place of. They come back if that one is deleted. */
  private final List<Method> supplanted = new ArrayList<>(0);

  GenericFunction(Key key, Scope scope) {
    this.key = key;
    this.scope = scope;
  }

  @Override
  public String name() {
    return key.text();
  }

  public Key key() {
    return key;
  }

  public Scope scope() {
    return scope;
  }

  /** Its {@code fun} or {@code field}; null for Cecil's functions, and for {@code eval}. */
  public @Nullable Declaration declaration() {
    return declaration;
  }

  public Collection<Signature> signatures() {
    return Collections.unmodifiableSet(signatures);
  }

  /**
   * The methods that a send chooses among. Where the library and the program both have one with the
   * same specializers, each side sees its own.
   */
  public Collection<Method> methods(boolean fromLibrary) {
    Map<List<ClassDef>, Method> seen = new LinkedHashMap<>(libraryMethods);
    if (fromLibrary) {
      programMethods.forEach(seen::putIfAbsent);
    } else {
      seen.putAll(programMethods);
    }
    return seen.values();
  }

  public boolean hasProgramMethods() {
    return !programMethods.isEmpty();
  }

  boolean isSupplanted(Method method) {
    return supplanted.contains(method);
  }

  /** The methods on the same side, library or program, that have the specializers of this one. */
  List<Method> rivalsOf(Method method) {
    Method current = sideOf(method).get(method.specializers());
    if (current == null) {
      return List.of();
    }
    List<Method> rivals = new ArrayList<>(List.of(current));
    supplanted.stream().filter(other -> areRivals(method, other)).forEach(rivals::add);
    return rivals;
  }

  /** Of rivals, the one that was entered last answers sends. */
  void add(Method method) {
    Method rival = sideOf(method).get(method.specializers());
    if (rival != null && rival.declaration().batch > method.declaration().batch) {
      supplanted.add(method);
      return;
    }
    if (rival != null) {
      supplanted.add(rival);
    }
    sideOf(method).put(method.specializers(), method);
    if (method.implementation() instanceof Implementation.Getter getter) {
      getter.field().declaration = method.declaration();
      fields.put(getter.field().owner(), getter.field());
    }
    changed();
  }

  void remove(Method method) {
    if (supplanted.remove(method)) {
      return;
    }
    sideOf(method).remove(method.specializers());
    changed();
    List<Method> heirs = supplanted.stream().filter(other -> areRivals(method, other)).toList();
    supplanted.removeAll(heirs);
    heirs.forEach(this::add);
  }

  private static boolean areRivals(Method one, Method other) {
    return one.isLibrary() == other.isLibrary() && one.specializers().equals(other.specializers());
  }

  void changed() {
    scope.program().changes.touch(name());
  }

  private Map<List<ClassDef>, Method> sideOf(Method method) {
    return method.isLibrary() ? libraryMethods : programMethods;
  }

  @Override
  public String toString() {
    return name() + "/" + key.arity();
  }
}
