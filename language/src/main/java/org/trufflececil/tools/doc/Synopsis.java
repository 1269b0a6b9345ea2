package org.trufflececil.tools.doc;

import java.util.Objects;
import java.util.stream.Collectors;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Dialect;

/** A declaration as a reference shows it: as written, without its body or initial values. */
public final class Synopsis {
  private static final String PUBLIC = "public ";

  private Synopsis() {}

  static String title(Decl declaration) {
    return switch (declaration) {
      case Decl.Callable callable -> callable.name().fullText();
      case Decl.Field field -> field.name().fullText();
      case Decl.Let let -> let.name().text();
      case Decl.ClassLike classLike -> classLike.name().text();
      case Decl.Synonym synonym -> synonym.name().text();
      case Decl.Extension extension -> extension.target().name().fullText();
      case Decl.Partition partition ->
          Objects.requireNonNullElse(partition.whole(), partition.parts().getFirst())
              .name()
              .fullText();
      case Decl.Precedence precedence -> "precedence";
      default -> "import";
    };
  }

  public static String code(Decl declaration) {
    Span span = declaration.span();
    String text =
        switch (declaration) {
          case Decl.Callable callable -> callable.heading().text();
          case Decl.Let let -> before(":=", span, let.value().span());
          case Decl.Field field when field.defaultValue() != null ->
              before(
                  field.header().dialect() == Dialect.CECIL ? ":=" : "",
                  span,
                  field.defaultValue().span());
          case Decl.ClassLike named when !named.initializers().isEmpty() ->
              before("{", span, named.initializers().getFirst().span());
          case Decl.Extension named when !named.initializers().isEmpty() ->
              before("{", span, named.initializers().getFirst().span());
          default ->
              span.text().endsWith(";")
                  ? span.text().substring(0, span.text().length() - 1)
                  : span.text();
        };
    boolean plainlyPublic =
        text.startsWith(PUBLIC)
            && !text.startsWith(PUBLIC + "get ")
            && !text.startsWith(PUBLIC + "put ");
    return outdent(
        (plainlyPublic ? text.substring(PUBLIC.length()) : text).strip(), span.column() - 1);
  }

  /** The declaration's text up to the separator that comes before one of its parts. */
  private static String before(String separator, Span declaration, Span part) {
    String text = new Span(declaration.source(), declaration.start(), part.start()).text();
    return text.substring(0, text.lastIndexOf(separator));
  }

  private static String outdent(String text, int columns) {
    return text.lines()
        .map(
            line -> line.substring(Math.min(columns, line.length() - line.stripLeading().length())))
        .collect(Collectors.joining("\n"));
  }
}
