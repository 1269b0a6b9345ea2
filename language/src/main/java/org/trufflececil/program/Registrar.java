package org.trufflececil.program;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.ErrorCollector;
import org.trufflececil.diagnostics.LinkErrors;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.syntax.Parser;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.Item;
import org.trufflececil.syntax.tree.Name;
import org.trufflececil.syntax.tree.Privacy;
import org.trufflececil.syntax.tree.SourceFile;

/** The first step of linking: puts declarations and their names into scopes, and takes them out. */
final class Registrar {
  private record Place(Scope scope, Key key) {}

  /** The declarations that this batch adds, in textual order. */
  final List<Declaration> added = new ArrayList<>();

  final IdentityHashMap<Decl, Declaration> bySyntax = new IdentityHashMap<>();
  final IdentityHashMap<Decl.Include, SourceFile> included = new IdentityHashMap<>();

  /** Whether a scope of an earlier batch gained or lost an import, a friend or a synonym. */
  boolean hasChangedVisibility;

  /** Whether the name of a module or a type has a new meaning. */
  boolean hasChangedQualifiers;

  boolean hasChangedPrecedence;

  private final Program program;
  private final Transaction transaction;
  private final int batch;
  private final Includes includes;
  private final Set<String> rebound = new HashSet<>();
  private final List<Declaration> moduleExtensions = new ArrayList<>();

  /** Names that this batch took away. Declaring one again gives its entity back. */
  private final Map<Place, Member> retired = new HashMap<>();

  Registrar(Program program, Transaction transaction, int batch, Includes includes) {
    this.program = program;
    this.transaction = transaction;
    this.batch = batch;
    this.includes = includes;
  }

  void declareFile(SourceFile file, Scope scope) {
    markIncluded(file.source());
    declareItems(file.items(), scope, null);
    declareModuleExtensions();
  }

  /** The names that stand for something else, or for nothing, since this was last asked. */
  Set<String> drainReboundNames() {
    retired.keySet().forEach(place -> rebind(place.key()));
    retired.clear();
    Set<String> names = new HashSet<>(rebound);
    rebound.clear();
    return names;
  }

  private void rebind(Key key) {
    rebound.add(key.text());
    // Sends and signatures that mention a module or a type are known by their own names alone.
    if (key.namespace() == Key.Namespace.MODULE || key.namespace() == Key.Namespace.TYPE) {
      hasChangedQualifiers = true;
    }
  }

  boolean isNew(Declaration declaration) {
    return declaration.batch == batch;
  }

  boolean wasLiveAtStart(Declaration declaration) {
    return declaration.isLive || declaration.withdrawnBy == batch;
  }

  void withdraw(Declaration declaration) {
    if (!declaration.isLive) {
      return;
    }
    if (declaration.syntax() instanceof Decl.Module module && !module.isExtension()) {
      for (Declaration inside :
          List.copyOf(((Scope) requireNonNull(declaration.entity)).declarations)) {
        Declaration owner = inside.owner();
        if (owner == null || owner == declaration) {
          withdraw(inside);
        }
      }
    }
    List.copyOf(declaration.children).forEach(this::withdraw);
    noteKindOf(declaration);
    for (Key key : DeclaredNames.keysOf(declaration.syntax())) {
      retired.put(
          new Place(declaration.scope(), key),
          requireNonNull(declaration.scope().members.get(key)));
    }
    List<Key> joined =
        FunctionLinker.declaresImplicitly(declaration)
            ? DeclaredNames.functionKeysOf(declaration.syntax())
            : List.of();
    Map<Key, @Nullable Privacy> offered = new HashMap<>();
    joined.forEach(key -> offered.put(key, declaration.scope().privacyOf(key)));
    declaration.withdrawnBy = batch;
    transaction.retract(declaration.linking);
    transaction.retract(declaration.naming);
    joined.stream()
        .filter(key -> offered.get(key) != declaration.scope().privacyOf(key))
        .forEach(this::rebind);
  }

  Declaration declare(Decl syntax, Scope scope, @Nullable Declaration owner) {
    Declaration declaration =
        new Declaration(syntax, scope, owner, batch, program.declarationCount++);
    transaction.perform(declaration.naming, () -> enter(declaration), () -> leave(declaration));
    added.add(declaration);
    bySyntax.put(syntax, declaration);
    noteKindOf(declaration);
    replaceUnnamed(declaration);
    for (Key key : DeclaredNames.keysOf(syntax)) {
      bind(declaration, key);
    }
    if (syntax instanceof Decl.Module module) {
      if (module.isExtension()) {
        moduleExtensions.add(declaration);
      } else {
        declareItems(module.items(), (Scope) requireNonNull(declaration.entity), declaration);
      }
    } else if (syntax instanceof Decl.Precedence precedence) {
      declarePrecedence(declaration, precedence);
    }
    return declaration;
  }

  private static void enter(Declaration declaration) {
    declaration.isLive = true;
    declaration.scope().declarations.add(declaration);
    if (declaration.owner() instanceof Declaration owner) {
      owner.children.add(declaration);
    }
  }

  private static void leave(Declaration declaration) {
    declaration.isLive = false;
    declaration.scope().declarations.remove(declaration);
    if (declaration.owner() instanceof Declaration owner) {
      owner.children.remove(declaration);
    }
  }

  private void declareItems(List<Item> items, Scope scope, @Nullable Declaration owner) {
    ErrorCollector errors = new ErrorCollector();
    for (Item item : items) {
      try {
        if (item instanceof Decl.Include include) {
          include(include, scope);
        } else if (item instanceof Decl.Import imports) {
          // Each module of a list can be replaced or deleted without the others.
          for (Decl.Import.Imported one : imports.modules()) {
            declare(new Decl.Import(imports.header(), imports.kind(), List.of(one)), scope, owner);
          }
        } else if (item instanceof Decl syntax && !(syntax instanceof Decl.Directive)) {
          declare(syntax, scope, owner);
        }
      } catch (CompileError error) {
        errors.add(error);
      }
    }
    errors.throwIfAny();
  }

  private void include(Decl.Include include, Scope scope) {
    Source source = includes.find(include);
    if (source != null && markIncluded(source)) {
      SourceFile file =
          Parser.parse(source, Dialect.of(source.getName(), include.header().dialect()));
      included.put(include, file);
      declareItems(file.items(), scope.isLibrary() ? scope : program.global(), null);
    }
  }

  /** Whether the file is new to the program. */
  private boolean markIncluded(Source source) {
    String identity = includes.identityOf(source);
    if (identity == null || program.includedFiles.contains(identity)) {
      return false;
    }
    transaction.perform(
        () -> program.includedFiles.add(identity), () -> program.includedFiles.remove(identity));
    return true;
  }

  /** An extension may come before its module, which may itself stand in another extension. */
  private void declareModuleExtensions() {
    while (!moduleExtensions.isEmpty()) {
      Declaration extension =
          moduleExtensions.stream()
              .filter(waiting -> ModuleLinker.find(waiting.scope(), nameOf(waiting)) != null)
              .findFirst()
              .orElse(moduleExtensions.get(0));
      moduleExtensions.remove(extension);
      Scope module = ModuleLinker.require(extension.scope(), nameOf(extension));
      if (module.isLibrary()) {
        throw new CompileError(LinkErrors.libraryExtended(nameOf(extension).span()));
      }
      extension.entity = module;
      declareItems(((Decl.Module) extension.syntax()).items(), module, extension);
    }
  }

  private static Name nameOf(Declaration moduleExtension) {
    return ((Decl.Module) moduleExtension.syntax()).name();
  }

  private void declarePrecedence(Declaration declaration, Decl.Precedence syntax) {
    Set<String> placedLater = new HashSet<>();
    syntax.operators().forEach(name -> placedLater.add(name.text()));
    for (Declaration earlier : Precedences.latestFirst(program.precedenceDeclarations)) {
      List<String> placed =
          Precedences.syntaxOf(earlier).operators().stream().map(Name::text).toList();
      if (!placedLater.addAll(placed) && earlier.batch < batch && !earlier.isLibrary()) {
        withdraw(earlier);
      }
    }
    transaction.add(declaration.naming, program.precedenceDeclarations, declaration);
  }

  private void noteKindOf(Declaration declaration) {
    Decl syntax = declaration.syntax();
    hasChangedPrecedence |= syntax instanceof Decl.Precedence;
    hasChangedVisibility |=
        (syntax instanceof Decl.Import
                || syntax instanceof Decl.Friend
                || syntax instanceof Decl.Synonym)
            && declaration.scope().batch < batch;
  }

  private void replaceUnnamed(Declaration declaration) {
    String identity = batch == 0 ? null : DeclaredNames.identityOf(declaration.syntax());
    if (identity == null) {
      return;
    }
    Declaration earlier = declaration.scope().unnamed.get(identity);
    if (earlier != null && earlier.batch == batch) {
      return;
    }
    if (earlier != null) {
      declaration.ordinal = earlier.ordinal;
      withdraw(earlier);
    }
    transaction.put(declaration.naming, declaration.scope().unnamed, identity, declaration);
  }

  private void bind(Declaration declaration, Key key) {
    Scope scope = declaration.scope();
    Member holder = scope.members.get(key);
    if (holder != null && holder.declaration().batch == batch) {
      Span name = DeclaredNames.nameOf(declaration.syntax()).span();
      throw new CompileError(
          key.namespace() == Key.Namespace.FUNCTION
              ? LinkErrors.functionAlreadyDeclared(
                  name, key.text(), key.arity(), holder.declaration().heading())
              : LinkErrors.alreadyDeclared(name, key.text(), holder.declaration().heading()));
    }
    if (holder != null) {
      withdraw(holder.declaration());
    }
    Member earlier = retired.isEmpty() ? null : retired.remove(new Place(scope, key));
    Entity entity = entityFor(declaration, key, earlier == null ? null : earlier.entity());
    Member member =
        new Member(entity, DeclaredNames.privacyOf(declaration.syntax(), key), declaration);
    if (earlier != null) {
      declaration.ordinal = earlier.declaration().ordinal;
    }
    if (earlier == null || !meansTheSame(earlier, member)) {
      rebind(key);
    }
    if (declaration.entity == null) {
      declaration.entity = entity;
    }
    transaction.perform(
        declaration.naming, () -> bind(scope, key, member), () -> unbind(scope, key));
  }

  /** Whether all that was checked against a name when it was linked still holds. */
  private static boolean meansTheSame(Member earlier, Member later) {
    Decl before = earlier.declaration().syntax();
    Decl after = later.declaration().syntax();
    if (earlier.entity() != later.entity() || earlier.privacy() != later.privacy()) {
      return false;
    } else if (before instanceof Decl.Let old && after instanceof Decl.Let let) {
      return old.isMutable() == let.isMutable();
    } else if (before instanceof Decl.ClassLike old && after instanceof Decl.ClassLike named) {
      return old.form() == named.form();
    }
    return true;
  }

  private void bind(Scope scope, Key key, Member member) {
    scope.members.put(key, member);
    if (member.entity() instanceof ClassDef classDef) {
      classDef.setDeclaration(member.declaration());
    } else if (member.entity() instanceof GlobalVariable variable) {
      variable.declaration = member.declaration();
    } else if (member.entity() instanceof GenericFunction function) {
      function.declaration = member.declaration();
    }
    program.changes.touch(key.text());
  }

  private void unbind(Scope scope, Key key) {
    if (requireNonNull(scope.members.remove(key)).entity() instanceof GenericFunction function) {
      function.declaration = null;
    }
    program.changes.touch(key.text());
  }

  private Entity entityFor(Declaration declaration, Key key, @Nullable Entity earlier) {
    Decl syntax = declaration.syntax();
    Scope scope = declaration.scope();
    if (syntax instanceof Decl.ClassLike) {
      if (declaration.entity != null) {
        return declaration.entity;
      }
      return earlier instanceof ClassDef ? earlier : new ClassDef(key.text(), declaration, null);
    } else if (syntax instanceof Decl.Let) {
      return earlier instanceof GlobalVariable ? earlier : new GlobalVariable(declaration);
    } else if (syntax instanceof Decl.Module) {
      return earlier != null
          ? earlier
          : new Scope(program, Scope.Kind.MODULE, key.text(), scope, batch);
    } else if (syntax instanceof Decl.Synonym) {
      return new Synonym(declaration);
    }
    return earlier != null ? earlier : new GenericFunction(key, scope);
  }
}
