package org.trufflececil.diagnostics;

/** What is wrong with code that is typed into a debugger. */
public final class DebuggerErrors {
  private DebuggerErrors() {}

  public static Diagnostic localDeclaration(Span span) {
    return Diagnostic.error(span, "a body in the debugger's console can declare only variables")
        .help("enter the declaration by itself");
  }

  public static String copiedConstant(String name) {
    return "cannot assign to " + name + ": this closure copied it before the debugger attached";
  }
}
