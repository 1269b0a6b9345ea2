package org.trufflececil.tools.repl;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.List;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.Strings;
import org.trufflececil.runtime.Vector;
import org.trufflececil.syntax.tree.Dialect;

/** A sitting as the launcher sees it. Each member takes one string, or none. */
@ExportLibrary(InteropLibrary.class)
public final class SessionObject implements TruffleObject {
  private static final List<String> MEMBERS =
      List.of(
          "readLine",
          "feed",
          "finish",
          "load",
          "module",
          "isFinished",
          "startOfWord",
          "completions",
          "styles");

  private final Session session;

  public SessionObject(DieselContext context, Dialect dialect, boolean colour) {
    this.session = new Session(context, dialect, colour);
  }

  @ExportMessage
  boolean hasMembers() {
    return true;
  }

  @ExportMessage
  @TruffleBoundary
  Object getMembers(boolean includeInternal) {
    return Vector.immutable(MEMBERS.stream().map(Strings::of).toArray());
  }

  @ExportMessage
  @TruffleBoundary
  boolean isMemberInvocable(String member) {
    return MEMBERS.contains(member);
  }

  @ExportMessage
  @TruffleBoundary
  Object invokeMember(String member, Object[] arguments)
      throws UnknownIdentifierException, UnsupportedTypeException {
    String text = textOf(arguments);
    return switch (member) {
      case "readLine" -> session.readLine().<Object>map(line -> line).orElse(false);
      case "feed" -> done(() -> session.feed(text));
      case "finish" -> done(session::finish);
      case "load" -> done(() -> session.load(text));
      case "module" -> session.module();
      case "isFinished" -> session.isFinished(text);
      case "startOfWord" -> Completions.startOfWord(text);
      case "completions" -> String.join("\n", session.completions(text));
      case "styles" -> session.styles(text);
      default -> throw UnknownIdentifierException.create(member);
    };
  }

  private static boolean done(Runnable action) {
    action.run();
    return true;
  }

  private static String textOf(Object[] arguments) throws UnsupportedTypeException {
    try {
      return arguments.length == 0 ? "" : InteropLibrary.getUncached().asString(arguments[0]);
    } catch (UnsupportedMessageException notText) {
      throw UnsupportedTypeException.create(arguments, "expected a string");
    }
  }
}
