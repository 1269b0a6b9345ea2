package org.trufflececil.interop;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.LanguageReference;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trufflececil.DieselLanguage;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.nodes.sends.Selector;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Scope;
import org.trufflececil.runtime.ClosureCode;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.Layout;

/** What one context keeps for its dealings with Java and other languages, made on demand. */
public final class Border {
  static final Class<? extends TruffleLanguage<?>> LANGUAGE = DieselLanguage.class;

  private static final LanguageReference<DieselLanguage> CURRENT =
      LanguageReference.create(DieselLanguage.class);

  private final Interpreter interpreter;
  private final Map<Selector, CallTarget> entries = new HashMap<>();
  private final Map<ClosureCode, CallTarget> closureEntries = new HashMap<>();
  private final Map<Layout, Members> members = new HashMap<>();
  private final Map<ClassDef, MetaObject> classes = new HashMap<>();
  private final Map<Scope, Namespace> namespaces = new HashMap<>();
  private final @Nullable CallTarget[] services = new CallTarget[Service.values().length];

  public Border(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  /** The border of the context that this thread has entered. */
  public static Border get() {
    // Our exports are cached in the nodes of other languages, so no node of ours is at hand.
    return CURRENT.get(null).border();
  }

  /** The names of the program's top level, as the language's bindings. */
  public Object topScope() {
    return namespaceOf(context().program().global());
  }

  Interpreter interpreter() {
    return interpreter;
  }

  DieselContext context() {
    return interpreter.context();
  }

  Layout layoutOf(Object value) {
    return context().layouts().of(value);
  }

  /** Whether a value's class inherits from one of the library's. */
  @TruffleBoundary
  boolean isA(Object value, String libraryClass, int typeParameters) {
    ClassDef ancestor = context().program().libraryClass(libraryClass, typeParameters);
    return layoutOf(value).classDef().descendsFrom(ancestor);
  }

  /** Sends a message for a caller outside. */
  @TruffleBoundary
  CallTarget entryOf(Selector selector) {
    return entries.computeIfAbsent(selector, unused -> new EntryRoot(selector).getCallTarget());
  }

  /** Runs closures of one code for a caller outside. The closure is the first argument. */
  @TruffleBoundary
  CallTarget entryOf(ClosureCode code) {
    return closureEntries.computeIfAbsent(
        code, unused -> new EntryRoot(fromLibrary("eval", code.arity() + 1)).getCallTarget());
  }

  CallTarget entryOf(Service service) {
    CallTarget entry = services[service.ordinal()];
    if (entry == null) {
      entry = entryOf(fromLibrary(service.function, service.arity));
      services[service.ordinal()] = entry;
    }
    return entry;
  }

  private Selector fromLibrary(String name, int arity) {
    return interpreter.selector(context().program().library(), name, arity);
  }

  @TruffleBoundary
  Members membersOf(Object value) {
    return members.computeIfAbsent(layoutOf(value), layout -> new Members(this, layout));
  }

  @TruffleBoundary
  Namespace namespaceOf(Scope scope) {
    return namespaces.computeIfAbsent(scope, unused -> new Namespace(this, scope));
  }

  /** A Cecil object that others inherit from is its own meta-object. */
  @TruffleBoundary
  Object metaObjectOf(ClassDef classDef) {
    return Classes.isPrototype(classDef)
        ? context().storage().objectOf(classDef)
        : classes.computeIfAbsent(classDef, MetaObject::new);
  }
}
