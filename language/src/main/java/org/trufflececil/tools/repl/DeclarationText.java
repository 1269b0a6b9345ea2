package org.trufflececil.tools.repl;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.Method;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.Formal;
import org.trufflececil.syntax.tree.Name;
import org.trufflececil.syntax.tree.Privacy;
import org.trufflececil.syntax.tree.TypeExpr;

/** A declaration's source, less the parts of it that later ones have taken over. */
final class DeclarationText {
  private final Declaration declaration;
  private final Span span;

  private DeclarationText(Declaration declaration) {
    this.declaration = declaration;
    this.span = declaration.syntax().span();
  }

  /**
   * The text, which is empty if nothing is left.
   *
   * @param placedLater the operators that a later declaration gives a precedence
   */
  static String of(Declaration declaration, Set<String> placedLater) {
    DeclarationText text = new DeclarationText(declaration);
    return switch (declaration.syntax()) {
      case Decl.Callable callable when text.isSupplanted(0) -> text.withoutMethod(callable);
      case Decl.Field field when text.isSupplanted(0) || text.isSupplanted(1) ->
          text.withoutAccessors(field);
      case Decl.Precedence precedence -> text.without(placedLater, precedence);
      case Decl.Import imports -> of(imports) + ";";
      default -> text.terminated(text.span.text());
    };
  }

  /** The program holds an import for each module of a list, which all have the list's span. */
  static String of(Decl.Import imports) {
    Decl.Import.Imported imported = imports.modules().getFirst();
    boolean hasPrivacy = imports.span().text().matches("(?s)(public|protected|private)\\b.*");
    String choices =
        imported.choices() == null
            ? ""
            : imported.choices().stream()
                .map(choice -> choice.span().text())
                .collect(Collectors.joining(", ", " { ", " }"));
    String verb =
        switch (imports.kind()) {
          case IMPORT -> "import ";
          case EXTENDS -> "extends ";
          case IMPORT_FRIEND -> "import friend ";
        };
    String privacy = hasPrivacy ? keywordOf(imports.header().privacy()) : "";
    return privacy + verb + imported.module().span().text() + choices;
  }

  static String keywordOf(Privacy privacy) {
    return privacy.keyword() + " ";
  }

  /** The end of an entry or a module let its last declaration do without a semicolon. */
  private String terminated(String text) {
    Decl syntax = declaration.syntax();
    boolean endsInBody =
        text.endsWith("}")
            && (syntax instanceof Decl.Callable || (syntax instanceof Decl.Field && !isCecil()));
    return endsInBody || text.endsWith(";") ? text : text + ";";
  }

  private boolean isSupplanted(int index) {
    List<Method> methods = declaration.methods();
    return index < methods.size() && declaration.isSupplantedIn(methods.get(index).function());
  }

  private String without(Set<String> placedLater, Decl.Precedence precedence) {
    List<Name> operators = precedence.operators();
    String kept =
        operators.stream()
            .filter(operator -> !placedLater.contains(operator.text()))
            .map(operator -> operator.span().text())
            .collect(Collectors.joining(", "));
    return kept.isEmpty()
        ? ""
        : terminated(
            between(span.start(), operators.getFirst().span().start())
                + kept
                + between(operators.getLast().span().end(), span.end()));
  }

  private String withoutMethod(Decl.Callable callable) {
    if (callable.contribution() == Decl.Contribution.FUNCTION) {
      return callable.heading().text() + ";";
    } else if (!declaresInterface(callable.contribution())) {
      return "";
    }
    int at = callable.name().span().start();
    StringBuilder text =
        new StringBuilder(
            between(span.start(), at)
                .replaceFirst("(method\\s+)?(method|signature|implementation)\\s*$", "signature "));
    for (Formal formal : callable.formals()) {
      text.append(between(at, formal.span().start())).append(unspecialized(formal));
      at = formal.span().end();
    }
    return text.append(between(at, callable.heading().end())).append(';').toString();
  }

  /** Each of Cecil's methods keeps its function's name in its scope. */
  private boolean declaresInterface(Decl.Contribution contribution) {
    return contribution != Decl.Contribution.METHOD || isCecil();
  }

  private String withoutAccessors(Decl.Field field) {
    List<String> lines = new ArrayList<>();
    String owner = unspecialized(field.formal());
    String type = annotation(field.type());
    String setter = field.name().setter().fullText();
    if (isSupplanted(0)) {
      String getter = field.name().fullText() + "(" + owner + ")" + type;
      lines.add(interfaceOf(field, field.header().privacy(), getter));
    } else {
      int name = field.name().span().start();
      lines.add(
          terminated(
              between(span.start(), name).replaceFirst("\\bvar\\s+", "")
                  + between(name, span.end())));
    }
    if (field.isMutable()) {
      String formals = "(" + owner + ", value" + type + ")";
      lines.add(interfaceOf(field, field.setterPrivacy(), setter + formals + ":void"));
      if (!isSupplanted(1)) {
        // Nothing can read what this setter stores.
        String keyword = isCecil() ? keywordOf(field.setterPrivacy()) + "implementation" : "method";
        lines.add("%s %s(%s, value) { }".formatted(keyword, setter, specializerOf(field)));
      }
    }
    return String.join("\n", lines).strip();
  }

  private String interfaceOf(Decl.Field field, Privacy privacy, String heading) {
    if (!declaresInterface(field.contribution())) {
      return "";
    }
    boolean isFunction = field.contribution() == Decl.Contribution.FUNCTION;
    String modifier = declaration.scope().path().isEmpty() ? "" : keywordOf(privacy);
    return modifier + (isFunction ? "fun " : "signature ") + heading + ";";
  }

  private String specializerOf(Decl.Field field) {
    Formal formal = field.formal();
    Method setter = declaration.methods().get(1);
    String owner = setter.specializers().getFirst().name();
    if (formal.specializer() != null) {
      return "@" + formal.specializer().span().text();
    } else if (formal.type() instanceof TypeExpr.Named named
        && named.reference().name().text().equals(owner)) {
      return "@" + named.span().text();
    }
    return setter.isSpecializedAt(0) ? "@" + owner : "owner";
  }

  /** A signature admits what the formal's type does, or else its specializer. */
  private static String unspecialized(Formal formal) {
    String name = formal.name() == null ? "" : formal.name();
    if (formal.type() == null && formal.specializer() != null) {
      return name + ":" + formal.specializer().span().text();
    }
    return name + annotation(formal.type());
  }

  private static String annotation(@Nullable TypeExpr type) {
    return ":" + (type == null ? "dynamic" : type.span().text());
  }

  private boolean isCecil() {
    return declaration.syntax().header().dialect() == Dialect.CECIL;
  }

  private String between(int start, int end) {
    return new Span(span.source(), start, end).text();
  }
}
