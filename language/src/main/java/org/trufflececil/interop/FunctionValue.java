package org.trufflececil.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.syntax.tree.Name;

/** All functions of one name. Executing it sends the message, which dispatches on all arguments. */
@ExportLibrary(InteropLibrary.class)
final class FunctionValue extends DeclaredValue {
  private final Border border;
  private final Name name;
  private Overloads overloads;

  FunctionValue(Border border, Name name) {
    this.border = border;
    this.name = name;
    this.overloads = find();
  }

  /** Follows the live program, so that a host may keep a function across evaluations. */
  Overloads overloads() {
    if (!overloads.isCurrent().isValid()) {
      overloads = find();
    }
    return overloads;
  }

  @TruffleBoundary
  private Overloads find() {
    return Overloads.find(border, List.of(name), null);
  }

  @Override
  @Nullable Span place() {
    return overloads().place();
  }

  @Override
  String title() {
    return "function " + name.fullText();
  }

  @ExportMessage(name = "isExecutable")
  @ExportMessage(name = "hasExecutableName")
  boolean isFunction() {
    return true;
  }

  @ExportMessage
  Object getExecutableName() {
    return name.text();
  }

  @ExportMessage
  Object execute(Object[] arguments, @Cached EnterNode enter) throws ArityException {
    return enter.execute(overloads().entryFor(0, arguments.length), arguments);
  }
}
