package org.trufflececil.diagnostics;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.source.SourceSection;
import java.util.List;

/** The errors that were found in a source before any of it ran. */
@SuppressWarnings("serial")
@ExportLibrary(InteropLibrary.class)
public final class CompileError extends AbstractTruffleException {
  private final List<Diagnostic> diagnostics;
  private final boolean incomplete;

  public CompileError(Diagnostic diagnostic) {
    this(List.of(diagnostic));
  }

  public CompileError(List<Diagnostic> diagnostics) {
    this(diagnostics, false);
  }

  public CompileError(List<Diagnostic> diagnostics, boolean incomplete) {
    super(diagnostics.getFirst().message());
    this.diagnostics = List.copyOf(diagnostics);
    this.incomplete = incomplete;
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Whether the source only ended too early, so that more input could make it right. */
  @ExportMessage(name = "isExceptionIncompleteSource")
  public boolean isIncomplete() {
    return incomplete;
  }

  /** The finished text of all the errors. */
  @TruffleBoundary
  public String report(boolean colour) {
    StringBuilder text = new StringBuilder();
    int shown = Math.min(diagnostics.size(), Limits.REPORTED_ERRORS);
    for (Diagnostic diagnostic : diagnostics.subList(0, shown)) {
      text.append(ReportRenderer.render(diagnostic, List.of(), colour));
    }
    if (shown < diagnostics.size()) {
      text.append("note: only the first ").append(shown).append(" errors are shown\n");
    }
    return text.toString();
  }

  @ExportMessage
  ExceptionType getExceptionType() {
    return ExceptionType.PARSE_ERROR;
  }

  @ExportMessage
  @TruffleBoundary
  boolean hasSourceLocation() {
    return diagnostics.getFirst().span() != null;
  }

  @ExportMessage(name = "getSourceLocation")
  @TruffleBoundary
  SourceSection firstPlace() throws UnsupportedMessageException {
    Span span = diagnostics.getFirst().span();
    if (span == null) {
      throw UnsupportedMessageException.create();
    }
    return span.section();
  }

  @ExportMessage
  boolean hasMembers() {
    return true;
  }

  @ExportMessage
  Object getMembers(boolean includeInternal) {
    return ReportMember.NAMES;
  }

  @ExportMessage
  boolean isMemberInvocable(String member) {
    return ReportMember.NAME.equals(member);
  }

  @ExportMessage
  Object invokeMember(String member, Object[] arguments)
      throws UnknownIdentifierException, ArityException, UnsupportedTypeException {
    return report(ReportMember.wantsColour(member, arguments));
  }
}
