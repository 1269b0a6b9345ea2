package org.trufflececil.tools.debug;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trufflececil.DieselLanguage;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.interop.ImportNode;
import org.trufflececil.nodes.tools.Variable;
import org.trufflececil.runtime.Foreign;
import org.trufflececil.runtime.Strings;
import org.trufflececil.runtime.Vector;

/** One link in a chain of scopes. As Truffle asks, its members end with those of its parent. */
@ExportLibrary(InteropLibrary.class)
final class VariableScope implements TruffleObject {
  private final String name;
  private final @Nullable Span span;
  private final Map<String, Variable> variables;
  private final @Nullable VariableScope parent;

  VariableScope(
      String name,
      @Nullable Span span,
      Map<String, Variable> variables,
      @Nullable VariableScope parent) {
    this.name = name;
    this.span = span;
    this.variables = variables;
    this.parent = parent;
  }

  @ExportMessage
  boolean isScope() {
    return true;
  }

  @ExportMessage
  boolean hasLanguage() {
    return true;
  }

  @ExportMessage
  Class<? extends TruffleLanguage<?>> getLanguage() {
    return DieselLanguage.class;
  }

  @ExportMessage
  String toDisplayString(boolean allowSideEffects) {
    return name;
  }

  @ExportMessage
  boolean hasScopeParent() {
    return parent != null;
  }

  @ExportMessage
  Object getScopeParent() throws UnsupportedMessageException {
    if (parent == null) {
      throw UnsupportedMessageException.create();
    }
    return parent;
  }

  @ExportMessage
  boolean hasSourceLocation() {
    return span != null;
  }

  @ExportMessage
  @TruffleBoundary
  SourceSection getSourceLocation() throws UnsupportedMessageException {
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
  @TruffleBoundary
  Object getMembers(boolean includeInternal) {
    List<String> names = new ArrayList<>();
    for (VariableScope scope = this; scope != null; scope = scope.parent) {
      names.addAll(scope.variables.keySet());
    }
    return Vector.immutable(names.stream().map(Strings::of).toArray());
  }

  @ExportMessage
  @TruffleBoundary
  boolean isMemberReadable(String member) {
    return find(member) != null;
  }

  @ExportMessage
  @TruffleBoundary
  boolean isMemberModifiable(String member) {
    Variable variable = find(member);
    return variable != null && variable.isAssignable();
  }

  @ExportMessage
  boolean isMemberInsertable(String member) {
    return false;
  }

  @ExportMessage
  @TruffleBoundary
  Object readMember(String member) throws UnknownIdentifierException {
    Variable variable = find(member);
    if (variable != null) {
      return Foreign.unwrap(requireNonNull(variable.get()));
    }
    throw UnknownIdentifierException.create(member);
  }

  @ExportMessage
  @TruffleBoundary
  void writeMember(String member, Object value) throws UnknownIdentifierException {
    if (!isMemberModifiable(member)) {
      throw UnknownIdentifierException.create(member);
    }
    requireNonNull(find(member)).set(ImportNode.uncached(value));
  }

  private @Nullable Variable find(String member) {
    Variable own = variables.get(member);
    return own != null || parent == null ? own : parent.find(member);
  }
}
