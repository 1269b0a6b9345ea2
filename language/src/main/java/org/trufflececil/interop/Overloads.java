package org.trufflececil.interop;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.ArityException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.lookup.Candidate;
import org.trufflececil.lookup.Lookup;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.ErasedType;
import org.trufflececil.program.GenericFunction;
import org.trufflececil.program.Key;
import org.trufflececil.program.Member;
import org.trufflececil.program.Method;
import org.trufflececil.program.Program;
import org.trufflececil.program.Scope;
import org.trufflececil.syntax.tree.Name;

/** The messages that one name stands for, by their number of arguments, as the program stands. */
final class Overloads {
  private final Assumption isCurrent;

  /** One of the functions, the program's if it has any; null if there are none. */
  private final @Nullable Member member;

  @CompilationFinal(dimensions = 1)
  private final @Nullable CallTarget[] byArity;

  private Overloads(Assumption isCurrent, @Nullable Member member, @Nullable CallTarget[] byArity) {
    this.isCurrent = isCurrent;
    this.member = member;
    this.byArity = byArity;
  }

  /**
   * What the top level can send under the first of some spellings that fits each arity.
   *
   * @param receiver the class of the first argument, if only messages that it may take are wanted
   */
  @TruffleBoundary
  static Overloads find(Border border, List<Name> spellings, @Nullable ClassDef receiver) {
    Scope global = border.context().program().global();
    String text = spellings.get(0).text();
    List<Key> keys = possibleKeys(global.program(), text);
    @Nullable CallTarget[] byArity = new CallTarget[keys.getLast().arity() + 1];
    Member first = null;
    for (Name name : spellings) {
      for (Key key : keys) {
        List<Candidate> found = Lookup.of(global, name, key).candidates();
        if (byArity[key.arity()] == null
            && found.stream()
                .anyMatch(candidate -> receiver == null || takes(candidate, receiver))) {
          byArity[key.arity()] = border.entryOf(border.interpreter().selector(global, name, key));
          if (first == null || first.declaration().isLibrary()) {
            first = found.get(0).sighting().member();
          }
        }
      }
    }
    return new Overloads(border.context().dependencies().on(text), first, byArity);
  }

  /** An import may rename a function, so each shape that any function has is worth a try. */
  private static List<Key> possibleKeys(Program program, String text) {
    Set<Key> keys =
        new TreeSet<>(Comparator.comparingInt(Key::arity).thenComparingInt(Key::typeParameters));
    List<Scope> scopes = new ArrayList<>(program.modules());
    scopes.add(program.global());
    for (Scope scope : scopes) {
      for (Key key : scope.keys()) {
        if (key.namespace() == Key.Namespace.FUNCTION) {
          keys.add(Key.function(text, key.typeParameters(), key.arity()));
        }
      }
    }
    return List.copyOf(keys);
  }

  /** The library has many unspecialized methods, which count only where their types say so. */
  private static boolean takes(Candidate candidate, ClassDef receiver) {
    if (candidate.function().key().arity() == 0) {
      return false;
    }
    for (Method method : candidate.methods()) {
      if (method.isSpecializedAt(0)
          ? receiver.mayBelongTo(method.specializers().get(0))
          : !method.isLibrary() || isDeclaredFor(candidate.function(), receiver)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isDeclaredFor(GenericFunction function, ClassDef receiver) {
    return function.signatures().stream()
        .map(signature -> signature.erasedFormals().get(0))
        .anyMatch(
            type ->
                !(type instanceof ErasedType.Named named)
                    || receiver.supertypes().contains(named.target()));
  }

  Assumption isCurrent() {
    return isCurrent;
  }

  @Nullable Member member() {
    return member;
  }

  @Nullable Span place() {
    return member == null ? null : member.declaration().heading();
  }

  boolean exist() {
    return member != null;
  }

  @Nullable CallTarget withArity(int arity) {
    return arity < byArity.length ? byArity[arity] : null;
  }

  /** The entry for the arguments that a caller gives, after {@code implicit} that it does not. */
  CallTarget entryFor(int implicit, int given) throws ArityException {
    CallTarget entry = withArity(implicit + given);
    if (entry == null) {
      throw wrongArity(implicit, given);
    }
    return entry;
  }

  /** Names the nearest count that would do, since those that do need not form a range. */
  @TruffleBoundary
  private ArityException wrongArity(int implicit, int given) {
    int nearest =
        IntStream.range(implicit, byArity.length)
            .filter(arity -> byArity[arity] != null)
            .mapToObj(arity -> arity - implicit)
            .min(Comparator.comparingInt(count -> Math.abs(count - given)))
            .orElse(given + 1);
    return ArityException.create(nearest, nearest, given);
  }
}
