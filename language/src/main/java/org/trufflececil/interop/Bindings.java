package org.trufflececil.interop;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.program.Batch;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.Entity;
import org.trufflececil.program.GenericFunction;
import org.trufflececil.program.GlobalVariable;
import org.trufflececil.program.Import;
import org.trufflececil.program.Key;
import org.trufflececil.program.Member;
import org.trufflececil.program.Names;
import org.trufflececil.program.Program;
import org.trufflececil.program.Scope;
import org.trufflececil.runtime.LibraryFiles;
import org.trufflececil.runtime.Storage;
import org.trufflececil.syntax.Parser;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.Name;
import org.trufflececil.syntax.tree.SourceFile;

/** What names mean at the top level, or in a module as the top level sees it. */
final class Bindings {
  private static final Pattern IDENTIFIER = Pattern.compile("\\p{L}[\\p{L}\\p{N}_]*");

  /** The most type parameters that a class is looked for with. */
  private static final int TYPE_PARAMETERS = 8;

  private final Border border;
  private final Scope scope;
  private final Program program;
  private final Map<String, FunctionValue> functions = new HashMap<>();

  private final Map<String, Meaning> meanings = new HashMap<>();

  private record Meaning(@Nullable Member member, Assumption isCurrent) {}

  Bindings(Border border, Scope scope) {
    this.border = border;
    this.scope = scope;
    this.program = scope.program();
  }

  /** How the top level spells a name of a module, or one of its own. */
  static Name nameIn(Scope scope, String text) {
    List<String> modules = new ArrayList<>();
    for (Scope outer = scope;
        outer != null && outer.kind() == Scope.Kind.MODULE;
        outer = outer.parent()) {
      modules.addFirst(outer.name());
    }
    return new Name(false, modules, text, scope.program().any().declaration().heading());
  }

  /** The names that the program has declared. The library's can be used, but would drown them. */
  List<String> names() {
    Set<String> names = new LinkedHashSet<>();
    collectNames(scope, names, new HashSet<>());
    return names.stream().filter(name -> find(name) != null).toList();
  }

  private static void collectNames(Scope from, Set<String> names, Set<Scope> visited) {
    if (!visited.add(from)) {
      return;
    }
    for (Key key : from.keys()) {
      Member member = from.member(key);
      if (member != null && !isAccessor(member)) {
        names.add(key.text());
      }
    }
    for (Import imported : from.imports()) {
      if (imported.choices() != null) {
        imported.choices().forEach(choice -> names.add(choice.alias()));
      } else if (!imported.module().isLibrary()) {
        collectNames(imported.module(), names, visited);
      }
    }
  }

  private static boolean isAccessor(Member member) {
    return member.declaration().syntax() instanceof Decl.Field;
  }

  /**
   * What a name stands for, or null. The program's meanings come before the library's; then a
   * variable or an object comes before a function, a class and a module.
   */
  @Nullable Member find(String text) {
    Meaning known = meanings.get(text);
    if (known == null || !known.isCurrent().isValid()) {
      known = new Meaning(search(text), functionNamed(text).overloads().isCurrent());
      meanings.put(text, known);
    }
    return known.member();
  }

  private @Nullable Member search(String text) {
    Name name = parse(text);
    List<Member> found = new ArrayList<>();
    for (int count = 0; count <= TYPE_PARAMETERS; count++) {
      addNearest(name, new Key(Key.Namespace.VALUE, name.text(), count, 0), found);
    }
    Member function = functionNamed(text).overloads().member();
    if (function != null) {
      found.add(function);
    }
    addNearest(name, Key.module(name.text()), found);
    return found.stream().min(Comparator.comparingInt(Bindings::rank)).orElse(null);
  }

  private void addNearest(Name name, Key key, List<Member> found) {
    List<Names.Sighting> nearest = Names.nearest(program.global(), name, key, Entity.class);
    if (nearest.size() == 1) {
      found.add(nearest.get(0).member());
    }
  }

  private static int rank(Member member) {
    int kind =
        switch (member.entity()) {
          case GlobalVariable variable -> 0;
          case ClassDef declared -> declared.isValue() ? 0 : 2;
          case GenericFunction function -> 1;
          default -> 3;
        };
    return member.declaration().isLibrary() ? kind + 4 : kind;
  }

  private Name parse(String text) {
    Name own = nameIn(scope, text);
    List<String> parts = new ArrayList<>(own.modules());
    parts.addAll(List.of(text.split("\\$", -1)));
    String last = parts.removeLast();
    return last.isEmpty() ? own : new Name(false, parts, last, own.span());
  }

  FunctionValue functionNamed(String text) {
    return functions.computeIfAbsent(text, unused -> new FunctionValue(border, parse(text)));
  }

  /** The value of a name; null if it has no meaning, or is a variable that has no value yet. */
  @Nullable Object valueOf(String text) {
    Member member = find(text);
    if (member == null) {
      return null;
    }
    Storage storage = border.context().storage();
    return switch (member.entity()) {
      case GlobalVariable variable -> storage.of(variable).cell().get();
      case ClassDef declared ->
          declared.isValue() ? storage.objectOf(declared) : border.metaObjectOf(declared);
      case Scope module -> border.namespaceOf(module);
      default -> functionNamed(text);
    };
  }

  /** The variable that a name stands for, if it may be assigned. */
  @Nullable GlobalVariable variableNamed(String text) {
    Member member = find(text);
    return member != null
            && member.entity() instanceof GlobalVariable variable
            && variable.syntax().isMutable()
        ? variable
        : null;
  }

  /** Whether a new variable could take this name, which may shadow one of the library's. */
  boolean canDeclare(String text) {
    Member member = find(text);
    if (scope != program.global()
        || !IDENTIFIER.matcher(text).matches()
        || (member != null && !member.declaration().isLibrary())) {
      return false;
    }
    try {
      return !declarationOf(text).items().isEmpty();
    } catch (CompileError isKeyword) {
      return false;
    }
  }

  void declare(String text, Object value) {
    border
        .context()
        .evaluate(new Batch(declarationOf(text), scope, List.of(), List.of("given")), value);
  }

  private static SourceFile declarationOf(String variable) {
    return parsed("let var " + variable + ":dynamic := given;");
  }

  /** The declaration that removing a name would withdraw: that of a variable of this very scope. */
  @Nullable Declaration removable(String text) {
    GlobalVariable variable = variableNamed(text);
    return variable != null && variable.declaration().scope() == program.global()
        ? variable.declaration()
        : null;
  }

  void withdraw(Declaration declaration) {
    border.context().evaluate(new Batch(parsed(""), scope, List.of(declaration), List.of()));
  }

  private static SourceFile parsed(String text) {
    Source source =
        Source.newBuilder(LibraryFiles.LANGUAGE_ID, text, "bindings").internal(true).build();
    return Parser.parse(source, Dialect.DIESEL);
  }
}
