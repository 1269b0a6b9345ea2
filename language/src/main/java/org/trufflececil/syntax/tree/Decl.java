package org.trufflececil.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Span;

/** A declaration. The two dialects' spellings of one thing give the same record. */
public sealed interface Decl extends Item {
  Header header();

  @Override
  default Span span() {
    return header().span();
  }

  /** {@code include "path";}. */
  record Include(Header header, String path) implements Decl {}

  /** A module or {@code extend module}. Cecil's {@code extends} clause is its first item. */
  record Module(Header header, Name name, boolean isExtension, List<Item> items) implements Decl {}

  /** {@code import}, {@code extends}, or Cecil's {@code import friend}. */
  record Import(Header header, Kind kind, List<Imported> modules) implements Decl {
    /** Which of a module's members the declaration asks for. */
    public enum Kind {
      IMPORT,
      EXTENDS,
      IMPORT_FRIEND
    }

    /** One module, and the members chosen in braces if it has such a list. */
    public record Imported(Name module, @Nullable List<Choice> choices) {}

    /** {@code name as alias}; without {@code as}, the alias is the name. */
    public record Choice(String name, String alias, Span span) {}
  }

  /** {@code friend A, B;}. */
  record Friend(Header header, List<Name> modules) implements Decl {}

  /** {@code let [var] name:type := value;}. */
  record Let(Header header, Name name, boolean isMutable, @Nullable TypeExpr type, Expr value)
      implements Decl {}

  /** What a {@link ClassLike} declares, or an {@link Extension} extends. */
  enum Form {
    /** Diesel's {@code class}: a parent and a type, but no value. */
    CLASS,
    /** {@code object}, and Cecil's bare {@code extend}: a parent, a type and a value. */
    OBJECT,
    /** Cecil's {@code representation}: an object whose type has no name. */
    REPRESENTATION,
    /** Cecil's {@code type}: a type alone. */
    TYPE,
    /** {@code predicate}. */
    PREDICATE
  }

  /** A class, object, representation, type or predicate; only the last has a condition. */
  record ClassLike(
      Header header,
      Form form,
      Role role,
      Name name,
      List<Relation> relations,
      @Nullable Expr condition,
      List<FieldInitializer> initializers)
      implements Decl {}

  /** {@code extend class C isa P;} and its kin. */
  record Extension(
      Header header,
      Form form,
      Reference target,
      List<Relation> relations,
      List<FieldInitializer> initializers)
      implements Decl {}

  /** {@code disjoint} (no whole), {@code cover} (not disjoint) or {@code divide} (both). */
  record Partition(
      Header header, @Nullable Reference whole, List<Reference> parts, boolean isDisjoint)
      implements Decl {}

  /** {@code synonym name = type;}. */
  record Synonym(Header header, Name name, TypeExpr type) implements Decl {}

  /** What a {@link Callable} or a {@link Field} adds to the program. */
  enum Contribution {
    /** Diesel's {@code fun} and {@code field}: a new function, its signature, perhaps a method. */
    FUNCTION,
    /** Diesel's {@code method} and {@code field method}; Cecil's {@code implementation}. */
    METHOD,
    /** Diesel's {@code method signature}; Cecil's {@code method} and {@code field}. */
    METHOD_AND_SIGNATURE,
    /** {@code signature}, and Cecil's {@code field signature}. */
    SIGNATURE
  }

  /**
   * A function, method or signature.
   *
   * @param heading the declaration up to the end of its last token before the body or semicolon
   */
  record Callable(
      Header header,
      Contribution contribution,
      Name name,
      List<Formal> formals,
      @Nullable TypeExpr result,
      Span heading,
      @Nullable Body body)
      implements Decl {}

  /** A field. Cecil's {@code := value} is a default of one item. */
  record Field(
      Header header,
      Contribution contribution,
      Privacy setterPrivacy,
      boolean isShared,
      boolean isMutable,
      Name name,
      Formal formal,
      @Nullable TypeExpr type,
      Expr.@Nullable Block defaultValue)
      implements Decl {}

  /** {@code precedence ops associativity below ops above ops with ops;}. */
  record Precedence(
      Header header,
      List<Name> operators,
      @Nullable Associativity associativity,
      List<Name> below,
      List<Name> above,
      List<Name> with)
      implements Decl {
    /** How a run of operators from one group is bracketed. */
    public enum Associativity {
      LEFT,
      RIGHT,
      NONE
    }
  }

  /** A pragma or a {@code prim} declaration that stands alone, and means nothing to us. */
  record Directive(Header header) implements Decl {}
}
