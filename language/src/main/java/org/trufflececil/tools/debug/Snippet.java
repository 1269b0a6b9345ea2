package org.trufflececil.tools.debug;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.InlineParsingRequest;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExecutableNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trufflececil.CecilLanguage;
import org.trufflececil.diagnostics.DebuggerErrors;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.nodes.tools.Variable;
import org.trufflececil.program.Batch;
import org.trufflececil.program.Scope;
import org.trufflececil.program.code.Local;
import org.trufflececil.program.code.Routine;
import org.trufflececil.program.resolve.SnippetResolver;
import org.trufflececil.runtime.Cell;
import org.trufflececil.runtime.Closure;
import org.trufflececil.runtime.ClosureCode;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.ErrorKind;
import org.trufflececil.runtime.Foreign;
import org.trufflececil.runtime.GuestError;
import org.trufflececil.syntax.Parser;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.SourceFile;

/**
 * Code from a debugger's console or a breakpoint's condition. It runs as a closure that captures
 * the paused frame's variables, and may assign to any of them, constants too.
 */
public final class Snippet extends ExecutableNode {
  private final ClosureCode code;

  /** For each local that the code captures, the one of the paused routine that it stands for. */
  private final List<Local> originals;

  private Snippet(TruffleLanguage<?> language, ClosureCode code, List<Local> originals) {
    super(language);
    this.code = code;
    this.originals = originals;
  }

  /** Parses code in the dialect of the paused file. */
  public static ExecutableNode parse(TruffleLanguage<?> language, InlineParsingRequest request) {
    DieselContext context = DieselContext.get(request.getLocation());
    MaterializedFrame frame = request.getFrame();
    Pause pause = Pause.at(request.getLocation(), frame, true);
    // An internal source is not listed among the program's, nor stepped through, nor counted.
    Source source = Source.newBuilder(request.getSource()).internal(true).build();
    SourceFile file = Parser.parse(source, dialectOf(pause.place().source()));
    Scope scope = pause.reach().scope();
    if (file.items().stream()
        .anyMatch(item -> item instanceof Decl && !(item instanceof Decl.Let))) {
      return new Declarations(language, context, Batch.of(file, moduleAround(scope)));
    }
    Map<Local, Local> standIns = new LinkedHashMap<>();
    for (Local local : pause.locals()) {
      if (frame == null || Pause.find(frame, local) != null) {
        standIns.put(standInFor(local), local);
      }
    }
    Routine routine = SnippetResolver.resolve(file, scope, List.copyOf(standIns.keySet()));
    ClosureCode code = ((Interpreter) context.evaluator()).codeOf(routine);
    return new Snippet(language, code, code.captures().stream().map(standIns::get).toList());
  }

  @Override
  public Object execute(VirtualFrame frame) {
    return Foreign.unwrap(evaluate(frame.materialize()));
  }

  /** A variable that has no cell is lent one for the time of the call. */
  @TruffleBoundary
  private Object evaluate(MaterializedFrame frame) {
    Object[] cells = new Object[originals.size()];
    List<Loan> loans = new ArrayList<>();
    for (int index = 0; index < cells.length; index++) {
      Variable variable = Pause.find(frame, originals.get(index));
      Cell cell = variable instanceof Variable.InCell(Cell own) ? own : new Cell();
      if (variable != null && !(variable instanceof Variable.InCell)) {
        cell.set(variable.get());
        loans.add(new Loan(originals.get(index), variable, cell));
      }
      cells[index] = cell;
    }
    try {
      return code.target().call(new Closure(code, cells));
    } finally {
      code.context().streams().flush();
      loans.forEach(loan -> loan.repay(this));
    }
  }

  private static Local standInFor(Local local) {
    return local.kind() == Local.Kind.METHOD
        ? local
        : new Local(local.name(), Local.Kind.VARIABLE, local.type(), local.span());
  }

  private static Dialect dialectOf(Source source) {
    boolean isCecil = source.getLanguage().equals(CecilLanguage.ID);
    return Dialect.of(source.getName(), isCecil ? Dialect.CECIL : Dialect.DIESEL);
  }

  private static Scope moduleAround(Scope scope) {
    return scope.kind() == Scope.Kind.BODY ? moduleAround(requireNonNull(scope.parent())) : scope;
  }

  private record Loan(Local local, Variable variable, Cell cell) {
    void repay(Node snippet) {
      Object value = requireNonNull(cell.get());
      if (variable.isAssignable()) {
        variable.set(value);
      } else if (!value.equals(variable.get())) {
        String refusal = DebuggerErrors.copiedConstant(local.name());
        throw GuestError.of(ErrorKind.NAME_ERROR, refusal, snippet);
      }
    }
  }

  /** An entry that declares more than variables joins the program, as one in the REPL does. */
  private static final class Declarations extends ExecutableNode {
    private final DieselContext context;
    private final Batch batch;

    Declarations(TruffleLanguage<?> language, DieselContext context, Batch batch) {
      super(language);
      this.context = context;
      this.batch = batch;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      return Foreign.unwrap(context.evaluate(batch));
    }
  }
}
