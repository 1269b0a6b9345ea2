package org.trufflececil.interop;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.debug.DebugValue;
import java.util.Map;
import org.trufflececil.nodes.tools.ToolMode;
import org.trufflececil.nodes.tools.Tooling;
import org.trufflececil.program.ClassDef;
import org.trufflececil.runtime.GuestObject;

/**
 * Tells when it is a debugger that looks at a value. Debuggers allow side effects and read every
 * member, but a look must not change the program that is paused, so none of its code runs for them.
 */
final class Inspection {
  private static final String DEBUGGER_PACKAGE = DebugValue.class.getPackageName();

  private static final String DEVTOOLS_PACKAGE = "com.oracle.truffle.tools.chromeinspector";

  private Inspection() {}

  /** Whether the interop message that is being answered comes from a debugger. */
  static boolean isActive() {
    return tooling().mode() == ToolMode.DEBUG && isCalledFrom(DEBUGGER_PACKAGE);
  }

  /** Whether it comes from the server for DevTools, which itself puts a class before its value. */
  static boolean isByDevTools() {
    return tooling().mode() == ToolMode.DEBUG && isCalledFrom(DEVTOOLS_PACKAGE);
  }

  /** Whether a debugger asks about an object whose methods may be the program's own. */
  static boolean avoids(GuestObject object) {
    return tooling().mode() == ToolMode.DEBUG && !isLibrarys(object) && isActive();
  }

  /** Whether a debugger asks that takes the elements of this object in {@link Pages}. */
  static boolean pages(GuestObject object) {
    return tooling().pagesCollections() && isLibraryCollection(object) && isActive();
  }

  /** Stands for the value of a field whose default has not run. */
  @TruffleBoundary
  static Object pendingDefault() {
    return new Part("(default not computed yet)", Map.of());
  }

  private static Tooling tooling() {
    return Border.get().interpreter().tooling();
  }

  @TruffleBoundary
  private static boolean isLibraryCollection(GuestObject object) {
    return isLibrarys(object) && Border.get().isA(object, "collection", 1);
  }

  @TruffleBoundary
  private static boolean isLibrarys(GuestObject object) {
    ClassDef classDef = Border.get().layoutOf(object).classDef();
    return classDef.declaration().isLibrary() && !classDef.isAnonymous();
  }

  /** Truffle does not say who sends a message. All senders but tools come through a call target. */
  @TruffleBoundary
  private static boolean isCalledFrom(String toolPackage) {
    return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .walk(
            frames ->
                frames
                    .takeWhile(
                        frame -> !CallTarget.class.isAssignableFrom(frame.getDeclaringClass()))
                    .anyMatch(frame -> frame.getClassName().startsWith(toolPackage)));
  }
}
