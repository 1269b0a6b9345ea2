package org.trufflececil.tools.repl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.ReplErrors;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.GenericFunction;
import org.trufflececil.program.Member;
import org.trufflececil.program.Method;
import org.trufflececil.program.Program;
import org.trufflececil.program.Scope;
import org.trufflececil.syntax.DocComments;
import org.trufflececil.tools.doc.Synopsis;

/** {@code :methods} and {@code :doc}. */
record Browser(Program program) {
  private static final Comparator<Declaration> OWN_FIRST =
      Comparator.comparing(Declaration::isLibrary).thenComparingInt(Declaration::ordinal);

  /** The methods of the functions of a name, or those that are specialized on its class. */
  String methods(TypedName name) {
    Set<Method> methods = new LinkedHashSet<>();
    boolean canHaveMethods = false;
    for (Member member : name.requireMembers()) {
      if (member.entity() instanceof GenericFunction function) {
        canHaveMethods = true;
        methods.addAll(function.methods(false));
      } else if (member.entity() instanceof ClassDef specializer) {
        canHaveMethods = true;
        methods.addAll(specializedOn(specializer));
      }
    }
    if (!canHaveMethods) {
      throw new CompileError(ReplErrors.hasNoMethods(name.span()));
    }
    int width = methods.stream().mapToInt(method -> method.toString().length()).max().orElse(0);
    StringBuilder text = new StringBuilder();
    methods.stream()
        .sorted(Comparator.comparing(Method::declaration, OWN_FIRST))
        .forEach(
            method ->
                text.append(method)
                    .append(" ".repeat(width + 2 - method.toString().length()))
                    .append(originOf(method.declaration()))
                    .append('\n'));
    return text.toString();
  }

  private List<Method> specializedOn(ClassDef specializer) {
    List<Declaration> all = new ArrayList<>(program.declarationsWithin(program.global()));
    all.addAll(program.declarationsWithin(program.library()));
    return all.stream()
        .flatMap(declaration -> declaration.methods().stream())
        .filter(method -> method.specializers().contains(specializer))
        .filter(method -> !method.declaration().isSupplantedIn(method.function()))
        .toList();
  }

  private static String originOf(Declaration declaration) {
    if (declaration.isLibrary()) {
      return declaration.scope().path();
    }
    String module = declaration.scope().path();
    return declaration.heading().place() + (module.isEmpty() ? "" : ", in " + module);
  }

  /** Each declaration of a name, as a reference shows it, with its comment below. */
  String doc(TypedName name) {
    Set<Declaration> shown = new LinkedHashSet<>();
    for (Member member : name.requireMembers()) {
      if (member.entity() instanceof GenericFunction function) {
        shown.addAll(worthShowing(function));
      } else if (member.entity() == program.library()) {
        return "module " + program.library().path() + "\n";
      } else {
        shown.add(member.declaration());
      }
    }
    return shown.stream()
        .sorted(OWN_FIRST)
        .map(Browser::describe)
        .collect(Collectors.joining("\n"));
  }

  /** A function's interfaces, and those of its methods that have something to say. */
  private static List<Declaration> worthShowing(GenericFunction function) {
    List<Declaration> shown = new ArrayList<>();
    function.signatures().forEach(signature -> shown.add(signature.declaration()));
    for (Method method : function.methods(false)) {
      if (function.signatures().isEmpty() || !commentOf(method.declaration()).isEmpty()) {
        shown.add(method.declaration());
      }
    }
    return shown;
  }

  private static String describe(Declaration declaration) {
    String heading =
        declaration.entity() instanceof Scope module
            ? "module " + module.path()
            : Synopsis.code(declaration.syntax());
    String comment = commentOf(declaration);
    return heading + "\n" + (comment.isEmpty() ? "" : comment + "\n");
  }

  private static String commentOf(Declaration declaration) {
    return DocComments.above(declaration.syntax().span());
  }
}
