package org.trufflececil.builtins;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.Set;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.InteropErrors;
import org.trufflececil.interop.ForeignPrimitive;
import org.trufflececil.interop.ImportNode;
import org.trufflececil.interop.JavaScript;
import org.trufflececil.nodes.primitives.NullaryPrimitive;
import org.trufflececil.nodes.primitives.UnaryPrimitive;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.ErrorKind;
import org.trufflececil.runtime.Foreign;
import org.trufflececil.runtime.GuestError;
import org.trufflececil.runtime.Strings;

/** The ways to other languages and to Java's classes, each as far as the context allows. */
final class PolyglotPrimitives {
  private PolyglotPrimitives() {}

  private static GuestError denied(Diagnostic why, Node place) {
    return GuestError.of(ErrorKind.INTEROP_ERROR, why, place);
  }

  /** Takes a language's id and some code. A site that keeps to the same code parses it once. */
  @ImportStatic(Strings.class)
  abstract static class Eval extends ForeignPrimitive {
    Eval() {
      super(2, InteropErrors.Request.CALL);
    }

    @Override
    protected final Object execute(Object[] arguments) {
      return executeCode(arguments[0], arguments[1]);
    }

    @Override
    protected final boolean asksJavaScript(Object language) {
      return JavaScript.hasId(Strings.toJava((TruffleString) language));
    }

    abstract Object executeCode(Object language, Object code);

    @Specialization(
        guards = {
          "equal.execute(language, cachedLanguage, ENCODING)",
          "equal.execute(code, cachedCode, ENCODING)"
        },
        limit = "2")
    static Object cached(
        TruffleString language,
        TruffleString code,
        @Cached("language") TruffleString cachedLanguage,
        @Cached("code") TruffleString cachedCode,
        @Cached TruffleString.EqualNode equal,
        @Cached("create(parse(language, code))") DirectCallNode call) {
      return call.call();
    }

    @Specialization(replaces = "cached")
    final Object any(TruffleString language, TruffleString code, @Cached IndirectCallNode call) {
      return call.call(parse(language, code));
    }

    @TruffleBoundary
    final CallTarget parse(TruffleString language, TruffleString code) {
      Env env = DieselContext.get(this).env();
      String id = Strings.toJava(language);
      Set<String> available = env.getPublicLanguages().keySet();
      if (!available.contains(id)) {
        throw denied(InteropErrors.noLanguage(id, available), this);
      }
      return env.parsePublic(Source.newBuilder(id, Strings.toJava(code), "polyglot_eval").build());
    }
  }

  /** The object whose members all languages of the context share. */
  static final class SharedBindings extends NullaryPrimitive {
    @Override
    @TruffleBoundary
    public Object execute() {
      Env env = DieselContext.get(this).env();
      if (!env.isPolyglotBindingsAccessAllowed()) {
        throw denied(InteropErrors.noPolyglotBindings(), this);
      }
      return new Foreign(env.getPolyglotBindings(), Foreign.Sort.OBJECT);
    }
  }

  /** A site that names one class finds it once, so a predicate may name its class in place. */
  @ImportStatic(Strings.class)
  abstract static class JavaType extends UnaryPrimitive {
    @Specialization(guards = "equal.execute(name, cachedName, ENCODING)", limit = "3")
    static Object cached(
        TruffleString name,
        @Cached("name") TruffleString cachedName,
        @Cached("find(name)") Object type,
        @Cached TruffleString.EqualNode equal) {
      return type;
    }

    @Specialization(replaces = "cached")
    @TruffleBoundary
    final Object find(TruffleString name) {
      Env env = DieselContext.get(this).env();
      String className = Strings.toJava(name);
      if (!env.isHostLookupAllowed()) {
        throw denied(InteropErrors.noHostClasses(className), this);
      }
      try {
        return ImportNode.uncached(env.lookupHostSymbol(className));
      } catch (AbstractTruffleException missingOrForbidden) {
        throw denied(InteropErrors.noJavaClass(className), this);
      }
    }
  }
}
