package org.trufflececil.interop;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trufflececil.program.ClassDef;
import org.trufflececil.runtime.Char;
import org.trufflececil.runtime.Foreign;
import org.trufflececil.runtime.GuestError;
import org.trufflececil.runtime.GuestObject;
import org.trufflececil.runtime.Instance;
import org.trufflececil.runtime.Literals;
import org.trufflececil.runtime.Strings;
import org.trufflececil.runtime.Vector;

/**
 * Shows a value. Without side effects that is a short preview, for which none of the program runs.
 */
public final class Display {
  private static final int DEEPEST = 2;
  private static final int MOST_PARTS = 10;
  private static final String MORE = "...";

  private Display() {}

  /** The {@code print_string} of one of our values if that may run and works, or else a preview. */
  @TruffleBoundary
  public static String of(Object value, boolean allowSideEffects) {
    if (value instanceof Foreign) {
      return ofForeign(value, allowSideEffects);
    }
    if (allowSideEffects && value instanceof GuestObject && !Inspection.isActive()) {
      try {
        if (Service.PRINT_STRING.entry().call(value) instanceof TruffleString text) {
          return Strings.toJava(text);
        }
      } catch (GuestError failure) {
        // A half-built object cannot print itself, and is then wanted most.
        return preview(value, 0);
      }
    }
    String preview = preview(value, 0);
    boolean hasContents = value instanceof Vector || value instanceof Instance;
    return hasContents && preview.endsWith("}") && Inspection.isByDevTools()
        ? preview.substring(preview.indexOf('{'))
        : preview;
  }

  private static String ofForeign(Object value, boolean allowSideEffects) {
    InteropLibrary interop = InteropLibrary.getUncached();
    try {
      return interop.asString(interop.toDisplayString(Foreign.unwrap(value), allowSideEffects));
    } catch (UnsupportedMessageException contractBroken) {
      throw CompilerDirectives.shouldNotReachHere(contractBroken);
    }
  }

  private static String preview(@Nullable Object value, int depth) {
    return switch (value) {
      case null -> "?";
      case TruffleString text -> Literals.quoted(Strings.toJava(text), '"');
      case Char character -> Literals.quoted(character.toString(), '\'');
      case Double number -> Literals.of(number.doubleValue());
      case Float number -> Literals.of(number.floatValue());
      case Foreign foreign -> ofForeign(foreign, false);
      case Vector vector -> braced(vector, depth, () -> elements(vector, 1, depth));
      case Instance object -> braced(object, depth, () -> contents(object, depth));
      default -> value.toString();
    };
  }

  private static String braced(Object value, int depth, Supplier<List<String>> contents) {
    Border border = Border.get();
    String name =
        border.isA(value, "list", 1) ? "list" : border.context().layouts().classNameOf(value);
    List<String> parts = depth < DEEPEST ? new ArrayList<>(contents.get()) : List.of(MORE);
    if (parts.size() > MOST_PARTS) {
      parts.subList(MOST_PARTS, parts.size()).clear();
      parts.add(MORE);
    }
    boolean isBare = parts.isEmpty() && !border.isA(value, "collection", 1);
    return isBare ? name : name + "{" + String.join(", ", parts) + "}";
  }

  /** The library's own collections can be walked without running any of the program. */
  private static List<String> contents(Instance object, int depth) {
    Border border = Border.get();
    ClassDef classDef = object.layout().classDef();
    if (classDef.declaration().isLibrary()
        && !classDef.isAnonymous()
        && border.isA(object, "collection", 1)) {
      boolean isTable = border.isA(object, "table", 2);
      Service leading = isTable ? Service.LEADING_ENTRIES : Service.LEADING_ELEMENTS;
      try {
        return elements(
            (Vector) leading.entry().call(object, MOST_PARTS + 1), isTable ? 2 : 1, depth);
      } catch (GuestError halfBuilt) {
        return List.of(MORE);
      }
    }
    return border.membersOf(object).fieldsOf(object).stream()
        .limit(MOST_PARTS + 1)
        .map(field -> field.name() + " := " + preview(field.peek(object), depth + 1))
        .toList();
  }

  /** Each part takes {@code width} elements: one, or a key and its value. */
  private static List<String> elements(Vector vector, int width, int depth) {
    List<String> parts = new ArrayList<>();
    for (int index = 0; index < vector.length() && parts.size() <= MOST_PARTS; index += width) {
      String first = preview(vector.get(index), depth + 1);
      parts.add(width == 1 ? first : first + ": " + preview(vector.get(index + 1), depth + 1));
    }
    return parts;
  }
}
