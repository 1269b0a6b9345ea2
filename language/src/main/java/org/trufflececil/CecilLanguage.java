package org.trufflececil;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.TruffleLanguage.ParsingRequest;
import org.trufflececil.interop.Border;
import org.trufflececil.interop.LanguageView;
import org.trufflececil.syntax.tree.Dialect;

/** The language {@code cecil}: another syntax for the context that {@link DieselLanguage} owns. */
@TruffleLanguage.Registration(
    id = CecilLanguage.ID,
    name = "Cecil",
    implementationName = "TruffleCecil",
    version = DieselLanguage.VERSION,
    defaultMimeType = CecilLanguage.MIME_TYPE,
    characterMimeTypes = CecilLanguage.MIME_TYPE,
    dependentLanguages = DieselLanguage.ID,
    contextPolicy = TruffleLanguage.ContextPolicy.EXCLUSIVE)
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
}
