package org.trufflececil.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.CachedLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.GlobalVariable;
import org.trufflececil.program.Key;
import org.trufflececil.program.Member;
import org.trufflececil.program.Scope;
import org.trufflececil.runtime.Foreign;

/** The top level or a module, whose members are its variables, objects, classes and functions. */
@ExportLibrary(InteropLibrary.class)
final class Namespace extends DeclaredValue {
  private final Border border;
  private final Scope scope;
  private final Bindings bindings;

  Namespace(Border border, Scope scope) {
    this.border = border;
    this.scope = scope;
    this.bindings = new Bindings(border, scope);
  }

  @Override
  @Nullable Span place() {
    Scope parent = scope.parent();
    Member module = parent == null ? null : parent.member(Key.module(scope.name()));
    return module == null ? null : module.declaration().heading();
  }

  @Override
  String title() {
    return isScope() ? "global" : "module " + scope.path();
  }

  @ExportMessage
  boolean isScope() {
    return scope.kind() == Scope.Kind.GLOBAL;
  }

  @ExportMessage
  boolean hasMembers() {
    return true;
  }

  @ExportMessage
  @TruffleBoundary
  Object getMembers(boolean includeInternal) {
    // DevTools reads a function's text as JavaScript, and would call each of ours "undefined".
    boolean listsFunctions = !Inspection.isByDevTools();
    return new Listing(
        bindings.names().stream()
            .filter(name -> listsFunctions || !(bindings.valueOf(name) instanceof FunctionValue))
            .filter(name -> includeInternal || isMemberReadable(name))
            .toArray());
  }

  @ExportMessage
  @TruffleBoundary
  boolean isMemberReadable(String name) {
    return bindings.valueOf(name) != null;
  }

  @ExportMessage
  @TruffleBoundary
  Object readMember(String name) throws UnknownIdentifierException {
    Object value = bindings.valueOf(name);
    if (value == null) {
      throw UnknownIdentifierException.create(name);
    }
    return Foreign.unwrap(value);
  }

  @ExportMessage
  @TruffleBoundary
  boolean isMemberModifiable(String name) {
    return bindings.variableNamed(name) != null
        || (bindings.find(name) != null && bindings.canDeclare(name));
  }

  @ExportMessage
  @TruffleBoundary
  boolean isMemberInsertable(String name) {
    return bindings.find(name) == null && bindings.canDeclare(name);
  }

  @ExportMessage
  @TruffleBoundary
  void writeMember(String name, Object value)
      throws UnsupportedMessageException, UnknownIdentifierException {
    GlobalVariable variable = bindings.variableNamed(name);
    if (variable != null) {
      border.context().storage().of(variable).assign(JavaScript.importFromCaller(value));
    } else if (bindings.canDeclare(name)) {
      bindings.declare(name, JavaScript.importFromCaller(value));
    } else if (bindings.find(name) != null) {
      throw UnsupportedMessageException.create();
    } else {
      throw UnknownIdentifierException.create(name);
    }
  }

  @ExportMessage
  @TruffleBoundary
  boolean isMemberRemovable(String name) {
    return bindings.removable(name) != null;
  }

  @ExportMessage
  @TruffleBoundary
  void removeMember(String name) throws UnsupportedMessageException, UnknownIdentifierException {
    Declaration declaration = bindings.removable(name);
    if (declaration != null) {
      bindings.withdraw(declaration);
    } else if (bindings.find(name) != null) {
      throw UnsupportedMessageException.create();
    } else {
      throw UnknownIdentifierException.create(name);
    }
  }

  @ExportMessage
  boolean isMemberInvocable(String name) {
    return callee(name) != null;
  }

  @ExportMessage
  Object invokeMember(
      String name, Object[] arguments, @CachedLibrary(limit = "2") InteropLibrary callees)
      throws UnknownIdentifierException,
          UnsupportedMessageException,
          UnsupportedTypeException,
          ArityException {
    Object callee = callee(name);
    if (callee == null) {
      throw UnknownIdentifierException.create(name);
    }
    return callees.execute(callee, arguments);
  }

  /** What the name stands for if that executes, or else the function that it hides. */
  @TruffleBoundary
  private @Nullable Object callee(String name) {
    Object value = bindings.valueOf(name);
    if (value != null && InteropLibrary.getUncached().isExecutable(value)) {
      return Foreign.unwrap(value);
    }
    FunctionValue function = bindings.functionNamed(name);
    return function.overloads().exist() ? function : null;
  }
}
