package org.trufflececil.diagnostics;

/** The wording of errors against the grammar. */
public final class SyntaxErrors {
  private static final int LONGEST_QUOTE = 40;

  /** A way of writing from other languages that explains an unexpected token. */
  public enum Habit {
    COMMENT("a comment starts with `--`, or stands between `(--` and `--)`"),
    RETURN("the last expression of a body is its result; to return early, write `^ value`"),
    CONTROL(
        "control structures are messages that take closures: `if(test, { ... }, { ... })`, `while({ test }, { ... })`"),
    EQUALS("`=` compares; write `:=` to give a value"),
    NESTED_ASSIGNMENT("an assignment is a statement; it cannot be part of an expression"),
    CLOSURE_CALL("to call a closure, send it `eval`, as in `eval(f, x)`"),
    INDEX("brackets after a name hold types; to index a collection, write `v ! i`"),
    TRAILING_COMMA("remove the `,` after the last element"),
    UNDERSCORE("a leading `_` turns a name into an operator; a name starts with a letter"),
    FRACTION("a float has digits on both sides of its point, as in `0.5` and `5.0`"),
    INCREMENT("there is no such assignment operator; write it out, as in `x := x + 1`");

    private final String help;

    Habit(String help) {
      this.help = help;
    }

    public Diagnostic explain(Diagnostic error) {
      return error.help(help);
    }
  }

  private SyntaxErrors() {}

  /** The token at {@code found} is not what the grammar needs; an empty span is the input's end. */
  public static Diagnostic expected(String what, Span found) {
    return Diagnostic.error(found, "expected " + what + ", found " + describe(found));
  }

  public static Diagnostic missingSemicolon(Span place, String construct) {
    return Diagnostic.error(place, "expected `;` after this " + construct);
  }

  public static Diagnostic unclosed(Span opening, String closing) {
    return Diagnostic.error(
        opening,
        "unclosed `"
            + opening.text()
            + "`: expected `"
            + closing
            + "` before the end of the input");
  }

  public static Diagnostic unclosedBeforeDeclaration(
      Span opening, String closing, Span declaration) {
    return Diagnostic.error(
            opening,
            "unclosed `"
                + opening.text()
                + "`: expected `"
                + closing
                + "` before the next declaration")
        .note(declaration, "the next declaration starts here");
  }

  public static Diagnostic stillOpen(Diagnostic error, Span opening) {
    return error.note(opening, "this `" + opening.text() + "` is still open");
  }

  public static Diagnostic afterLongString(Diagnostic error, Span string) {
    return error.note(string, "this string runs over several lines; is its closing quote missing?");
  }

  public static Diagnostic misspeltKeyword(Diagnostic error, String keyword) {
    return error.help("did you mean `" + keyword + "`?");
  }

  public static Diagnostic nothingToClose(Span closing) {
    return Diagnostic.error(
        closing, "unexpected `" + closing.text() + "`: there is nothing for it to close");
  }

  public static Diagnostic nestedTooDeeply(Span span) {
    return Diagnostic.error(
            span, "this is nested deeper than the limit of " + Limits.NESTING + " levels")
        .help("give the inner parts names of their own");
  }

  public static Diagnostic stackTooSmall(Span span) {
    return Diagnostic.error(
        span, "this is nested too deeply for the stack of the thread that parses it");
  }

  public static Diagnostic chainTooLong(Span span) {
    return Diagnostic.error(
            span,
            "this run of operators or dots is longer than the limit of " + Limits.CHAIN_LENGTH)
        .help("split it into several statements");
  }

  public static Diagnostic notAssignable(Span target) {
    return Diagnostic.error(target, "cannot assign to this expression")
        .help("the left side of `:=` is a variable or a message, such as `p.x` or `v ! i`");
  }

  public static Diagnostic codeAfterReturn(Span code, Span caret) {
    return Diagnostic.error(code, "expected the end of the body after a return")
        .note(caret, "`^` must start the last statement of its body");
  }

  public static Diagnostic returnInExpression(Span caret) {
    return expected("an expression", caret)
        .help("a return is the last statement of a body; put it in braces, as in `{ ^ value }`");
  }

  public static Diagnostic ampersandWithoutFormals(Span ampersand) {
    return expected("an expression", ampersand)
        .help("a closure is written `&(x){ ... }`, or `{ ... }` if it takes no arguments");
  }

  public static Diagnostic argumentsAfterNew(Span parenthesis) {
    return expected("`{` or the end of the expression", parenthesis)
        .help("there are no constructors; initialize fields by name, as in `new Point { x := 1 }`");
  }

  public static Diagnostic membersInClass(Span member) {
    return expected("a field initializer", member)
        .help(
            "fields and methods are declared on their own, after the `;` that ends this declaration");
  }

  public static Diagnostic missingLet(Span declaration, String name) {
    return Diagnostic.error(declaration, "a variable declaration starts with `let`")
        .help("write `let var " + name + " := ...;`");
  }

  public static Diagnostic declarationInBody(Span keyword) {
    return Diagnostic.error(keyword, "only `let` can declare something inside a body")
        .help(
            "move this declaration to the top level or into a module; a local function is a closure, `let f := &(x){ ... };`");
  }

  public static Diagnostic pragmaInBody(Span opening) {
    return Diagnostic.error(opening, "a pragma cannot stand inside a body")
        .help("put it before the `{` of the function or method");
  }

  public static Diagnostic onlyAtTopLevel(Span keyword) {
    return Diagnostic.error(
        keyword, "`" + keyword.text() + "` is allowed only at the top level of a file");
  }

  public static Diagnostic onlyInModule(Span keyword) {
    return Diagnostic.error(
        keyword, "`" + keyword.text() + "` is allowed only directly inside a module");
  }

  public static Diagnostic notInBody(Span keyword) {
    return Diagnostic.error(keyword, "`" + keyword.text() + "` is not allowed inside a body")
        .help("move this declaration to the top level or into a module");
  }

  public static Diagnostic prefixNotAllowed(Span prefix, String keyword) {
    return Diagnostic.error(
            prefix, "`" + prefix.text() + "` cannot be applied to `" + keyword + "`")
        .help("remove it");
  }

  public static Diagnostic wrongModuleEnded(Span ended, Span begun) {
    return expected("the module's name `" + begun.text() + "`", ended)
        .note(begun, "the module starts here");
  }

  public static Diagnostic noModuleToEnd(Span end) {
    return Diagnostic.error(
        end, "unexpected `end module`: there is no `module NAME;` for it to close");
  }

  public static Diagnostic operatorArity(Span name, int formals) {
    return Diagnostic.error(
        name, "the operator `" + name.text() + "` must have one or two formals, not " + formals);
  }

  public static Diagnostic fieldArity(Span formals) {
    return Diagnostic.error(formals, "a field has exactly one formal, the object that holds it");
  }

  public static Diagnostic specializerOutsideMethod(Span at, String keyword) {
    String method = keyword.equals("field") ? "field method" : "method";
    return Diagnostic.error(at, "the formals of a `" + keyword + "` have types, not specializers")
        .help(
            "write `:` in place of `@`, or add a case to an existing function with `"
                + method
                + "`");
  }

  public static Diagnostic typeWithoutColon(Span bracket) {
    return expected("`:`, `,` or `)`", bracket)
        .help("a bare word names the formal; a type follows a colon, as in `:list[T]`");
  }

  public static Diagnostic methodWithoutBody(Span found) {
    return expected("the method's body", found)
        .help("write `{ ... }`, or use `signature` to state only the types");
  }

  public static Diagnostic precedenceOfName(Span name) {
    return expected("an operator", name)
        .help("a name is an operator with a leading `_`, as in `_" + name.text() + "`");
  }

  public static Diagnostic qualifiedDeclaration(Span name) {
    return Diagnostic.error(name, "the name of a new function cannot be qualified")
        .help(
            "declare it inside its module or an `extend module`, or add a case to it with `method`");
  }

  public static Diagnostic importOfFile(Span string) {
    return expected("a module's name", string).help("to read another file, write `include`");
  }

  static String shorten(String text) {
    return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...";
  }

  private static String describe(Span token) {
    String text = token.text();
    if (text.isEmpty()) {
      return "the end of the input";
    }
    return switch (text.charAt(0)) {
      case '"' -> "a string";
      case '`' -> "a backquote";
      default -> "`" + shorten(text) + "`";
    };
  }
}
