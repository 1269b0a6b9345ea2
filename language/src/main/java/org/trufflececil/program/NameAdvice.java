package org.trufflececil.program;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.NameErrors;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.diagnostics.Suggestions;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Name;
import org.trufflececil.syntax.tree.Privacy;

/** Works out why a name reaches nothing, or too much, and what its author may have meant. */
public record NameAdvice(Scope from, Name name, Key key, Class<? extends Entity> kind) {
  /**
   * The error for this name.
   *
   * @param role what the name is used as, such as "parent"
   * @param locals the names of the local variables in reach
   */
  public Diagnostic explain(String role, List<String> locals) {
    List<Names.Sighting> nearest = Names.nearest(from, name, key, kind);
    if (nearest.size() > 1) {
      return ambiguous(NameErrors.ambiguous(name.span(), name.fullText()), nearest);
    }
    int qualifiers = name.modules().size();
    if (qualifiers > 0 && Names.qualifier(from, name, qualifiers) == null) {
      Name prefix = Names.prefix(name, qualifiers);
      return new NameAdvice(from, prefix, Key.module(prefix.text()), Scope.class)
          .explain("module", List.of());
    }
    Member hidden = inaccessible();
    if (hidden != null) {
      Scope module = hidden.declaration().scope();
      return NameErrors.inaccessible(
          name.span(),
          name.text(),
          isPrivate(hidden),
          module.path(),
          hidden.declaration().heading());
    }
    Diagnostic error = NameErrors.undeclared(name.span(), role, name.fullText());
    if (qualifiers > 0 && Names.qualifier(from, name, qualifiers) instanceof Scope module) {
      for (Import imported : module.imports) {
        if (imported.original(key) instanceof Key original
            && !Names.exported(imported.module(), original, module).isEmpty()
            && imported.privacy().compareTo(module.privacyNeededBy(from)) < 0) {
          return NameErrors.importNotPassedOn(
              name.span(),
              name.text(),
              imported.privacy() == Privacy.PRIVATE,
              module.path(),
              imported.module().path());
        }
      }
    }
    return advise(error, locals);
  }

  /** Adds to an error whatever is known about a name that reaches nothing. */
  public Diagnostic advise(Diagnostic error, List<String> locals) {
    for (Scope module : from.program().modules()) {
      Member member = module.member(key);
      if (member != null && kind.isInstance(member.entity()) && isAccessible(module, member)) {
        return NameErrors.notImported(
            error, name.text(), module.path(), member.declaration().heading());
      }
    }
    Diagnostic advised = error;
    Set<String> spellings = new TreeSet<>(locals);
    for (Map.Entry<Key, Member> entry : inReach().entrySet()) {
      Key other = entry.getKey();
      if (other.text().equals(key.text())) {
        advised = withNamesake(advised, other, entry.getValue());
      } else if (other.namespace() == key.namespace() && other.arity() == key.arity()) {
        spellings.add(other.text());
      }
    }
    Optional<String> closest = Suggestions.closest(name.text(), spellings);
    return advised == error && closest.isPresent()
        ? NameErrors.didYouMean(error, closest.get())
        : advised;
  }

  /** Adds the entities that tie for a name to an error. */
  public static Diagnostic ambiguous(Diagnostic error, List<Names.Sighting> tied) {
    Diagnostic listed = error;
    for (Names.Sighting sighting : tied) {
      listed =
          NameErrors.candidate(
              listed, sighting.member().declaration().heading(), qualified(sighting));
    }
    return NameErrors.qualify(listed, qualified(tied.get(0)));
  }

  /** Every name that needs no qualifier in a scope, for suggestions and completion. */
  public static Map<Key, Member> visibleIn(Scope scope) {
    return new NameAdvice(
            scope,
            Name.simple("", scope.program().any().declaration().heading()),
            Key.module(""),
            Entity.class)
        .inReach();
  }

  private static String qualified(Names.Sighting sighting) {
    return sighting.member().declaration().scope().path() + "$" + sighting.entity().name();
  }

  private Diagnostic withNamesake(Diagnostic error, Key other, Member member) {
    Span place = member.declaration().isLibrary() ? null : member.declaration().heading();
    if (other.namespace() != key.namespace()) {
      boolean isSameClass =
          other.namespace() == Key.Namespace.TYPE
              && member.entity() instanceof ClassDef type
              && type.syntax().form() != Decl.Form.TYPE;
      if (key.namespace() == Key.Namespace.VALUE
          && kind == Entity.class
          && other.namespace() == Key.Namespace.FUNCTION) {
        return NameErrors.functionAsValue(error, place, name.text(), other.arity());
      }
      return isSameClass
          ? error
          : NameErrors.otherKind(error, place, name.text(), kindOf(member.entity()));
    }
    if (other.arity() != key.arity()) {
      return NameErrors.otherArity(error, place, name.text(), other.arity());
    }
    if (other.typeParameters() != key.typeParameters()) {
      return NameErrors.otherTypeParameters(error, place, name.text(), other.typeParameters());
    }
    return NameErrors.otherKind(error, place, name.text(), kindOf(member.entity()));
  }

  private static String kindOf(Entity entity) {
    return switch (entity) {
      case ClassDef type when type.syntax().form() == Decl.Form.TYPE -> "a type";
      case ClassDef type -> type.isValue() ? "an object" : "a class";
      case GenericFunction function -> "a function";
      case GlobalVariable variable -> "a variable";
      case Scope module -> "a module";
      case Synonym synonym -> "a type synonym";
    };
  }

  /** A member that the name would reach but for its privacy. */
  private @Nullable Member inaccessible() {
    for (Scope module : from.program().modules()) {
      Member member = module.member(key);
      if (member != null
          && !module.isLibrary()
          && !isAccessible(module, member)
          && isAskedOf(module)) {
        return member;
      }
    }
    return null;
  }

  private boolean isAskedOf(Scope module) {
    return name.modules().isEmpty() || Names.qualifier(from, name, name.modules().size()) == module;
  }

  /** Whether the name would reach a member but for its privacy. */
  public boolean isInaccessible() {
    return inaccessible() != null;
  }

  private boolean isAccessible(Scope module, Member member) {
    return member.privacy().compareTo(module.privacyNeededBy(from)) >= 0;
  }

  private static boolean isPrivate(Member member) {
    return member.privacy() == Privacy.PRIVATE;
  }

  private Map<Key, Member> inReach() {
    Set<Key> keys = new LinkedHashSet<>();
    for (Scope scope = from; scope != null; scope = scope.parent()) {
      keys.addAll(scope.keys());
    }
    for (Scope module : from.program().modules()) {
      keys.addAll(module.keys());
    }
    Map<Key, Member> reached = new LinkedHashMap<>();
    for (Key candidate : keys) {
      List<Names.Sighting> sightings = Names.visible(from, name, candidate, Entity.class);
      if (!sightings.isEmpty()) {
        reached.put(candidate, sightings.get(0).member());
      }
    }
    return reached;
  }
}
