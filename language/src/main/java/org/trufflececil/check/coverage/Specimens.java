package org.trufflececil.check.coverage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflececil.check.cases.Cases;
import org.trufflececil.check.code.Survey;
import org.trufflececil.check.solver.Prover;
import org.trufflececil.check.types.Requirement;
import org.trufflececil.check.types.Type;
import org.trufflececil.check.types.TypeSystem;
import org.trufflececil.check.types.Types;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.Edge;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Role;

/** Every kind of object that a program can make. A set of them is a set of their numbers. */
final class Specimens {
  private final TypeSystem system;
  private final List<Specimen> all = new ArrayList<>();
  private final Map<ClassDef, BitSet> heirs = new HashMap<>();
  private final Map<ClassDef, BitSet> subtypes = new HashMap<>();
  private final Map<ClassDef, BitSet> classifiable = new HashMap<>();

  /** Those with a supertype that is no class, of which only the solver can tell. */
  private final BitSet irregular = new BitSet();

  private final BitSet checked = new BitSet();
  private final BitSet ofProgram = new BitSet();

  Specimens(
      TypeSystem system,
      Cases cases,
      List<Declaration> declarations,
      List<Survey.Anonymous> anonymous) {
    this.system = system;
    for (Declaration declaration : declarations) {
      if (declaration.syntax() instanceof Decl.ClassLike syntax
          && syntax.role() != Role.ABSTRACT
          && declaration.entity() instanceof ClassDef actual
          && cases.hasObjects(actual)
          && system.schemes().typeOf(actual) instanceof Type.Named type) {
        List<Requirement> assumed = system.schemes().legalityOf(actual).required();
        add(new Specimen(actual, type, assumed, syntax.role() != Role.DYNAMIC, placeOf(actual)));
      }
    }
    Set<List<Object>> seen = new HashSet<>();
    for (Survey.Anonymous object : anonymous) {
      if (seen.add(List.of(object.parents(), object.type(), object.isChecked()))) {
        add(
            new Specimen(
                object.parents(), object.type(), List.of(), object.isChecked(), object.span()));
      }
    }
  }

  Specimen get(int number) {
    return all.get(number);
  }

  /** The sets that this class hands out must not be changed. */
  BitSet checked() {
    return checked;
  }

  BitSet ofProgram() {
    return ofProgram;
  }

  /** Those that a method specialized on a class applies to, always or in some states. */
  BitSet belongingTo(ClassDef target) {
    if (!target.isPredicate()) {
      return heirs.getOrDefault(target, new BitSet());
    }
    return classifiable.computeIfAbsent(
        target,
        unused -> {
          BitSet common = everything();
          for (ClassDef ancestor : target.ancestors()) {
            if (!ancestor.isPredicate()) {
              common.and(belongingTo(ancestor));
            }
          }
          return common;
        });
  }

  /** Those that conform to a type, and some more; the set is the caller's own. */
  BitSet conformingTo(Type type, Prover prover) {
    return switch (type) {
      case Type.Special special -> special == Type.Special.NONE ? new BitSet() : everything();
      case Type.Named named when named.definition().isPredicate() ->
          (BitSet) belongingTo(named.definition()).clone();
      case Type.Named named -> subtypesOf(named.definition());
      case Type.Closure closure -> subtypesOf(system.program().libraryClass("closure", 0));
      case Type.Union union -> {
        BitSet any = new BitSet();
        union.members().forEach(member -> any.or(conformingTo(member, prover)));
        yield any;
      }
      case Type.Intersection both -> conformingToAll(both.members(), prover);
      default ->
          conformingToAll(
              prover.assumedAbove(type).stream().filter(Specimens::isAboutClasses).toList(),
              prover);
    };
  }

  private static boolean isAboutClasses(Type bound) {
    return (bound instanceof Type.Union || bound instanceof Type.Intersection)
        ? Types.parts(bound).stream().allMatch(Specimens::isAboutClasses)
        : !(bound instanceof Type.Variable);
  }

  private BitSet conformingToAll(List<Type> types, Prover prover) {
    BitSet common = everything();
    types.forEach(type -> common.and(conformingTo(type, prover)));
    return common;
  }

  private BitSet subtypesOf(ClassDef definition) {
    BitSet found = (BitSet) subtypes.getOrDefault(definition, irregular).clone();
    found.or(irregular);
    return found;
  }

  private BitSet everything() {
    BitSet everything = new BitSet();
    everything.set(0, all.size());
    return everything;
  }

  private void add(Specimen specimen) {
    int number = all.size();
    all.add(specimen);
    checked.set(number, specimen.isChecked());
    ofProgram.set(number, specimen.place() != null);
    specimen.actual().ancestors().forEach(ancestor -> note(heirs, ancestor, number));
    Type type = specimen.type();
    for (Type part : type instanceof Type.Intersection ? Types.parts(type) : List.of(type)) {
      if (part instanceof Type.Named named && system.hierarchy().isNominal(named.definition())) {
        named.definition().supertypes().forEach(above -> note(subtypes, above, number));
      } else if (part != Type.Special.ANY) {
        irregular.set(number);
      }
    }
  }

  private static void note(Map<ClassDef, BitSet> sets, ClassDef key, int number) {
    sets.computeIfAbsent(key, unused -> new BitSet()).set(number);
  }

  /** A class's own declaration, or else the program's extension of one of its ancestors. */
  private static @Nullable Span placeOf(ClassDef actual) {
    if (!actual.declaration().isLibrary()) {
      return actual.syntax().span().to(actual.syntax().name().span());
    }
    for (ClassDef ancestor : actual.ancestors()) {
      for (Edge edge : ancestor.edges()) {
        if (!edge.declaration().isLibrary()) {
          return edge.declaration().heading();
        }
      }
    }
    return null;
  }
}
