package org.trufflececil.program;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.LinkErrors;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Name;

/** A partial order on groups of binary operators (D 2.8.2). */
public final class Precedences {
  static final Precedences NONE = new Precedences();

  /** Which of two neighbouring operators takes the operand between them. */
  public enum Binding {
    LEFT,
    RIGHT,
    /** They are in one group, which is not associative. */
    NON_ASSOCIATIVE,
    UNORDERED
  }

  private static final class Group {
    final Decl.Precedence.Associativity associativity;

    Group(Decl.Precedence.@Nullable Associativity associativity) {
      this.associativity =
          associativity == null ? Decl.Precedence.Associativity.NONE : associativity;
    }
  }

  private final Map<String, Group> groups = new HashMap<>();
  private final Map<Group, List<Group>> directlyLooser = new HashMap<>();

  /** The order that this one was made from, which still holds where this one says nothing. */
  private @Nullable Precedences base;

  private Precedences() {}

  public Binding between(String left, String right) {
    Binding declared = declaredBetween(left, right);
    return declared == Binding.UNORDERED && base != null ? base.between(left, right) : declared;
  }

  private Binding declaredBetween(String left, String right) {
    Group first = groups.get(left);
    Group second = groups.get(right);
    if (first == null || second == null) {
      return left.equals(right) ? Binding.NON_ASSOCIATIVE : Binding.UNORDERED;
    }
    if (first == second) {
      return switch (first.associativity) {
        case LEFT -> Binding.LEFT;
        case RIGHT -> Binding.RIGHT;
        case NONE -> Binding.NON_ASSOCIATIVE;
      };
    }
    if (isTighter(first, second)) {
      return Binding.LEFT;
    }
    return isTighter(second, first) ? Binding.RIGHT : Binding.UNORDERED;
  }

  /** This order, with the operators of some declarations taken out of it and placed anew. */
  Precedences with(List<Declaration> declarations) {
    Precedences order = new Precedences();
    order.base = this;
    order.groups.putAll(groups);
    directlyLooser.forEach(
        (group, looser) -> order.directlyLooser.put(group, new ArrayList<>(looser)));
    Map<String, Declaration> latest = latestByOperator(declarations);
    order.groups.keySet().removeAll(latest.keySet());
    Map<Declaration, Group> placed = new HashMap<>();
    for (Declaration declaration : declarations) {
      order.place(declaration, latest, placed, new HashSet<>());
    }
    for (Declaration declaration : declarations) {
      order.relate(syntaxOf(declaration), requireNonNull(placed.get(declaration)));
    }
    return order;
  }

  static List<Declaration> latestFirst(List<Declaration> declarations) {
    return declarations.stream()
        .sorted((one, other) -> Integer.compare(other.ordinal, one.ordinal))
        .toList();
  }

  static Decl.Precedence syntaxOf(Declaration declaration) {
    return (Decl.Precedence) declaration.syntax();
  }

  private static Map<String, Declaration> latestByOperator(List<Declaration> declarations) {
    Map<String, Declaration> latest = new HashMap<>();
    for (Declaration declaration : declarations) {
      for (Name operator : syntaxOf(declaration).operators()) {
        Declaration earlier = latest.put(operator.text(), declaration);
        if (earlier != null && earlier.batch == declaration.batch) {
          throw new CompileError(
              LinkErrors.alreadyDeclared(
                  operator.span(), "the precedence of " + operator.text(), earlier.heading()));
        }
      }
    }
    return latest;
  }

  private void place(
      Declaration declaration,
      Map<String, Declaration> latest,
      Map<Declaration, Group> placed,
      Set<Declaration> waiting) {
    if (placed.containsKey(declaration) || !waiting.add(declaration)) {
      return;
    }
    Decl.Precedence syntax = syntaxOf(declaration);
    Group group = null;
    for (Name peer : syntax.with()) {
      Declaration peerDeclaration = latest.get(peer.text());
      if (peerDeclaration != null) {
        place(peerDeclaration, latest, placed, waiting);
      }
      Group peerGroup =
          groups.computeIfAbsent(peer.text(), unused -> new Group(syntax.associativity()));
      if (group != null && group != peerGroup) {
        throw new CompileError(
            LinkErrors.precedenceGroupsDiffer(
                peer.span(), syntax.with().get(0).text(), peer.text()));
      }
      if (syntax.associativity() != null && syntax.associativity() != peerGroup.associativity) {
        throw new CompileError(LinkErrors.associativityDiffers(peer.span(), peer.text()));
      }
      group = peerGroup;
    }
    Group own = group == null ? new Group(syntax.associativity()) : group;
    placed.put(declaration, own);
    for (Name operator : syntax.operators()) {
      if (latest.get(operator.text()) == declaration) {
        groups.put(operator.text(), own);
      }
    }
  }

  private void relate(Decl.Precedence syntax, Group own) {
    for (Name tighter : syntax.below()) {
      order(groupOf(tighter), own, syntax, tighter);
    }
    for (Name looser : syntax.above()) {
      order(own, groupOf(looser), syntax, looser);
    }
  }

  private Group groupOf(Name operator) {
    return groups.computeIfAbsent(operator.text(), unused -> new Group(null));
  }

  private void order(Group tighter, Group looser, Decl.Precedence syntax, Name other) {
    if (tighter == looser || isTighter(looser, tighter)) {
      throw new CompileError(
          LinkErrors.precedenceCycle(other.span(), syntax.operators().get(0).text(), other.text()));
    }
    directlyLooser.computeIfAbsent(tighter, unused -> new ArrayList<>()).add(looser);
  }

  private boolean isTighter(Group group, Group other) {
    Set<Group> seen = new HashSet<>();
    Deque<Group> unvisited = new ArrayDeque<>(List.of(group));
    while (!unvisited.isEmpty()) {
      for (Group looser : directlyLooser.getOrDefault(unvisited.pop(), List.of())) {
        if (looser == other) {
          return true;
        }
        if (seen.add(looser)) {
          unvisited.push(looser);
        }
      }
    }
    return false;
  }
}
