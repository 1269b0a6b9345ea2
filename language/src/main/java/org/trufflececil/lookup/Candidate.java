package org.trufflececil.lookup;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.ErasedType;
import org.trufflececil.program.GenericFunction;
import org.trufflececil.program.Method;
import org.trufflececil.program.Names;
import org.trufflececil.program.Signature;

/** One function that a send can see, with the methods that the send sees in it. */
public final class Candidate {
  private final Names.Sighting sighting;
  private final List<Method> methods;
  private @Nullable List<List<ErasedType>> signatures;

  /** The methods by the plain class that they need at {@link #indexedPosition}; made on demand. */
  private @Nullable Map<ClassDef, List<Method>> index;

  private int indexedPosition;

  Candidate(Names.Sighting sighting, Collection<Method> methods) {
    this.sighting = sighting;
    this.methods = List.copyOf(methods);
  }

  public Names.Sighting sighting() {
    return sighting;
  }

  public GenericFunction function() {
    return (GenericFunction) sighting.entity();
  }

  public List<Method> methods() {
    return methods;
  }

  List<List<ErasedType>> signatures() {
    if (signatures == null) {
      signatures = function().signatures().stream().map(Signature::erasedFormals).toList();
    }
    return signatures;
  }

  /** The methods that may apply, and some more. The index keeps this quick among thousands. */
  List<Method> methodsFor(List<ClassDef> classes) {
    if (classes.isEmpty() || methods.size() <= 8) {
      return methods;
    }
    if (index == null) {
      index = widestIndex(classes.size());
    }
    List<Method> found = new ArrayList<>();
    for (ClassDef ancestor : classes.get(indexedPosition).ancestors()) {
      found.addAll(index.getOrDefault(ancestor, List.of()));
    }
    return found;
  }

  private Map<ClassDef, List<Method>> widestIndex(int arity) {
    Map<ClassDef, List<Method>> widest = Map.of();
    for (int position = 0; position < arity; position++) {
      Map<ClassDef, List<Method>> byClass = new HashMap<>();
      for (Method method : methods) {
        ClassDef needed = method.specializers().get(position);
        while (needed.isPredicate()) {
          needed = needed.parents().get(0);
        }
        byClass.computeIfAbsent(needed, unused -> new ArrayList<>()).add(method);
      }
      if (byClass.size() > widest.size()) {
        widest = byClass;
        indexedPosition = position;
      }
    }
    return widest;
  }
}
