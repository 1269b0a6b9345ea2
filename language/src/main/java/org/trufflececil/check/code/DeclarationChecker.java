package org.trufflececil.check.code;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.trufflececil.check.types.Message;
import org.trufflececil.check.types.Schemes;
import org.trufflececil.check.types.Type;
import org.trufflececil.check.types.Types;
import org.trufflececil.check.types.WrittenTypes;
import org.trufflececil.diagnostics.DeclarationWarnings;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.GenericFunction;
import org.trufflececil.program.NameAdvice;
import org.trufflececil.program.Synonym;
import org.trufflececil.program.code.Code;
import org.trufflececil.program.code.Contract;
import org.trufflececil.program.code.Routine;
import org.trufflececil.syntax.tree.Constraint;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.Formal;
import org.trufflececil.syntax.tree.Generics;
import org.trufflececil.syntax.tree.Header;
import org.trufflececil.syntax.tree.Name;
import org.trufflececil.syntax.tree.Reference;
import org.trufflececil.syntax.tree.Relation;
import org.trufflececil.syntax.tree.TypeVariable;

/** Checks one declaration: its header, and then the code that belongs to it. */
final class DeclarationChecker {
  private final Declaration declaration;
  private final Site site;
  private final TypeValidator types;

  DeclarationChecker(Declaration declaration, Survey survey) {
    Schemes schemes = survey.system.schemes();
    this.declaration = declaration;
    this.site =
        survey
            .siteIn(declaration.scope())
            .inside(schemes.of(declaration), schemes.assumedIn(declaration));
    this.types = new TypeValidator(site);
  }

  void check() {
    checkGenerics(declaration.syntax().header());
    switch (declaration.syntax()) {
      case Decl.Callable callable -> checkCallable(callable);
      case Decl.Field field -> checkField(field);
      case Decl.Let let -> checkGlobal(let);
      case Decl.Synonym synonym -> checkSynonym(synonym);
      case Decl.ClassLike classLike -> checkClass(classLike);
      case Decl.Extension extension -> checkExtension(extension);
      case Decl.Partition partition -> checkPartition(partition);
      default -> {}
    }
  }

  private void checkGenerics(Header header) {
    Generics generics = header.generics();
    Set<String> names = new HashSet<>();
    for (TypeVariable variable : generics.explicit()) {
      if (!names.add(variable.name())) {
        site.warn(DeclarationWarnings.repeatedVariable(variable.span(), variable.name()));
      }
    }
    WrittenTypes.ofGenerics(generics).forEach(types::check);
    for (Constraint constraint : generics.constraints()) {
      // Cecil declares no functions, so there the name may well be one that nothing has yet.
      if (constraint instanceof Constraint.Signature signature
          && header.dialect() == Dialect.DIESEL) {
        Message.Callee callee = site.reader().readSignature(signature).message().callee();
        if (site.survey().system.offers().of(callee).isEmpty()) {
          Name name = signature.function().name();
          site.warn(
              new NameAdvice(site.scope(), name, callee.key(), GenericFunction.class)
                  .explain("function", List.of()));
        }
      }
    }
  }

  private void checkCallable(Decl.Callable callable) {
    new MethodPrivacy(site, declaration).check(callable.contribution(), callable.name());
    List<Type> formals = callable.formals().stream().map(types::formal).toList();
    if (callable.result() == null) {
      types.omittedResult(callable.name().span(), callable.name().text());
    }
    Type result = types.result(callable.result());
    Code code = declaration.code();
    Routine body = code.body();
    if (body != null) {
      new TermChecker(site).checkRoutine(body, formals, Expectation.of(result, callable.result()));
    }
    Contract contract = code.contract();
    if (contract != null) {
      checkContract(contract, formals, result);
    }
  }

  private void checkContract(Contract contract, List<Type> formals, Type result) {
    TermChecker terms = new TermChecker(site);
    List<Type> onExit = Types.concat(formals, List.of(result));
    contract.preconditions().forEach(clause -> terms.checkRoutine(clause, formals, truthValue()));
    contract.olds().forEach(old -> onExit.add(terms.inferRoutine(old, formals)));
    contract.postconditions().forEach(clause -> terms.checkRoutine(clause, onExit, truthValue()));
  }

  private void checkField(Decl.Field field) {
    new MethodPrivacy(site, declaration).check(field.contribution(), field.name());
    Formal formal = field.formal();
    Type owner = site.reader().readOwner(formal);
    if (!(owner instanceof Type.Named named && named.definition().isPredicate())) {
      owner = types.formal(formal);
    }
    if (field.type() == null) {
      types.omitted(field.name().span(), field.name().text());
    }
    Type contents = types.value(field.type());
    if (field.contribution() != Decl.Contribution.SIGNATURE) {
      new FieldRules(site, field).check(contents);
    }
    Routine body = declaration.code().body();
    if (body != null) {
      new TermChecker(site)
          .checkRoutine(body, List.of(owner), Expectation.of(contents, field.type()));
    }
  }

  private void checkGlobal(Decl.Let let) {
    if (let.type() == null) {
      types.omitted(let.name().span(), let.name().text());
    }
    types.value(let.type());
  }

  private void checkSynonym(Decl.Synonym synonym) {
    types.check(synonym.type());
    if (declaration.entity() instanceof Synonym entity && site.schemes().isEndless(entity)) {
      site.warn(DeclarationWarnings.endlessSynonym(synonym.name().span(), entity.name()));
    }
  }

  private void checkClass(Decl.ClassLike classLike) {
    List<Type> parents = checkRelations(classLike.relations());
    Routine condition = declaration.code().body();
    if (condition != null) {
      new TermChecker(site)
          .checkRoutine(condition, List.of(Types.intersection(parents)), truthValue());
    }
  }

  private List<Type> checkRelations(List<Relation> relations) {
    List<Type> parents = new ArrayList<>();
    for (Relation relation : relations) {
      types.relation(relation);
      Type parent = site.reader().readTarget(relation);
      parents.add(
          parent == Type.Special.VOID
              ? site.warn(DeclarationWarnings.voidAsClass(relation.target().span()))
              : parent);
    }
    return parents;
  }

  private void checkExtension(Decl.Extension extension) {
    Reference target = extension.target();
    types.classReference(target);
    checkRelations(extension.relations());
    ClassDef extended = (ClassDef) requireNonNull(declaration.entity());
    Decl.ClassLike syntax = extended.syntax();
    if (site.schemes().typeOf(extended) == Type.Special.VOID) {
      site.warn(DeclarationWarnings.voidAsClass(target.span()));
    } else if (extension.header().dialect() == Dialect.DIESEL
        && syntax.header().dialect() == Dialect.DIESEL
        && extension.form() != syntax.form()) {
      site.warn(
          DeclarationWarnings.wrongExtension(
              target.span(),
              keyword(extension.form()),
              extended.name(),
              keyword(syntax.form()),
              extended.declaration().heading()));
    }
  }

  private void checkPartition(Decl.Partition partition) {
    Reference written = partition.whole();
    ClassDef whole = written == null ? null : site.reader().classOf(written);
    List<ClassDef> earlier = new ArrayList<>();
    for (Reference reference : partition.parts()) {
      ClassDef part = requireNonNull(site.reader().classOf(reference));
      if (whole != null && !part.descendsFrom(whole) && !whole.mayBelongTo(part)) {
        site.warn(
            DeclarationWarnings.partOutsideWhole(reference.span(), part.name(), whole.name()));
      }
      for (ClassDef other : partition.isDisjoint() ? earlier : List.<ClassDef>of()) {
        if (part.descendsFrom(other)) {
          site.warn(DeclarationWarnings.neverDisjoint(reference.span(), part.name(), other.name()));
        } else if (other.descendsFrom(part)) {
          site.warn(DeclarationWarnings.neverDisjoint(reference.span(), other.name(), part.name()));
        }
      }
      earlier.add(part);
    }
  }

  private Expectation truthValue() {
    return new Expectation(site.schemes().libraryType("bool"), null);
  }

  private static String keyword(Decl.Form form) {
    return form.name().toLowerCase(Locale.ROOT);
  }
}
