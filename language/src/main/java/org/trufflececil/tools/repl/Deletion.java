package org.trufflececil.tools.repl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.ReplErrors;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.DeclaredNames;
import org.trufflececil.program.GenericFunction;
import org.trufflececil.program.Member;
import org.trufflececil.program.Method;
import org.trufflececil.program.Scope;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.Name;
import org.trufflececil.syntax.tree.SourceFile;

/** {@code :delete}: of a name, of one method, or of what a scope says about a name. */
record Deletion(Workspace workspace, Scope current, Span operand) {
  private static final Pattern METHOD = Pattern.compile("([^\\s(]+)\\s*\\((.*)\\)");
  private static final Pattern MENTION =
      Pattern.compile("(import|friend|extend|precedence|signature)\\s+(\\S+)");

  void run() {
    List<Declaration> doomed = new ArrayList<>(chosen());
    for (Declaration declaration : List.copyOf(doomed)) {
      if (declaration.entity() instanceof GenericFunction function
          && function.declaration() == declaration) {
        doomed.addAll(select(workspace.declarations(), other -> other.entity() == function));
      }
    }
    SourceFile nothing = new SourceFile(operand.source(), Dialect.DIESEL, List.of());
    workspace.exchange(doomed, nothing, Set.of());
  }

  private List<Declaration> chosen() {
    Matcher method = METHOD.matcher(operand.text());
    Matcher mention = MENTION.matcher(operand.text());
    if (method.matches()) {
      return methods(TypedName.parse(method.group(1), operand, current), method.group(2));
    } else if (mention.matches()) {
      List<Declaration> found =
          select(
              current.declarations(),
              each ->
                  keywordOf(each.syntax()).equals(mention.group(1))
                      && mentions(each.syntax(), mention.group(2)));
      if (found.isEmpty()) {
        throw new CompileError(ReplErrors.nothingToDelete(operand, current.path()));
      }
      return found;
    }
    TypedName name = TypedName.parse(operand.text(), operand, current);
    if (name.scope().isLibrary()) {
      throw new CompileError(ReplErrors.libraryIsFixed(operand));
    }
    List<Declaration> found =
        select(name.scope().declarations(), each -> declares(each.syntax(), name.text()));
    if (found.isEmpty()) {
      found = select(current.declarations(), each -> mentions(each.syntax(), operand.text()));
    }
    if (found.isEmpty()) {
      throw new CompileError(notFound(name));
    }
    return found;
  }

  private List<Declaration> methods(TypedName name, String formals) {
    List<String> specializers =
        formals.isBlank()
            ? List.of()
            : Arrays.stream(formals.replaceAll("\\[[^@]*\\]", "").split(",", -1))
                .map(Deletion::specializerOf)
                .toList();
    List<Declaration> found =
        select(
            name.scope().declarations(),
            each -> each.methods().stream().anyMatch(own -> fits(own, name, specializers)));
    if (found.isEmpty() || name.scope().isLibrary()) {
      throw new CompileError(ReplErrors.nothingToDelete(operand, name.scope().path()));
    }
    List<Declaration> plain = select(found, each -> DeclaredNames.keysOf(each.syntax()).isEmpty());
    if (plain.isEmpty()) {
      Declaration function = found.getFirst();
      throw new CompileError(
          ReplErrors.bodyOfFunction(
              operand, function.heading(), DeclaredNames.nameOf(function.syntax()).text()));
    }
    return plain;
  }

  /** A formal may be written as in a declaration, or as in a report. */
  private static String specializerOf(String formal) {
    int at = formal.indexOf('@');
    return at < 0 ? "any" : formal.substring(at + 1).replaceAll("^:|^.*\\$|:.*$", "").strip();
  }

  private static boolean fits(Method method, TypedName name, List<String> specializers) {
    return method.function().name().equals(name.text())
        && method.specializers().stream().map(each -> each.name()).toList().equals(specializers);
  }

  private static boolean declares(Decl syntax, String name) {
    return DeclaredNames.keysOf(syntax).stream().limit(1).anyMatch(key -> key.text().equals(name))
        || DeclaredNames.functionKeysOf(syntax).stream()
            .limit(1)
            .anyMatch(key -> key.text().equals(name));
  }

  private static String keywordOf(Decl syntax) {
    return switch (syntax) {
      case Decl.Import imports -> "import";
      case Decl.Friend friend -> "friend";
      case Decl.Extension extension -> "extend";
      case Decl.Precedence precedence -> "precedence";
      case Decl.Callable callable when callable.contribution() == Decl.Contribution.SIGNATURE ->
          "signature";
      default -> "";
    };
  }

  private static boolean mentions(Decl syntax, String name) {
    List<Name> names =
        switch (syntax) {
          case Decl.Import imports ->
              imports.modules().stream().map(Decl.Import.Imported::module).toList();
          case Decl.Friend friend -> friend.modules();
          case Decl.Extension extension -> List.of(extension.target().name());
          case Decl.Precedence precedence -> precedence.operators();
          case Decl.Callable callable -> List.of(callable.name());
          default -> List.of();
        };
    return names.stream().anyMatch(each -> each.fullText().equals(name));
  }

  private Diagnostic notFound(TypedName name) {
    Diagnostic error = ReplErrors.nothingToDelete(operand, name.scope().path());
    List<Member> visible = name.members();
    if (visible.isEmpty()) {
      return name.withSuggestion(error);
    }
    Declaration nearest = visible.getFirst().declaration();
    return nearest.isLibrary()
        ? ReplErrors.libraryIsFixed(operand)
        : ReplErrors.declaredElsewhere(
            error,
            nearest.heading(),
            DeclaredNames.nameOf(nearest.syntax()).text(),
            nearest.scope().path());
  }

  private static List<Declaration> select(
      Collection<Declaration> declarations, Predicate<Declaration> test) {
    return declarations.stream().filter(test).toList();
  }
}
