package org.trufflececil.interop;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.nodes.Node;
import java.util.ArrayList;
import java.util.List;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.InteropErrors;
import org.trufflececil.diagnostics.NameErrors;
import org.trufflececil.diagnostics.Suggestions;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.ErrorKind;
import org.trufflececil.runtime.Foreign;
import org.trufflececil.runtime.GuestError;

/** Turns the refusals of the interop protocol into errors that say what was wrong. */
final class Refusals {
  private static final InteropLibrary INTEROP = InteropLibrary.getUncached();

  private Refusals() {}

  /** The first argument is what refused; for a request of a member, the second is its name. */
  @TruffleBoundary
  static GuestError explain(
      InteropErrors.Request request, Object[] arguments, InteropException refusal, Node place) {
    Object receiver = arguments[0];
    try {
      Diagnostic error =
          request.concernsMember()
              ? aboutMember(request, receiver, INTEROP.asString(arguments[1]), refusal, place)
              : InteropErrors.refused(request, nameOf(receiver), reason(request, refusal));
      return GuestError.of(ErrorKind.INTEROP_ERROR, error, place);
    } catch (InteropException contractBroken) {
      throw CompilerDirectives.shouldNotReachHere(contractBroken);
    }
  }

  private static Diagnostic aboutMember(
      InteropErrors.Request request,
      Object receiver,
      String name,
      InteropException refusal,
      Node place)
      throws InteropException {
    boolean isMisused =
        refusal instanceof ArityException || refusal instanceof UnsupportedTypeException;
    if (isMisused || INTEROP.isMemberExisting(receiver, name)) {
      return InteropErrors.refused(request, name, nameOf(receiver), reason(request, refusal));
    }
    Diagnostic error = InteropErrors.noMember(nameOf(receiver), name);
    List<String> names = membersOf(receiver);
    if (names.isEmpty() && DieselContext.get(place).env().isHostObject(receiver)) {
      return InteropErrors.hiddenByHost(error);
    }
    return Suggestions.closest(name, names)
        .map(closest -> NameErrors.didYouMean(error, closest))
        .orElse(error);
  }

  private static String reason(InteropErrors.Request request, InteropException refusal)
      throws InteropException {
    if (refusal instanceof ArityException arity) {
      return InteropErrors.wrongArity(
          arity.getExpectedMinArity(), arity.getExpectedMaxArity(), arity.getActualArity());
    } else if (refusal instanceof UnsupportedTypeException types) {
      List<String> classes = new ArrayList<>();
      for (Object value : types.getSuppliedValues()) {
        classes.add(classNameOf(value));
      }
      return InteropErrors.wrongTypes(classes);
    }
    return InteropErrors.unsupported(request);
  }

  private static List<String> membersOf(Object receiver) throws InteropException {
    List<String> names = new ArrayList<>();
    if (INTEROP.hasMembers(receiver)) {
      Object members = INTEROP.getMembers(receiver);
      for (long index = 0; index < INTEROP.getArraySize(members); index++) {
        names.add(INTEROP.asString(INTEROP.readArrayElement(members, index)));
      }
    }
    return names;
  }

  /** A class or a function goes by its own name, and anything else by that of its class. */
  private static String nameOf(Object value) throws InteropException {
    if (INTEROP.isMetaObject(value)) {
      return INTEROP.asString(INTEROP.getMetaQualifiedName(value));
    }
    return INTEROP.hasExecutableName(value)
        ? INTEROP.asString(INTEROP.getExecutableName(value))
        : classNameOf(value);
  }

  private static String classNameOf(Object value) throws InteropException {
    Object own = ImportNode.uncached(value);
    return own instanceof Foreign && INTEROP.hasMetaObject(value)
        ? INTEROP.asString(INTEROP.getMetaQualifiedName(INTEROP.getMetaObject(value)))
        : Border.get().context().layouts().classNameOf(own);
  }
}
