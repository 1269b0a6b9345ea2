package org.trufflececil.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.trufflececil.program.code.Routine;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Privacy;
import org.trufflececil.syntax.tree.SourceFile;

/** All that has been declared in one context, the library included. */
public final class Program {
  static final String LIBRARY_NAME = "Stdlib";
  private static final String EVAL = "eval";

  final Changes changes = new Changes();
  final Set<String> includedFiles = new HashSet<>();
  final List<Declaration> precedenceDeclarations = new ArrayList<>();

  /** The program's declarations, by the names that linking them looked up. */
  final Map<String, Set<Declaration>> dependents = new HashMap<>();

  Precedences libraryPrecedences = Precedences.NONE;
  Precedences programPrecedences = Precedences.NONE;
  int declarationCount;

  private final Scope outermost = new Scope(this, Scope.Kind.OUTERMOST, "", null, 0);
  private final Scope library = new Scope(this, Scope.Kind.MODULE, LIBRARY_NAME, outermost, 0);
  private final Scope global = new Scope(this, Scope.Kind.GLOBAL, "", outermost, 0);
  private final Map<List<ClassDef>, ClassDef> anonymousClasses = new HashMap<>();
  private @Nullable ClassDef any;
  private int batchCount;

  /** Declares the library, which must come first, and gives the code that initializes it. */
  public Routine loadLibrary(SourceFile prelude, Includes includes) {
    outermost.imports.add(new Import(library, Decl.Import.Kind.IMPORT, Privacy.PUBLIC, null));
    Routine initializer = apply(Batch.of(prelude, library), includes);
    outermost.members.put(
        Key.module(LIBRARY_NAME), new Member(library, Privacy.PUBLIC, any().declaration()));
    return initializer;
  }

  /**
   * Adds a batch of declarations, all or nothing, and gives the code of its statements.
   *
   * @throws org.trufflececil.diagnostics.CompileError if the batch is rejected
   */
  public Routine apply(Batch batch, Includes includes) {
    return revise(batch, includes, Set.of()).statements();
  }

  /**
   * Like {@link #apply}, with a way back.
   *
   * @param forgotten the identities of files that are to be read again if included
   */
  public Revision revise(Batch batch, Includes includes, Set<String> forgotten) {
    Transaction transaction = new Transaction();
    int number = batchCount++;
    Linker linker = new Linker(this, transaction, number, includes);
    Routine statements =
        transaction.attempt(
            () -> {
              for (String file : forgotten) {
                if (includedFiles.contains(file)) {
                  transaction.perform(
                      () -> includedFiles.remove(file), () -> includedFiles.add(file));
                }
              }
              return linker.link(batch);
            });
    return new Revision(
        statements,
        linker.added(),
        () -> {
          if (batchCount == number + 1) {
            transaction.rollBack();
          }
        });
  }

  /** The code that runs the initializers of a variable, an object or an extension once more. */
  public Routine initializerOf(Declaration declaration, Includes includes) {
    Transaction transaction = new Transaction();
    Linker linker = new Linker(this, transaction, batchCount++, includes);
    return transaction.attempt(() -> linker.linkInitializer(declaration));
  }

  /** What has changed since this was last asked. */
  public Changes.Summary drainChanges() {
    return changes.drain();
  }

  /** A number that changes whenever the inheritance graph or the imports do. */
  public int structureVersion() {
    return changes.structureVersion();
  }

  public Scope library() {
    return library;
  }

  public Scope global() {
    return global;
  }

  /** The precedence that code in a scope follows. */
  public Precedences precedences(Scope scope) {
    return scope.isLibrary() ? libraryPrecedences : programPrecedences;
  }

  public ClassDef any() {
    if (any == null) {
      any = libraryClass("any", 0);
    }
    return any;
  }

  /** A class that the interpreter relies on the library to declare. */
  public ClassDef libraryClass(String name, int typeParameters) {
    Member member = library.member(new Key(Key.Namespace.VALUE, name, typeParameters, 0));
    if (member != null && member.entity() instanceof ClassDef found) {
      return found;
    }
    throw new IllegalStateException("the library does not declare " + name);
  }

  /** The class of an object that has exactly these parents. */
  public ClassDef classWithParents(List<ClassDef> parents) {
    if (parents.size() == 1) {
      return parents.get(0);
    }
    StringJoiner name = new StringJoiner(" & ").setEmptyValue("object");
    parents.forEach(parent -> name.add(parent.name()));
    return anonymousClasses.computeIfAbsent(
        List.copyOf(parents), key -> new ClassDef(name.toString(), any().declaration(), key));
  }

  /** Every module, the library first. */
  public List<Scope> modules() {
    List<Scope> modules = new ArrayList<>(List.of(library));
    addModulesOf(global, modules);
    return modules;
  }

  /** The declarations of a scope and of all that is nested in it, in load order. */
  public List<Declaration> declarationsWithin(Scope scope) {
    List<Scope> scopes = new ArrayList<>(List.of(scope));
    addModulesOf(scope, scopes);
    List<Declaration> all = new ArrayList<>();
    for (Scope each : scopes) {
      all.addAll(each.declarations);
    }
    all.sort(Comparator.comparingInt(Declaration::ordinal));
    return all;
  }

  private static void addModulesOf(Scope scope, List<Scope> modules) {
    List<Member> inner = new ArrayList<>();
    for (Member member : scope.members.values()) {
      if (member.entity() instanceof Scope) {
        inner.add(member);
      }
    }
    inner.sort(Comparator.comparingInt(member -> member.declaration().ordinal()));
    for (Member member : inner) {
      modules.add((Scope) member.entity());
      addModulesOf((Scope) member.entity(), modules);
    }
  }

  /** A closure may take any number of arguments, so each {@code eval} is declared on first use. */
  void declareIfEval(Key key) {
    boolean isEval = key.arity() > 0 && key.typeParameters() == 0 && key.text().equals(EVAL);
    if (!isEval || library.members.containsKey(key)) {
      return;
    }
    ClassDef closure = libraryClass("closure", 0);
    List<ClassDef> specializers = new ArrayList<>(Collections.nCopies(key.arity(), any()));
    specializers.set(0, closure);
    GenericFunction eval = new GenericFunction(key, library);
    Method method =
        new Method(eval, specializers, new Implementation.Eval(), closure.declaration());
    changes.unrecorded(() -> eval.add(method));
    library.members.put(key, new Member(eval, Privacy.PUBLIC, closure.declaration()));
  }
}
