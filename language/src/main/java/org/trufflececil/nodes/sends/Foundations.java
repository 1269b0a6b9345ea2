package org.trufflececil.nodes.sends;

import java.util.List;
import org.trufflececil.lookup.Lookup;
import org.trufflececil.lookup.Plan;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.GenericFunction;
import org.trufflececil.program.Key;
import org.trufflececil.program.Member;
import org.trufflececil.program.Program;
import org.trufflececil.syntax.tree.Name;

/**
 * The messages that the library's control structures send themselves. An inlined structure skips
 * them, which is right only while no method of the program would answer one.
 */
final class Foundations {
  private static final String CLOSURE = "closure";
  private static final String INT = "prim_int";

  private final Selector selector;
  private final Program program;

  Foundations(Selector selector) {
    this.selector = selector;
    this.program = selector.scope().program();
  }

  boolean areUntouched() {
    return switch (selector.key().text()) {
      case "if", "if_false", "&", "|", "loop" -> isUntouched("eval", CLOSURE);
      case "while", "while_true", "while_false", "until", "until_true", "until_false" -> ofLoops();
      case "do", "for" -> ofLoops() && ofCounting();
      default -> true;
    };
  }

  private boolean ofLoops() {
    for (String truth : List.of("true", "false")) {
      if (!isUntouched("if", truth, CLOSURE, CLOSURE)
          || !isUntouched("if", truth, CLOSURE)
          || !isUntouched("if_false", truth, CLOSURE)) {
        return false;
      }
    }
    return isUntouched("eval", CLOSURE)
        && isUntouched("loop", CLOSURE)
        && isUntouched("while", CLOSURE, CLOSURE)
        && isUntouched("until", CLOSURE, CLOSURE);
  }

  private boolean ofCounting() {
    for (String operator : List.of("+", "=", "<", "<=", ">", ">=")) {
      if (!isUntouched(operator, INT, INT)) {
        return false;
      }
    }
    return isUntouched("eval", CLOSURE, INT);
  }

  private boolean isUntouched(String message, String... classNames) {
    selector.interpreter().context().dependencies().alias(message, selector.key().text());
    Key key = Key.function(message, 0, classNames.length);
    if (!(program.library().member(key) instanceof Member member
        && ((GenericFunction) member.entity()).hasProgramMethods())) {
      return true;
    }
    List<ClassDef> classes =
        List.of(classNames).stream().map(name -> program.libraryClass(name, 0)).toList();
    Lookup lookup = Lookup.of(program.library(), Name.simple(message, selector.name().span()), key);
    return lookup.plan(classes) instanceof Plan.Run run && run.method().isLibrary();
  }
}
