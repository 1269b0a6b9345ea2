package org.trufflececil;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.ContextReference;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.TruffleLanguage.InlineParsingRequest;
import com.oracle.truffle.api.TruffleLanguage.ParsingRequest;
import com.oracle.truffle.api.debug.DebuggerTags;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.nodes.ExecutableNode;
import com.oracle.truffle.api.nodes.RootNode;
import org.graalvm.options.OptionDescriptors;
import org.jspecify.annotations.Nullable;
import org.trufflececil.interop.Border;
import org.trufflececil.interop.LanguageView;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.program.code.Routine;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.Exhaustion;
import org.trufflececil.runtime.LibraryFiles;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.tools.Workbench;
import org.trufflececil.tools.debug.Scopes;
import org.trufflececil.tools.debug.Snippet;
import org.trufflececil.translate.Translators;

/**
 * The language {@code diesel}. It owns the context, which {@link CecilLanguage} parses into too.
 */
@TruffleLanguage.Registration(
    id = DieselLanguage.ID,
    name = "Diesel",
    implementationName = "TruffleCecil",
    version = DieselLanguage.VERSION,
    defaultMimeType = DieselLanguage.MIME_TYPE,
    characterMimeTypes = {DieselLanguage.MIME_TYPE, Workbench.MIME_TYPE},
    fileTypeDetectors = FileTypes.class,
    contextPolicy = TruffleLanguage.ContextPolicy.EXCLUSIVE)
@ProvidedTags({
  StandardTags.RootTag.class,
  StandardTags.RootBodyTag.class,
  StandardTags.StatementTag.class,
  StandardTags.ExpressionTag.class,
  StandardTags.CallTag.class,
  StandardTags.ReadVariableTag.class,
  StandardTags.WriteVariableTag.class,
  StandardTags.TryBlockTag.class,
  DebuggerTags.AlwaysHalt.class
})
public final class DieselLanguage extends TruffleLanguage<DieselContext> {
  public static final String ID = LibraryFiles.LANGUAGE_ID;
  public static final String MIME_TYPE = "application/x-diesel";
  static final String VERSION = "0.1.0";

  private static final ContextReference<DieselContext> CONTEXT =
      ContextReference.create(DieselLanguage.class);

  /** The library's initializers, while they wait for the process that runs a pre-built context. */
  private @Nullable Routine libraryInitializer;

  private @Nullable Border border;

  /** This instance's side of the border, which a program that runs alone never needs. */
  public Border border() {
    if (border == null) {
      CompilerDirectives.transferToInterpreter();
      border = new Border((Interpreter) currentContext().evaluator());
    }
    return border;
  }

  static DieselContext currentContext() {
    return CONTEXT.get(null);
  }

  @Override
  protected DieselContext createContext(Env env) {
    DieselContext context = new DieselContext(env, DieselOptions.settingsOf(env));
    Interpreter interpreter = new Interpreter(this, context, Translators::new);
    context.setEvaluator(interpreter);
    interpreter.tooling().setInspector(new Scopes(context));
    return context;
  }

  @Override
  protected void initializeContext(DieselContext context) {
    libraryInitializer = context.program().loadLibrary(LibraryFiles.prelude(), new LibraryFiles());
    context.layouts().bindBuiltIns();
    if (!context.env().isPreInitialization()) {
      initializeLibrary(context);
    }
  }

  @Override
  protected boolean patchContext(DieselContext context, Env newEnv) {
    context.patch(newEnv, DieselOptions.settingsOf(newEnv));
    initializeLibrary(context);
    return true;
  }

  private void initializeLibrary(DieselContext context) {
    Interpreter interpreter = (Interpreter) context.evaluator();
    DieselOptions.configure(interpreter.tooling(), context.env());
    RootCallTarget initializer = interpreter.targetOf(requireNonNull(libraryInitializer));
    libraryInitializer = null;
    Exhaustion.prepare(initializer.getRootNode());
    initializer.call();
  }

  @Override
  protected void finalizeContext(DieselContext context) {
    context.streams().close();
  }

  @Override
  protected CallTarget parse(ParsingRequest request) {
    if (Workbench.MIME_TYPE.equals(request.getSource().getMimeType())) {
      return RootNode.createConstantNode(new Workbench(currentContext())).getCallTarget();
    }
    return EvalRoot.parse(currentContext(), request, Dialect.DIESEL);
  }

  @Override
  protected Object getScope(DieselContext context) {
    return border().topScope();
  }

  @Override
  protected Object getLanguageView(DieselContext context, Object value) {
    return new LanguageView(value, DieselLanguage.class);
  }

  @Override
  protected ExecutableNode parse(InlineParsingRequest request) {
    return Snippet.parse(this, request);
  }

  @Override
  protected OptionDescriptors getOptionDescriptors() {
    return new DieselOptionsOptionDescriptors();
  }

  @Override
  protected OptionDescriptors getSourceOptionDescriptors() {
    return SourceOptions.descriptors(ID);
  }
}
