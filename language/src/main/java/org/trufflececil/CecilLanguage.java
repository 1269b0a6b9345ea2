package org.trufflececil;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.TruffleLanguage.InlineParsingRequest;
import com.oracle.truffle.api.TruffleLanguage.ParsingRequest;
import com.oracle.truffle.api.debug.DebuggerTags;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.nodes.ExecutableNode;
import org.graalvm.options.OptionDescriptors;
import org.trufflececil.interop.Border;
import org.trufflececil.interop.LanguageView;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.tools.debug.Snippet;

/** The language {@code cecil}: another syntax for the context that {@link DieselLanguage} owns. */
@TruffleLanguage.Registration(
    id = CecilLanguage.ID,
    name = "Cecil",
    implementationName = "TruffleCecil",
    version = DieselLanguage.VERSION,
    defaultMimeType = CecilLanguage.MIME_TYPE,
    characterMimeTypes = CecilLanguage.MIME_TYPE,
    fileTypeDetectors = FileTypes.class,
    dependentLanguages = DieselLanguage.ID,
    contextPolicy = TruffleLanguage.ContextPolicy.EXCLUSIVE)
@ProvidedTags({
  StandardTags.RootTag.class,
  StandardTags.RootBodyTag.class,
  StandardTags.StatementTag.class,
  StandardTags.ExpressionTag.class,
  StandardTags.CallTag.class,
  StandardTags.ReadVariableTag.class,
  StandardTags.WriteVariableTag.class,
  DebuggerTags.AlwaysHalt.class
})
public final class CecilLanguage extends TruffleLanguage<Env> {
  public static final String ID = "cecil";
  public static final String MIME_TYPE = "application/x-cecil";

  @Override
  protected Env createContext(Env env) {
    return env;
  }

  @Override
  protected void initializeContext(Env env) {
    env.initializeLanguage(env.getInternalLanguages().get(DieselLanguage.ID));
    ((Interpreter) DieselLanguage.currentContext().evaluator()).addDialect(ID, this);
  }

  @Override
  protected boolean patchContext(Env env, Env newEnv) {
    return true;
  }

  @Override
  protected CallTarget parse(ParsingRequest request) {
    return EvalRoot.parse(DieselLanguage.currentContext(), request, Dialect.CECIL);
  }

  @Override
  protected Object getScope(Env env) {
    return Border.get().topScope();
  }

  @Override
  protected Object getLanguageView(Env env, Object value) {
    return new LanguageView(value, CecilLanguage.class);
  }

  @Override
  protected ExecutableNode parse(InlineParsingRequest request) {
    return Snippet.parse(this, request);
  }

  @Override
  protected OptionDescriptors getSourceOptionDescriptors() {
    return SourceOptions.descriptors(ID);
  }
}
