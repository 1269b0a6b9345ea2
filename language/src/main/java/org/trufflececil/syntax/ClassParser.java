package org.trufflececil.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.DialectMistake;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.diagnostics.SyntaxErrors;
import org.trufflececil.syntax.lexer.Token;
import org.trufflececil.syntax.lexer.TokenKind;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Decl.Form;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.Expr;
import org.trufflececil.syntax.tree.FieldInitializer;
import org.trufflececil.syntax.tree.Name;
import org.trufflececil.syntax.tree.Reference;
import org.trufflececil.syntax.tree.Relation;
import org.trufflececil.syntax.tree.Role;
import org.trufflececil.syntax.tree.TypeExpr;

/**
 * Classes, objects, types and predicates, their extensions, and the expressions that make objects.
 */
final class ClassParser {
  private final Parser parser;
  private final Tokens tokens;

  ClassParser(Parser parser) {
    this.parser = parser;
    this.tokens = parser.tokens;
  }

  Decl declaration(HeaderBuilder header) {
    Token first = tokens.peek();
    Role written = tokens.acceptWord("prim") ? Role.PRIMITIVE : acceptRole();
    Form form = form(written != null);
    checkDialect(form, written, tokens.from(first));
    Name name = parser.names.simple("a name");
    parser.generics.explicitParameters(header);
    List<Relation> relations = constrainedRelations(header, form);
    Expr condition =
        form == Form.PREDICATE && tokens.acceptWord("when")
            ? parser.expressions.expression()
            : null;
    boolean takesInitializers = form != Form.TYPE && (form != Form.PREDICATE || tokens.isCecil());
    List<FieldInitializer> initializers = takesInitializers ? initializers() : List.of();
    Role role = written == null ? defaultRole(form) : written;
    return new Decl.ClassLike(
        parser.declarations.finish(header), form, role, name, relations, condition, initializers);
  }

  private @Nullable Role acceptRole() {
    Role role = roleOf(tokens.peek());
    tokens.skipIf(role != null);
    return role;
  }

  private static @Nullable Role roleOf(Token token) {
    return switch (token.kind() == TokenKind.NAME ? token.text() : "") {
      case "abstract" -> Role.ABSTRACT;
      case "template" -> Role.TEMPLATE;
      case "concrete" -> Role.CONCRETE;
      case "dynamic" -> Role.DYNAMIC;
      default -> null;
    };
  }

  private Role defaultRole(Form form) {
    if (form == Form.TYPE || form == Form.PREDICATE) {
      return Role.ABSTRACT;
    }
    if (tokens.isCecil()) {
      return Role.DYNAMIC;
    }
    return form == Form.CLASS ? Role.TEMPLATE : Role.CONCRETE;
  }

  private Form form(boolean afterRole) {
    Form form = formOf(tokens.peek());
    if (form == null || (afterRole && (form == Form.TYPE || form == Form.PREDICATE))) {
      throw tokens.expected(tokens.isCecil() ? "`object` or `representation`" : "`class`");
    }
    tokens.next();
    return form;
  }

  private static @Nullable Form formOf(Token token) {
    return switch (token.kind() == TokenKind.NAME ? token.text() : "") {
      case "class" -> Form.CLASS;
      case "object" -> Form.OBJECT;
      case "representation" -> Form.REPRESENTATION;
      case "type" -> Form.TYPE;
      case "predicate" -> Form.PREDICATE;
      default -> null;
    };
  }

  private void checkDialect(Form form, @Nullable Role role, Span keywords) {
    DialectMistake mistake = null;
    if (tokens.isCecil()) {
      mistake = form == Form.CLASS ? DialectMistake.CLASS : null;
    } else if (form == Form.TYPE) {
      mistake = DialectMistake.TYPE;
    } else if (form == Form.REPRESENTATION) {
      mistake = DialectMistake.REPRESENTATION;
    } else if (role != null
        && (form == Form.OBJECT || (role != Role.ABSTRACT && role != Role.PRIMITIVE))) {
      mistake = DialectMistake.ROLE;
    }
    if (mistake != null) {
      throw tokens.fail(mistake.at(keywords));
    }
  }

  Decl extension(HeaderBuilder header) {
    Token keyword = tokens.next();
    Form written =
        parser.names.followsWord() && relationAt(1) == null ? formOf(tokens.peek()) : null;
    tokens.skipIf(written != null);
    if (tokens.isCecil() && written == Form.CLASS) {
      throw tokens.fail(DialectMistake.EXTEND_CLASS.at(tokens.from(keyword)));
    }
    if (!tokens.isCecil() && written != Form.CLASS && written != Form.OBJECT) {
      throw tokens.fail(DialectMistake.EXTEND.at(tokens.from(keyword)));
    }
    Form form = written == null || written == Form.PREDICATE ? Form.OBJECT : written;
    Reference target = parser.names.reference("the name of what is extended");
    List<Relation> relations = constrainedRelations(header, form);
    List<FieldInitializer> initializers = form == Form.TYPE ? List.of() : initializers();
    return new Decl.Extension(
        parser.declarations.finish(header), form, target, relations, initializers);
  }

  /** Diesel has its {@code where} before the parents and Cecil after them; both take either. */
  private List<Relation> constrainedRelations(HeaderBuilder header, Form form) {
    parser.generics.where(header);
    List<Relation> relations = new ArrayList<>();
    for (Relation.Kind kind = relationAt(0); kind != null; kind = relationAt(0)) {
      if (form == Form.TYPE && kind != Relation.Kind.SUBTYPES) {
        throw tokens.expected("`subtypes`, as a type has no parents");
      }
      if (kind != Relation.Kind.ISA && !tokens.isCecil()) {
        tokens.report(
            (kind == Relation.Kind.INHERITS ? DialectMistake.INHERITS : DialectMistake.SUBTYPES)
                .at(tokens.here()));
      }
      do {
        tokens.next();
        relations.add(relation(kind));
      } while (tokens.at(TokenKind.COMMA));
    }
    parser.generics.where(header);
    return List.copyOf(relations);
  }

  private Relation.@Nullable Kind relationAt(int ahead) {
    Token token = tokens.peek(ahead);
    return switch (token.kind() == TokenKind.NAME ? token.text() : "") {
      case "isa" -> Relation.Kind.ISA;
      case "inherits" -> Relation.Kind.INHERITS;
      case "subtypes" -> Relation.Kind.SUBTYPES;
      default -> null;
    };
  }

  private Relation relation(Relation.Kind kind) {
    return new Relation(
        kind,
        kind == Relation.Kind.SUBTYPES
            ? parser.types.type()
            : new TypeExpr.Named(parser.names.reference("a parent's name")));
  }

  /** {@code new C { ... }}. */
  Expr instantiation() {
    Token keyword = tokens.next();
    if (tokens.isCecil()) {
      tokens.report(DialectMistake.NEW.at(tokens.span(keyword)));
    }
    Relation parent = relation(Relation.Kind.ISA);
    if (tokens.at(TokenKind.LEFT_PAREN)) {
      throw tokens.fail(SyntaxErrors.argumentsAfterNew(tokens.here()));
    }
    return new Expr.New(
        Dialect.DIESEL, Role.CONCRETE, List.of(parent), initializers(), tokens.from(keyword));
  }

  /** Whether {@code object} is at a distance, perhaps after a role, with no name of its own. */
  boolean atObjectExpression(int ahead) {
    int at = roleOf(tokens.peek(ahead)) == null ? ahead : ahead + 1;
    if (!tokens.peek(at).isWord("object") && !tokens.peek(at).isWord("representation")) {
      return false;
    }
    TokenKind next = tokens.peek(at + 1).kind();
    return relationAt(at + 1) != null
        || (tokens.isCecil()
            && next != TokenKind.NAME
            && next != TokenKind.LEFT_PAREN
            && next != TokenKind.END);
  }

  Expr objectExpression() {
    Token first = tokens.peek();
    Role role = acceptRole();
    tokens.next();
    if (!tokens.isCecil()) {
      tokens.report(DialectMistake.OBJECT_EXPRESSION.at(tokens.from(first).to(tokens.here())));
    }
    List<Relation> relations = new ArrayList<>();
    for (Relation.Kind kind = relationAt(0); kind != null; kind = relationAt(0)) {
      do {
        tokens.next();
        relations.add(relation(kind));
      } while (tokens.at(TokenKind.COMMA) && isBareNameAfterComma());
    }
    return new Expr.New(
        Dialect.CECIL,
        role == null ? Role.DYNAMIC : role,
        List.copyOf(relations),
        initializers(),
        tokens.from(first));
  }

  /** Anything but a bare name is the next argument, element or initializer, and not a parent. */
  private boolean isBareNameAfterComma() {
    int name = parser.names.skipQualifiers(1);
    if (!tokens.at(name, TokenKind.NAME)
        || tokens.peek(1).isWord("resend")
        || atObjectExpression(1)) {
      return false;
    }
    int after =
        tokens.at(name + 1, TokenKind.LEFT_BRACKET) ? tokens.afterGroup(name + 1) : name + 1;
    return switch (tokens.peek(after).kind()) {
      case LEFT_PAREN, DOT, OPERATOR, ASSIGN, AT -> false;
      default -> true;
    };
  }

  private List<FieldInitializer> initializers() {
    Token opening = tokens.peek();
    if (!tokens.accept(TokenKind.LEFT_BRACE)) {
      return List.of();
    }
    List<FieldInitializer> initializers = new ArrayList<>();
    if (!tokens.at(TokenKind.RIGHT_BRACE)) {
      do {
        initializers.add(initializer());
      } while (tokens.accept(TokenKind.COMMA));
    }
    tokens.closeList(opening);
    return List.copyOf(initializers);
  }

  private FieldInitializer initializer() {
    if (tokens.at(1, TokenKind.NAME) && parser.declarations.atDeclaration()) {
      throw tokens.fail(SyntaxErrors.membersInClass(tokens.here()));
    }
    Token first = tokens.peek();
    Reference field = parser.names.reference("a field's name");
    Reference location = location();
    tokens.expect(TokenKind.ASSIGN, "`:=` and the field's value");
    return new FieldInitializer(
        field, location, parser.expressions.expression(), tokens.from(first));
  }

  /** The ancestor after an {@code @}, if one is here. */
  @Nullable Reference location() {
    return tokens.accept(TokenKind.AT) ? parser.names.reference("an ancestor's name") : null;
  }
}
