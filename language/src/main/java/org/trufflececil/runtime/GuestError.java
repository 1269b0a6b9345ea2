package org.trufflececil.runtime;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.library.DynamicDispatchLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.ClassDef;

/** A run-time error, or an exception that the program raised, on its way up the stack. */
@SuppressWarnings("serial")
@ExportLibrary(DynamicDispatchLibrary.class)
public final class GuestError extends AbstractTruffleException {
  private final @Nullable ErrorKind kind;
  private final Supplier<Diagnostic> wording;
  private @Nullable Diagnostic diagnostic;
  private @Nullable Object exception;
  private boolean hasLeft;
  private boolean isMisuseOfLibrary;

  private GuestError(
      @Nullable ErrorKind kind,
      @Nullable Object exception,
      Supplier<Diagnostic> wording,
      @Nullable Node location) {
    super(location);
    this.kind = kind;
    this.exception = exception;
    this.wording = wording;
  }

  /** An error of the interpreter's. If the diagnostic has no place, the stack supplies it. */
  @TruffleBoundary
  public static GuestError of(ErrorKind kind, Diagnostic diagnostic, Node location) {
    return new GuestError(kind, null, () -> diagnostic, location);
  }

  /** An error that has no more to say than its message. */
  @TruffleBoundary
  public static GuestError of(ErrorKind kind, String message, @Nullable Node location) {
    return new GuestError(kind, null, () -> Diagnostic.error(null, message), location);
  }

  /** An exception object that the program raised. It is put into words only if it is reported. */
  public static GuestError raised(Object exception, Supplier<Diagnostic> wording, Node location) {
    return new GuestError(null, exception, wording, location);
  }

  /** Marks a failure that speaks of the library's insides, and so needs to be explained. */
  public GuestError asMisuseOfLibrary() {
    isMisuseOfLibrary = true;
    return this;
  }

  @Override
  public String getMessage() {
    return diagnostic().message();
  }

  @TruffleBoundary
  private Diagnostic diagnostic() {
    if (diagnostic == null) {
      diagnostic = wording.get();
    }
    return diagnostic;
  }

  /** The object that a handler gets. For the interpreter's errors it is made on demand. */
  public Object exception(DieselContext context) {
    Object known = exception;
    return known != null ? known : createException(context);
  }

  @TruffleBoundary
  private Object createException(DieselContext context) {
    ClassDef errorClass = context.program().libraryClass(requireNonNull(kind).className(), 0);
    Instance object = context.layouts().ofInstances(errorClass).allocateBlank();
    object
        .layout
        .slots()
        .forEach(
            (field, slot) -> {
              if (field.name().equals("error_text") && field.declaration().isLibrary()) {
                slot.write(object, Strings.of(getMessage()));
              }
            });
    exception = object;
    return object;
  }

  /** The finished text: place, source line, notes and guest stack. */
  @TruffleBoundary
  public String report(boolean colour) {
    return GuestStack.report(
        this,
        isMisuseOfLibrary ? GuestStack.withLibraryCall(this, diagnostic()) : diagnostic(),
        colour);
  }

  /** Notes that the error crosses the border to another language; true if it has not before. */
  public boolean leavesForTheFirstTime() {
    boolean isFirst = !hasLeft;
    hasLeft = true;
    return isFirst;
  }

  /** Where the user's code failed; null if none was running. */
  @TruffleBoundary
  public @Nullable Span place() {
    return GuestStack.placeOf(this, diagnostic());
  }

  @ExportMessage
  Class<?> dispatch() {
    return Exports.ERROR;
  }
}
