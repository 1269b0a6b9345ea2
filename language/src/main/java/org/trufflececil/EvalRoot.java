package org.trufflececil;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage.ParsingRequest;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.interop.HostStack;
import org.trufflececil.interop.ImportArgumentsNode;
import org.trufflececil.interop.PassingReturn;
import org.trufflececil.nodes.GuestRoot;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.nodes.control.NonLocalReturn;
import org.trufflececil.program.Batch;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.Exhaustion;
import org.trufflececil.runtime.Foreign;
import org.trufflececil.runtime.GuestError;
import org.trufflececil.syntax.Parser;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.Expr;
import org.trufflececil.syntax.tree.SourceFile;

/** One {@code eval}: each run adds the source's declarations to the program, and runs the rest. */
final class EvalRoot extends GuestRoot {
  private final Batch batch;
  private final boolean discardsResult;
  @Child private IndirectCallNode call = IndirectCallNode.create();

  /** Null for a source without named arguments. */
  @Child private @Nullable ImportArgumentsNode parameters;

  /** The statements of a source that declares nothing, while the program keeps its structure. */
  private @Nullable CallTarget statements;

  private int structureVersion;

  private EvalRoot(DieselContext context, Batch batch, boolean discardsResult) {
    super((Interpreter) context.evaluator(), null);
    this.batch = batch;
    this.discardsResult = discardsResult;
    int count = batch.parameters().size();
    this.parameters = count == 0 ? null : new ImportArgumentsNode(count);
  }

  static CallTarget parse(DieselContext context, ParsingRequest request, Dialect dialect) {
    Source source = request.getSource();
    SourceFile file = Parser.parse(source, Dialect.of(source.getName(), dialect));
    Batch batch =
        new Batch(file, context.program().global(), List.of(), request.getArgumentNames());
    return new EvalRoot(context, batch, SourceOptions.discardsResult(request)).getCallTarget();
  }

  @Override
  public Object execute(VirtualFrame frame) {
    try {
      Object[] arguments = frame.getArguments();
      Object result =
          call.call(link(), parameters == null ? arguments : parameters.execute(arguments));
      return discardsResult ? true : Foreign.unwrap(result);
    } catch (GuestError error) {
      throw HostStack.completed(error, interpreter);
    } catch (NonLocalReturn exit) {
      throw PassingReturn.leaving(exit);
    } catch (VirtualMachineError error) {
      CompilerDirectives.transferToInterpreter();
      throw Exhaustion.asGuestError(error, this);
    } finally {
      context.streams().flush();
    }
  }

  @TruffleBoundary
  private CallTarget link() {
    if (statements != null && structureVersion == context.program().structureVersion()) {
      return statements;
    }
    CallTarget target = interpreter.targetOf(context.declare(batch));
    if (batch.file().items().stream().allMatch(Expr.class::isInstance)) {
      statements = target;
      structureVersion = context.program().structureVersion();
    }
    return target;
  }

  @Override
  public boolean isInternal() {
    return true;
  }

  @Override
  public String getName() {
    return "eval";
  }
}
