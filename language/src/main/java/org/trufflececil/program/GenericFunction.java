package org.trufflececil.program;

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

  /** The method on the same side, library or program, that has the specializers of this one. */
  @Nullable Method rivalOf(Method method) {
    return sideOf(method).get(method.specializers());
  }

  void add(Method method) {
    sideOf(method).put(method.specializers(), method);
    changed();
  }

  void remove(Method method) {
    sideOf(method).remove(method.specializers(), method);
    changed();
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
