package org.trufflececil.tools.repl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.NameErrors;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.diagnostics.Suggestions;
import org.trufflececil.program.Entity;
import org.trufflececil.program.Import;
import org.trufflececil.program.Key;
import org.trufflececil.program.Member;
import org.trufflececil.program.NameAdvice;
import org.trufflececil.program.Names;
import org.trufflececil.program.Scope;
import org.trufflececil.syntax.tree.Name;

/**
 * A name in a command. It stands for all that is spelt so, of whatever kind and arity, and its
 * qualifiers lead into any module, as {@code :module} does.
 *
 * @param scope the module that its qualifiers name, or else the current one
 */
record TypedName(Scope scope, String text, boolean isQualified, Span span) {
  static TypedName parse(String written, Span span, Scope current) {
    if (!written.matches("\\$?(\\p{L}\\w*\\$)+.+|\\$\\p{L}.*")) {
      return new TypedName(current, written, false, span);
    }
    List<String> parts = Arrays.asList(written.split("\\$", -1));
    Scope scope = current;
    for (int index = 0; index < parts.size() - 1; index++) {
      String part = parts.get(index);
      Scope next =
          part.isEmpty()
              ? current.program().global()
              : index == 0 ? moduleSeenFrom(scope, part, span) : moduleIn(scope, part);
      if (next == null) {
        throw new CompileError(NameErrors.undeclared(span, "module", part));
      }
      scope = next;
    }
    return new TypedName(scope, parts.getLast(), true, span);
  }

  static @Nullable Scope moduleSeenFrom(Scope scope, String name, Span span) {
    return Names.find(scope, Name.simple(name, span), Key.module(name), Scope.class);
  }

  static @Nullable Scope moduleIn(Scope scope, String name) {
    return scope.member(Key.module(name)) instanceof Member member ? (Scope) member.entity() : null;
  }

  /** The spellings that need no qualifier in a scope, those of selective imports included. */
  static List<String> spellingsIn(Scope scope) {
    List<String> spellings = new ArrayList<>();
    NameAdvice.visibleIn(scope).keySet().forEach(key -> spellings.add(key.text()));
    for (Scope outer = scope; outer != null; outer = outer.parent()) {
      for (Import imported : outer.imports()) {
        if (imported.choices() != null) {
          imported.choices().forEach(choice -> spellings.add(choice.alias()));
        }
      }
    }
    return spellings;
  }

  /** Everything that the name reaches, nearest first within each kind and arity. */
  List<Member> members() {
    List<Member> members = new ArrayList<>();
    for (Key key : keysLikeThis()) {
      if (isQualified && scope.member(key) instanceof Member own) {
        members.add(own);
      } else if (!isQualified) {
        List<Names.Sighting> sightings =
            key.namespace() == Key.Namespace.FUNCTION
                ? Names.visible(scope, Name.simple(text, span), key, Entity.class)
                : Names.nearest(scope, Name.simple(text, span), key, Entity.class);
        sightings.forEach(sighting -> members.add(sighting.member()));
      }
    }
    return members;
  }

  /** Like {@link #members}, but finding nothing is an error. */
  List<Member> requireMembers() {
    List<Member> members = members();
    if (members.isEmpty()) {
      throw new CompileError(withSuggestion(NameErrors.undeclared(span, "name", span.text())));
    }
    return members;
  }

  Diagnostic withSuggestion(Diagnostic error) {
    return Suggestions.closest(text, spellingsIn(scope))
        .map(closest -> NameErrors.didYouMean(error, closest))
        .orElse(error);
  }

  /** An import may have renamed anything, so every shape of name in the program is tried. */
  private List<Key> keysLikeThis() {
    List<Scope> scopes = new ArrayList<>(scope.program().modules());
    for (Scope outer = scope; outer != null; outer = outer.parent()) {
      scopes.add(outer);
    }
    return scopes.stream()
        .flatMap(each -> each.keys().stream())
        .map(key -> new Key(key.namespace(), text, key.typeParameters(), key.arity()))
        .distinct()
        .sorted(Comparator.comparing(Key::namespace).thenComparingInt(Key::arity))
        .toList();
  }
}
