package org.trufflececil.tools.repl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.DeclaredNames;
import org.trufflececil.syntax.lexer.Token;
import org.trufflececil.syntax.lexer.TokenKind;
import org.trufflececil.syntax.tree.Decl;

/**
 * The order in which {@code :refresh} and a saved program run initializers. One that was entered
 * again keeps its place, but waits for a newer one that it has come to use. Use is judged by
 * spelling, through the methods that an initializer may call.
 */
final class LoadOrder {
  private final Map<String, List<Declaration>> byName = new HashMap<>();
  private final Map<Declaration, Set<String>> spellings = new HashMap<>();
  private final Map<Declaration, Set<Declaration>> uses = new HashMap<>();
  private final List<Declaration> asEntered;
  private final Map<Declaration, Integer> places = new HashMap<>();

  private LoadOrder(List<Declaration> declarations) {
    asEntered = asEntered(declarations);
    asEntered.forEach(declaration -> places.put(declaration, places.size()));
    for (Declaration declaration : declarations) {
      for (String name : namesOf(declaration.syntax())) {
        byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(declaration);
      }
    }
  }

  /** Those of the declarations that have initializers, in the order to run them. */
  static List<Declaration> of(List<Declaration> declarations) {
    LoadOrder order = new LoadOrder(declarations);
    Set<Declaration> started = new HashSet<>();
    Set<Declaration> sorted = new LinkedHashSet<>();
    order.asEntered.forEach(declaration -> order.visit(declaration, started, sorted));
    return List.copyOf(sorted);
  }

  static boolean hasInitializer(Declaration declaration) {
    return switch (declaration.syntax()) {
      case Decl.Let let -> true;
      case Decl.ClassLike object -> !object.initializers().isEmpty();
      case Decl.Extension extension -> !extension.initializers().isEmpty();
      default -> false;
    };
  }

  /** What came in one batch stays in textual order, also if it replaced some things and not all. */
  private static List<Declaration> asEntered(List<Declaration> declarations) {
    List<Declaration> initializing =
        new ArrayList<>(declarations.stream().filter(LoadOrder::hasInitializer).toList());
    initializing.sort(Comparator.comparingInt(Declaration::serial));
    Map<Integer, Integer> earliestAfter = new HashMap<>();
    Map<Declaration, Integer> ranks = new HashMap<>();
    for (Declaration each : initializing.reversed()) {
      ranks.put(each, earliestAfter.merge(each.batch(), each.ordinal(), Math::min));
    }
    initializing.sort(Comparator.comparingInt(each -> ranks.getOrDefault(each, 0)));
    return initializing;
  }

  private void visit(Declaration declaration, Set<Declaration> started, Set<Declaration> sorted) {
    if (!started.add(declaration)) {
      return;
    }
    boolean isMoved = places.getOrDefault(declaration, 0) > sorted.size();
    List<Declaration> awaited =
        usesOf(declaration).stream()
            .filter(used -> !started.contains(used))
            .filter(used -> isMoved || used.batch() != declaration.batch())
            .filter(used -> !usesOf(used).contains(declaration) || precedes(used, declaration))
            .sorted(Comparator.comparingInt(used -> places.getOrDefault(used, 0)))
            .toList();
    awaited.forEach(used -> visit(used, started, sorted));
    sorted.add(declaration);
  }

  private boolean precedes(Declaration one, Declaration other) {
    return places.getOrDefault(one, 0) < places.getOrDefault(other, 0);
  }

  /** The initializers whose results running this one may read. */
  private Set<Declaration> usesOf(Declaration start) {
    Set<Declaration> used = uses.get(start);
    if (used != null) {
      return used;
    }
    used = new HashSet<>();
    Set<String> seen = new HashSet<>();
    Deque<Declaration> unvisited = new ArrayDeque<>(List.of(start));
    while (!unvisited.isEmpty()) {
      for (String name : spellings.computeIfAbsent(unvisited.pop(), LoadOrder::spellingsIn)) {
        if (!seen.add(name)) {
          continue;
        }
        for (Declaration named : byName.getOrDefault(name, List.of())) {
          unvisited.add(named);
          if (hasInitializer(named)) {
            used.add(named);
          }
        }
      }
    }
    uses.put(start, used);
    return used;
  }

  /** The names whose use may run a declaration's code, or read what it initializes. */
  private static List<String> namesOf(Decl syntax) {
    return switch (syntax) {
      case Decl.Extension extension -> List.of(extension.target().name().text());
      case Decl.Callable callable -> List.of(withoutSet(callable.name().text()));
      case Decl.Field field -> List.of(field.name().text());
      case Decl.Import imports ->
          imports.modules().stream()
              .flatMap(each -> each.choices() == null ? Stream.empty() : each.choices().stream())
              .map(Decl.Import.Choice::alias)
              .toList();
      case Decl.Module module -> List.of();
      default -> DeclaredNames.keysOf(syntax).stream().limit(1).map(key -> key.text()).toList();
    };
  }

  /** An assignment sends {@code set_x} but spells only {@code x}. */
  private static String withoutSet(String name) {
    return name.startsWith("set_") ? name.substring("set_".length()) : name;
  }

  private static Set<String> spellingsIn(Declaration declaration) {
    Decl syntax = declaration.syntax();
    Set<String> names = new HashSet<>();
    for (Token token : Scanned.of(syntax.span().text(), syntax.header().dialect()).tokens()) {
      if (token.kind() == TokenKind.NAME || token.kind() == TokenKind.OPERATOR) {
        names.add(token.text());
        names.add(withoutSet(token.text()));
      }
    }
    return names;
  }
}
