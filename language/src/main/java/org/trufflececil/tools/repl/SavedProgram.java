package org.trufflececil.tools.repl;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SequencedMap;
import java.util.Set;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.Scope;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.Privacy;

/**
 * Lays the program's declarations out as source. Each module is written in one piece, except for
 * initializers that have to run later. A file has one dialect, so the other's declarations go to
 * parts that it includes.
 */
final class SavedProgram {
  private final Scope top;
  private final String stem;
  private final SourceWriter main;
  private final SequencedMap<String, SourceWriter> parts = new LinkedHashMap<>();
  private final Map<Declaration, Set<String>> placedLater = new HashMap<>();
  private final Set<Declaration> written = new HashSet<>();

  /** The initializers that are not written yet, in load order. */
  private final Deque<Declaration> initializers;

  private SavedProgram(Workspace workspace, String fileName, Dialect dialect) {
    List<Declaration> all = workspace.declarations();
    top = workspace.program.global();
    stem = fileName.replaceFirst("\\.(diesel|cecil)$", "");
    main = new SourceWriter(dialect);
    initializers = new ArrayDeque<>(LoadOrder.of(all));
    Set<String> operators = new HashSet<>();
    for (Declaration declaration : all.reversed()) {
      if (declaration.syntax() instanceof Decl.Precedence precedence) {
        placedLater.put(declaration, Set.copyOf(operators));
        precedence.operators().forEach(operator -> operators.add(operator.text()));
      }
    }
  }

  /** The text of each file by its name, the parts first. */
  static SequencedMap<String, String> files(Workspace workspace, String fileName, Dialect dialect) {
    SavedProgram saved = new SavedProgram(workspace, fileName, dialect);
    saved.writeScope(saved.top);
    saved.writeRest(workspace.declarations());
    SequencedMap<String, String> files = new LinkedHashMap<>();
    saved.parts.forEach((name, part) -> files.put(name, part.finish()));
    files.put(fileName, saved.main.finish());
    return files;
  }

  private void writeScope(Scope scope) {
    for (Declaration declaration : inOrder(scope)) {
      if (declaration.syntax() instanceof Decl.Module module) {
        written.add(declaration);
        if (!module.isExtension()) {
          writeModule(declaration, module);
        }
      } else if (LoadOrder.hasInitializer(declaration)) {
        while (!written.contains(declaration) && fitsIn(scope, initializers.element())) {
          write(initializers.pop(), main);
        }
      } else if (fitsIn(scope, declaration)) {
        write(declaration, main);
      }
    }
  }

  private static List<Declaration> inOrder(Scope scope) {
    return scope.declarations().stream()
        .sorted(Comparator.comparingInt(Declaration::ordinal))
        .toList();
  }

  private boolean fitsIn(Scope scope, Declaration declaration) {
    return declaration.scope() == scope && dialectOf(declaration) == main.dialect;
  }

  private void writeModule(Declaration declaration, Decl.Module syntax) {
    Scope module = (Scope) requireNonNull(declaration.entity());
    Privacy usual = main.dialect == Dialect.CECIL ? Privacy.PUBLIC : Privacy.PROTECTED;
    Privacy privacy = syntax.header().privacy();
    String modifier =
        privacy == usual || declaration.scope() == top ? "" : DeclarationText.keywordOf(privacy);
    String clause = main.dialect == Dialect.CECIL ? extendsClauseOf(module) : "";
    main.moveTo(declaration.scope());
    main.write(modifier + "module " + module.name() + clause + " {", syntax.span());
    main.opened(module);
    writeScope(module);
  }

  private String extendsClauseOf(Scope module) {
    List<String> names = new ArrayList<>();
    for (Declaration declaration : inOrder(module)) {
      if (isExtendsClause(declaration) && written.add(declaration)) {
        ((Decl.Import) declaration.syntax())
            .modules()
            .forEach(imported -> names.add(imported.module().fullText()));
      }
    }
    return names.isEmpty() ? "" : " extends " + String.join(", ", names);
  }

  private static boolean isExtendsClause(Declaration declaration) {
    return declaration.syntax() instanceof Decl.Import imports
        && imports.kind() == Decl.Import.Kind.EXTENDS
        && dialectOf(declaration) == Dialect.CECIL;
  }

  private void writeRest(List<Declaration> all) {
    List<Declaration> rest = new ArrayList<>(all);
    rest.removeIf(each -> written.contains(each) || LoadOrder.hasInitializer(each));
    rest.addAll(initializers);
    SourceWriter file = main;
    for (Declaration declaration : rest) {
      Dialect dialect = dialectOf(declaration);
      if (dialect != file.dialect) {
        file = dialect == main.dialect ? main : includePart(dialect);
      }
      if (isExtendsClause(declaration) && !written.contains(declaration)) {
        file.reopen(declaration.scope(), extendsClauseOf(declaration.scope()));
      }
      write(declaration, file);
    }
  }

  private SourceWriter includePart(Dialect dialect) {
    String ending = dialect.name().toLowerCase(Locale.ROOT);
    String name = stem + ".part" + (parts.size() + 1) + "." + ending;
    main.moveTo(top);
    main.line("include \"" + name.replace("\\", "\\\\").replace("\"", "\\\"") + "\";");
    SourceWriter part = new SourceWriter(dialect);
    parts.put(name, part);
    return part;
  }

  private void write(Declaration declaration, SourceWriter file) {
    if (written.add(declaration)) {
      file.moveTo(declaration.scope());
      file.write(
          DeclarationText.of(declaration, placedLater.getOrDefault(declaration, Set.of())),
          declaration.syntax().span());
    }
  }

  private static Dialect dialectOf(Declaration declaration) {
    return declaration.syntax().header().dialect();
  }
}
