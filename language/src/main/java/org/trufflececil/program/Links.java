package org.trufflececil.program;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.trufflececil.syntax.tree.Name;
import org.trufflececil.syntax.tree.Reference;

/** What linking any declaration needs: the transaction, and a record of the names that it used. */
record Links(Program program, Transaction transaction) {
  /** Has the declaration linked again whenever the name comes to mean something else. */
  void dependOn(Declaration declaration, Name name) {
    if (declaration.batch == 0) {
      return;
    }
    dependOn(declaration, name.text());
    for (String module : name.modules()) {
      dependOn(declaration, module);
    }
  }

  void dependOn(Declaration declaration, String name) {
    Set<Declaration> dependents =
        program.dependents.computeIfAbsent(name, unused -> new HashSet<>());
    if (!dependents.contains(declaration)) {
      transaction.add(declaration.linking, dependents, declaration);
    }
  }

  ClassDef requireClass(Declaration declaration, Reference reference, String role) {
    dependOn(declaration, reference.name());
    return Names.requireClass(declaration.scope(), reference, role);
  }

  void perform(Declaration declaration, Runnable apply, Runnable revert) {
    transaction.perform(declaration.linking, apply, revert);
  }

  <T> void add(Declaration declaration, Collection<T> collection, T element) {
    transaction.add(declaration.linking, collection, element);
  }
}
