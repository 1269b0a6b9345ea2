package org.trufflececil.check.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trufflececil.check.types.Message;
import org.trufflececil.check.types.Requirement;
import org.trufflececil.check.types.Type;
import org.trufflececil.check.types.Types;

/** The constraints of the headers around some code, which that code may take as true. */
final class Assumptions {
  private final List<Requirement> all;
  private final Map<Type, List<Type>> above = new HashMap<>();
  private final Map<Type, List<Type>> below = new HashMap<>();

  Assumptions(List<Requirement> all) {
    this.all = all;
    for (Requirement requirement : all) {
      if (requirement instanceof Requirement.Subtype subtype) {
        add(subtype.sub(), subtype.sup());
      }
    }
  }

  private void add(Type sub, Type sup) {
    if (sub instanceof Type.Union) {
      Types.parts(sub).forEach(member -> add(member, sup));
    } else if (sup instanceof Type.Intersection) {
      Types.parts(sup).forEach(member -> add(sub, member));
    } else {
      above.computeIfAbsent(sub, unused -> new ArrayList<>()).add(sup);
      below.computeIfAbsent(sup, unused -> new ArrayList<>()).add(sub);
    }
  }

  List<Requirement> all() {
    return all;
  }

  /** The types assumed to be above one, also by way of other variables. */
  Set<Type> above(Type type) {
    return reach(type, above);
  }

  Set<Type> below(Type type) {
    return reach(type, below);
  }

  /** The signature constraints for the function that a message names. */
  List<Requirement.Send> signaturesFor(Message message) {
    List<Requirement.Send> found = new ArrayList<>();
    for (Requirement requirement : all) {
      if (requirement instanceof Requirement.Send send
          && send.message().callee().key().equals(message.callee().key())) {
        found.add(send);
      }
    }
    return found;
  }

  private static Set<Type> reach(Type start, Map<Type, List<Type>> steps) {
    if (steps.isEmpty() || !steps.containsKey(start)) {
      return Set.of();
    }
    Set<Type> reached = new LinkedHashSet<>();
    Deque<Type> unvisited = new ArrayDeque<>(List.of(start));
    while (!unvisited.isEmpty()) {
      for (Type next : steps.getOrDefault(unvisited.remove(), List.of())) {
        if (reached.add(next) && next instanceof Type.Variable) {
          unvisited.add(next);
        }
      }
    }
    return reached;
  }
}
