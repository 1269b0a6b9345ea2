package org.trufflececil.check.types;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Edge;
import org.trufflececil.program.Scope;

/** The declared subtyping between classes, with its type arguments, variance and conditions. */
public final class Hierarchy {
  /**
   * A step up from {@code from} whose conditions must be proved; with no link, {@code from} is
   * itself a supertype that was asked for, or one that is no class.
   */
  public record Ascent(Type from, @Nullable SubtypeLink link) {}

  /**
   * The links of one class.
   *
   * @param sideways links to the class itself that say more than a variance can
   */
  private record Links(
      List<SubtypeLink> upwards, List<SubtypeLink> sideways, List<Variance> variances) {}

  /** What all the links above a class have in common. */
  private record Ancestry(boolean isNominal, boolean isUnconditional) {}

  private final Schemes schemes;
  private final Map<ClassDef, Links> links = new HashMap<>();
  private final Map<ClassDef, Ancestry> ancestries = new HashMap<>();

  public Hierarchy(Schemes schemes) {
    this.schemes = schemes;
  }

  public List<Variance> variancesOf(ClassDef definition) {
    return linksOf(definition).variances();
  }

  public List<SubtypeLink> sidewaysFrom(ClassDef definition) {
    return linksOf(definition).sideways();
  }

  /** Whether all its supertypes are classes, and so are among {@link ClassDef#supertypes}. */
  public boolean isNominal(ClassDef definition) {
    return ancestryOf(definition).isNominal();
  }

  /** False if no type arguments could make the one class a subtype of the other. */
  public boolean mayLeadTo(ClassDef from, @Nullable ClassDef target) {
    return from.supertypes().contains(target) || !isNominal(from);
  }

  /** The ways up from a type towards a class, or, with no target, towards a closure type. */
  public List<Ascent> ascend(Type.Named start, @Nullable ClassDef target, @Nullable Scope viewer) {
    ClassDef origin = start.definition();
    if (!mayLeadTo(origin, target)) {
      return List.of();
    }
    if (target != null
        && origin.supertypes().contains(target)
        && variancesOf(target).isEmpty()
        && ancestryOf(origin).isUnconditional()) {
      return List.of(new Ascent(new Type.Named(target, List.of()), null));
    }
    List<Ascent> found = new ArrayList<>();
    Set<Type> seen = new HashSet<>();
    Deque<Type> unvisited = new ArrayDeque<>(List.of(start));
    while (!unvisited.isEmpty()) {
      Type type = unvisited.remove();
      if (!(type instanceof Type.Named named) || named.definition() == target) {
        found.add(new Ascent(type, null));
        continue;
      }
      for (SubtypeLink link : linksOf(named.definition()).upwards()) {
        if (!link.isVisibleFrom(viewer)
            || (link.supertype() instanceof Type.Named next
                && !mayLeadTo(next.definition(), target))) {
          continue;
        }
        Type above = follow(link, named);
        if (above == null) {
          found.add(new Ascent(named, link));
        } else if (seen.add(above)) {
          unvisited.add(above);
        }
      }
    }
    return found;
  }

  /** The type with a predicate class replaced by what it is a case of, whatever its state. */
  public Type withoutPredicates(Type type) {
    if (!(type instanceof Type.Named named) || !named.definition().isPredicate()) {
      return type;
    }
    List<Type> parents = new ArrayList<>();
    for (SubtypeLink link : linksOf(named.definition()).upwards()) {
      Type parent = Substitution.of(link.pattern(), named.arguments()).apply(link.supertype());
      parents.add(withoutPredicates(parent));
    }
    return Types.intersection(parents);
  }

  public Prototype withoutPredicates(Prototype prototype) {
    List<Type> formals = prototype.formals().stream().map(this::withoutPredicates).toList();
    return new Prototype(prototype.scheme(), formals, prototype.result());
  }

  /** Where each variable and unknown stands within a type. */
  public Map<Type, Variance> occurrencesIn(Type type) {
    Map<Type, Variance> found = new LinkedHashMap<>();
    addOccurrences(type, Variance.COVARIANT, found);
    return found;
  }

  private void addOccurrences(Type type, Variance at, Map<Type, Variance> found) {
    if (type instanceof Type.Variable || type instanceof Type.Unknown) {
      found.merge(type, at, Variance::and);
    }
    List<Type> parts = Types.parts(type);
    for (int index = 0; index < parts.size(); index++) {
      Variance inner = Variance.COVARIANT;
      if (type instanceof Type.Named named) {
        inner = variancesOf(named.definition()).get(index);
      } else if (type instanceof Type.Closure && index < parts.size() - 1) {
        inner = Variance.CONTRAVARIANT;
      }
      addOccurrences(parts.get(index), at.then(inner), found);
    }
  }

  /** The best supertype along a link, or null if only the solver can tell. */
  private @Nullable Type follow(SubtypeLink link, Type.Named from) {
    if (!link.isUnconditional()) {
      return null;
    }
    List<Variance> variances = variancesOf(from.definition());
    for (int index = 0; index < variances.size(); index++) {
      // An argument that may vary first reaches more supertypes, unless they vary with it.
      Variance own = variances.get(index);
      if (own != Variance.INVARIANT
          && own != occurrencesIn(link.supertype()).getOrDefault(link.pattern().get(index), own)) {
        return null;
      }
    }
    Type above = Substitution.of(link.pattern(), from.arguments()).apply(link.supertype());
    return Types.isTooLarge(above) ? null : above;
  }

  private Ancestry ancestryOf(ClassDef definition) {
    Ancestry known = ancestries.get(definition);
    if (known != null) {
      return known;
    }
    boolean isNominal = true;
    boolean isUnconditional = true;
    for (ClassDef above : definition.supertypes()) {
      for (SubtypeLink link : linksOf(above).upwards()) {
        isNominal &= link.supertype() instanceof Type.Named;
        isUnconditional &= link.isPublic() && link.isUnconditional();
      }
    }
    Ancestry ancestry = new Ancestry(isNominal, isUnconditional);
    ancestries.put(definition, ancestry);
    return ancestry;
  }

  private Links linksOf(ClassDef definition) {
    return links.computeIfAbsent(definition, this::readLinks);
  }

  private Links readLinks(ClassDef definition) {
    int count = definition.syntax().header().generics().explicit().size();
    List<Variance> invariant = Collections.nCopies(count, Variance.INVARIANT);
    Links read = new Links(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(invariant));
    for (Edge edge : definition.edges()) {
      if (!edge.subtypes()) {
        continue;
      }
      SubtypeLink link = SubtypeLink.of(edge, schemes);
      if (link.supertype() instanceof Type.Named named && named.definition() == definition) {
        addVariance(link, read);
      } else if (!(link.supertype() instanceof Type.Special)) {
        read.upwards().add(link);
      }
    }
    return read;
  }

  private static void addVariance(SubtypeLink link, Links read) {
    List<Variance> declared = link.declaredVariance();
    if (declared == null) {
      read.sideways().add(link);
      return;
    }
    for (int index = 0; index < declared.size(); index++) {
      if (read.variances().get(index) == Variance.INVARIANT) {
        read.variances().set(index, declared.get(index));
      }
    }
  }
}
