package org.trufflececil.diagnostics;

/** The syntax of one dialect in a file of the other, and what to write instead. */
public enum DialectMistake {
  CLASS("`class`", "Diesel", "write `template object`, or `abstract object` for an abstract class"),
  EXTEND_CLASS("`extend class`", "Diesel", "write `extend object`, or just `extend`"),
  FUN("`fun`", "Diesel", "write `method`, or `signature` if it has no body"),
  NEW("`new`", "Diesel", "write `object isa` before the parent's name"),
  SYNONYM(
      "`synonym`",
      "Diesel",
      "write the type out, or include a .diesel file that declares the synonym"),
  METHOD_SIGNATURE(
      "`method signature`", "Diesel", "write `method`, which declares the signature too"),
  FIELD_METHOD(
      "`field method`",
      "Diesel",
      "write `field`, or `field implementation` to leave out the signatures"),
  BRACED_DEFAULT("a field default in braces", "Diesel", "write `:= value;`"),
  OPEN_MODULE("`module NAME;`", "Diesel", "write `module NAME { ... }`"),
  EXTEND_MODULE(
      "`extend module`",
      "Diesel",
      "declare these members in the module itself, or in a .diesel file"),
  EXTENDS_DECLARATION(
      "an `extends` declaration",
      "Diesel",
      "write it in the header, as in `module Sub extends Base { ... }`"),

  OBJECT_EXPRESSION(
      "`object isa`",
      "Cecil",
      "write `new` and one class; for several parents, declare a class that has them"),
  ROLE(
      "a role before `object`",
      "Cecil",
      "write `abstract class`, `class` for a template, or plain `object`"),
  TYPE("`type`", "Cecil", "write `abstract class`, or `synonym` to name an existing type"),
  REPRESENTATION("`representation`", "Cecil", "write `class` or `object`"),
  INHERITS("`inherits`", "Cecil", "write `isa`"),
  SUBTYPES("`subtypes`", "Cecil", "write `isa`"),
  EXTEND(
      "`extend` without `class` or `object`", "Cecil", "write `extend class` or `extend object`"),
  IMPLEMENTATION("`implementation`", "Cecil", "write `method`"),
  FIELD_IMPLEMENTATION("`field implementation`", "Cecil", "write `field method`"),
  FIELD_SIGNATURE("`field signature`", "Cecil", "declare the accessors with `fun`, without bodies"),
  ASSIGNED_DEFAULT(
      "a field default after `:=`",
      "Cecil",
      "write it in braces, as in `field x(:Point):int { 0 }`"),
  TYPED_SPECIALIZER(
      "a specializer with `:`", "Cecil", "write `x@C`; the specializer is also the type"),
  DOUBLE_AMPERSAND(
      "`&&` before a closure", "Cecil", "write `&`; every closure may outlive its scope"),
  EXTENDS_HEADER(
      "`extends` in a module's header", "Cecil", "write `extends Base;` inside the module"),
  IMPORT_FRIEND(
      "`import friend`", "Cecil", "write `import`; a friend imports the private members too");

  private final String construct;
  private final String dialect;
  private final String help;

  DialectMistake(String construct, String dialect, String help) {
    this.construct = construct;
    this.dialect = dialect;
    this.help = help;
  }

  public Diagnostic at(Span span) {
    String actual = dialect.equals("Diesel") ? "Cecil" : "Diesel";
    return Diagnostic.error(span, construct + " is " + dialect + " syntax, but this is " + actual)
        .help(help);
  }
}
