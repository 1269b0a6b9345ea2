package org.trufflececil.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.syntax.tree.Name;
import org.trufflececil.syntax.tree.Privacy;
import org.trufflececil.syntax.tree.Reference;

/** Finds what a name means in a scope, by the rules of nesting, import and privacy (D 5). */
public final class Names {
  /**
   * An entity that a name reaches.
   *
   * @param distance smaller for nearer: declared here, then imported here, then the same outside
   */
  public record Sighting(Member member, int distance) {
    public Entity entity() {
      return member.entity();
    }
  }

  private final List<Sighting> sightings = new ArrayList<>(2);
  private final Class<? extends Entity> kind;

  /** The least distance at which each module's imports have been searched. */
  private final Map<Visit, Integer> visited = new HashMap<>(0);

  private Names(Class<? extends Entity> kind) {
    this.kind = kind;
  }

  /** The one nearest entity of a kind, or null if there is none or several are equally near. */
  public static <T extends Entity> @Nullable T find(Scope from, Name name, Key key, Class<T> kind) {
    List<Sighting> nearest = nearest(from, name, key, kind);
    return nearest.size() == 1 ? kind.cast(nearest.get(0).entity()) : null;
  }

  /** Like {@link #find}, but failing is an error that says why. */
  public static <T extends Entity> T require(
      Scope from, Name name, Key key, Class<T> kind, String role) {
    T found = find(from, name, key, kind);
    if (found == null) {
      throw new CompileError(new NameAdvice(from, name, key, kind).explain(role, List.of()));
    }
    return found;
  }

  public static ClassDef requireClass(Scope from, Reference reference, String role) {
    return require(from, reference.name(), Key.value(reference), ClassDef.class, role);
  }

  public static List<Sighting> nearest(
      Scope from, Name name, Key key, Class<? extends Entity> kind) {
    List<Sighting> all = visible(from, name, key, kind);
    int count = 0;
    while (count < all.size() && all.get(count).distance() == all.get(0).distance()) {
      count++;
    }
    return all.subList(0, count);
  }

  /** Every entity that the name reaches, shadowed or not, nearest first. */
  public static List<Sighting> visible(
      Scope from, Name name, Key key, Class<? extends Entity> kind) {
    from.program().declareIfEval(key);
    Names names = new Names(kind);
    if (name.modules().isEmpty()) {
      names.searchOutwards(name.rooted() ? from.program().global() : from, key);
    } else {
      Scope module = qualifier(from, name, name.modules().size());
      if (module != null) {
        names.searchExports(module, key, from, 0);
      }
    }
    return names.sightings;
  }

  /** The module that the first {@code length} qualifiers of a name lead to. */
  static @Nullable Scope qualifier(Scope from, Name name, int length) {
    Name prefix = prefix(name, length);
    return find(from, prefix, Key.module(prefix.text()), Scope.class);
  }

  static Name prefix(Name name, int length) {
    List<String> modules = name.modules();
    return new Name(
        name.rooted(), modules.subList(0, length - 1), modules.get(length - 1), name.span());
  }

  /** What {@code viewer} gets from {@code module} under a name. */
  static List<Sighting> exported(Scope module, Key key, Scope viewer) {
    Names names = new Names(Entity.class);
    names.searchExports(module, key, viewer, 0);
    return names.sightings;
  }

  private void searchOutwards(Scope start, Key key) {
    int distance = 0;
    for (Scope scope = start; scope != null; scope = scope.parent()) {
      note(scope.member(key), distance);
      for (Import imported : scope.imports) {
        Key original = imported.original(key);
        if (original != null) {
          searchExports(imported.module(), original, scope, distance + 1);
        }
      }
      distance += 2;
    }
  }

  private record Visit(Scope module, String text, Privacy needed) {}

  private void searchExports(Scope module, Key key, Scope viewer, int distance) {
    Privacy needed = module.privacyNeededBy(viewer);
    Member own = module.member(key);
    if (own != null) {
      if (own.privacy().compareTo(needed) >= 0) {
        note(own, distance);
      }
      // Only functions can be told apart from the like-named imports that they shadow.
      if (key.namespace() != Key.Namespace.FUNCTION) {
        return;
      }
    }
    if (module.imports.isEmpty()) {
      return;
    }
    Visit visit = new Visit(module, key.text(), needed);
    if (visited.getOrDefault(visit, Integer.MAX_VALUE) <= distance) {
      return;
    }
    visited.put(visit, distance);
    for (Import imported : module.imports) {
      Key original = imported.original(key);
      if (original != null && imported.privacy().compareTo(needed) >= 0) {
        searchExports(imported.module(), original, module, own == null ? distance : distance + 1);
      }
    }
  }

  /** Keeps the sightings nearest first, with each entity at the least distance of its aliases. */
  private void note(@Nullable Member member, int distance) {
    if (member == null || !kind.isInstance(member.entity())) {
      return;
    }
    for (int index = 0; index < sightings.size(); index++) {
      if (sightings.get(index).entity() == member.entity()) {
        if (sightings.get(index).distance() <= distance) {
          return;
        }
        sightings.remove(index);
        break;
      }
    }
    int place = sightings.size();
    while (place > 0 && sightings.get(place - 1).distance() > distance) {
      place--;
    }
    sightings.add(place, new Sighting(member, distance));
  }
}
