package org.trufflececil.syntax;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import org.trufflececil.diagnostics.SyntaxErrors;
import org.trufflececil.syntax.lexer.ErrorLog;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.Item;
import org.trufflececil.syntax.tree.SourceFile;

/** Parses one source. Each part of the grammar has a class, and reaches the others through this. */
public final class Parser {
  final Tokens tokens;
  final NameParser names;
  final TypeParser types;
  final GenericsParser generics;
  final FormalParser formals;
  final ExpressionParser expressions;
  final PrimaryParser primaries;
  final ItemParser items;
  final DeclarationParser declarations;
  final ClassParser classes;
  final FunctionParser functions;
  final ModuleParser modules;

  private Parser(Tokens tokens) {
    this.tokens = tokens;
    names = new NameParser(this);
    types = new TypeParser(this);
    generics = new GenericsParser(this);
    formals = new FormalParser(this);
    expressions = new ExpressionParser(this);
    primaries = new PrimaryParser(this);
    items = new ItemParser(this);
    declarations = new DeclarationParser(this);
    classes = new ClassParser(this);
    functions = new FunctionParser(this);
    modules = new ModuleParser(this);
  }

  /**
   * Gives the tree of a whole source.
   *
   * @throws org.trufflececil.diagnostics.CompileError with every syntax error that was found
   */
  @TruffleBoundary
  public static SourceFile parse(Source source, Dialect dialect) {
    ErrorLog errors = new ErrorLog(source);
    Tokens tokens = new Tokens(source, dialect, errors);
    List<Item> items;
    try {
      items = new Parser(tokens).items.file();
    } catch (StackOverflowError overflow) {
      throw errors.fatal(SyntaxErrors.stackTooSmall(tokens.here()));
    }
    if (!errors.isEmpty()) {
      throw errors.failure();
    }
    return new SourceFile(source, dialect, items);
  }
}
