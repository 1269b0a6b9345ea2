package org.trufflececil.program;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.LinkErrors;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.FieldInitializer;
import org.trufflececil.syntax.tree.Reference;
import org.trufflececil.syntax.tree.Relation;
import org.trufflececil.syntax.tree.TypeExpr;

/** Links classes to their parents and supertypes, and keeps both graphs free of cycles. */
final class ClassLinker {
  private final Links links;
  private final Set<ClassDef> changed = new LinkedHashSet<>();

  ClassLinker(Links links) {
    this.links = links;
  }

  void link(Declaration declaration) {
    Decl syntax = declaration.syntax();
    if (syntax instanceof Decl.ClassLike classLike) {
      relate((ClassDef) requireNonNull(declaration.entity), classLike.relations(), declaration);
      checkInitializers((ClassDef) declaration.entity, classLike.initializers());
    } else if (syntax instanceof Decl.Extension extension) {
      ClassDef target = extended(declaration, extension);
      Entity earlier = declaration.entity;
      links.perform(
          declaration, () -> declaration.entity = target, () -> declaration.entity = earlier);
      relate(target, extension.relations(), declaration);
      checkInitializers(target, extension.initializers());
    } else if (syntax instanceof Decl.Partition partition) {
      if (partition.whole() != null) {
        links.requireClass(declaration, partition.whole(), "class");
      }
      partition.parts().forEach(part -> links.requireClass(declaration, part, "class"));
    }
  }

  private static void checkInitializers(ClassDef target, List<FieldInitializer> initializers) {
    if (!initializers.isEmpty() && target.syntax().form() == Decl.Form.CLASS) {
      throw new CompileError(
          LinkErrors.initializerOfClass(initializers.get(0).span(), target.name()));
    }
  }

  private ClassDef extended(Declaration declaration, Decl.Extension extension) {
    Reference target = extension.target();
    if (extension.form() != Decl.Form.TYPE) {
      return links.requireClass(
          declaration, target, extension.form() == Decl.Form.CLASS ? "class" : "object");
    }
    links.dependOn(declaration, target.name());
    return Names.require(
        declaration.scope(), target.name(), Key.type(target), ClassDef.class, "type");
  }

  private void relate(ClassDef child, List<Relation> relations, Declaration declaration) {
    for (Relation relation : relations) {
      Edge edge = new Edge(targetOf(relation, declaration), relation, declaration);
      if (edge.target() == child && !declaresVariance(relation)) {
        throw cycle(List.of(child), edge, edge.inherits());
      }
      links.perform(
          declaration,
          () -> {
            child.edges.add(edge);
            child.changed();
          },
          () -> {
            child.edges.removeIf(other -> other == edge);
            child.changed();
          });
      if (edge.target() instanceof ClassDef parent
          && edge.inherits()
          && child.syntax().form() == Decl.Form.PREDICATE) {
        links.add(declaration, parent.predicateChildren, child);
      }
      changed.add(child);
    }
  }

  private static boolean declaresVariance(Relation relation) {
    return relation.target() instanceof TypeExpr.Named named
        && !named.reference().typeArguments().isEmpty();
  }

  private @Nullable ClassDef targetOf(Relation relation, Declaration declaration) {
    if (!(relation.target() instanceof TypeExpr.Named named)) {
      return null;
    }
    Reference reference = named.reference();
    if (relation.kind() != Relation.Kind.SUBTYPES) {
      return links.requireClass(declaration, reference, "parent");
    }
    links.dependOn(declaration, reference.name());
    Erasure erasure = new Erasure(declaration, List.of());
    if (erasure.isVariableOrSpecial(named)) {
      return null;
    }
    Names.require(declaration.scope(), reference.name(), Key.type(reference), Entity.class, "type");
    return erasure.of(named) instanceof ErasedType.Named erased ? erased.target() : null;
  }

  void checkForCycles() {
    checkForCycles(true);
    checkForCycles(false);
    changed.clear();
  }

  /** A depth-first search with a stack of its own, since hierarchies can be very deep. */
  private void checkForCycles(boolean inheriting) {
    Map<ClassDef, Boolean> isOnPath = new HashMap<>();
    List<ClassDef> path = new ArrayList<>();
    Deque<Iterator<Edge>> unfollowed = new ArrayDeque<>();
    for (ClassDef start : changed) {
      if (isOnPath.putIfAbsent(start, true) != null) {
        continue;
      }
      path.add(start);
      unfollowed.push(start.edges.iterator());
      while (!path.isEmpty()) {
        if (!unfollowed.element().hasNext()) {
          unfollowed.pop();
          isOnPath.put(path.removeLast(), false);
          continue;
        }
        Edge edge = unfollowed.element().next();
        ClassDef target = edge.target();
        if (target == null
            || target == path.getLast()
            || !(inheriting ? edge.inherits() : edge.subtypes())) {
          continue;
        }
        if (path.getLast() == links.program().any()) {
          throw cycle(List.of(target, path.getLast()), edge, inheriting);
        }
        Boolean wasOnPath = isOnPath.putIfAbsent(target, true);
        if (wasOnPath == null) {
          path.add(target);
          unfollowed.push(target.edges.iterator());
        } else if (wasOnPath) {
          throw cycle(path.subList(path.indexOf(target), path.size()), edge, inheriting);
        }
      }
    }
  }

  /** The error for a path whose last class leads back to the first by {@code closing}. */
  private static CompileError cycle(List<ClassDef> path, Edge closing, boolean inheriting) {
    // The link that was declared last is to blame, and so never one of the library's.
    Edge blamed = closing;
    int start = path.size() - 1;
    for (int index = 0; index + 1 < path.size(); index++) {
      for (Edge edge : path.get(index).edges) {
        if (edge.target() == path.get(index + 1)
            && edge.declaration().serial() > blamed.declaration().serial()) {
          blamed = edge;
          start = index;
        }
      }
    }
    List<String> names = new ArrayList<>();
    for (int step = 0; step <= path.size(); step++) {
      names.add(path.get((start + step) % path.size()).name());
    }
    return new CompileError(LinkErrors.cycle(blamed.relation().target().span(), names, inheriting));
  }
}
