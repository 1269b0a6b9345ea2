package org.trufflececil.tests.tck;

import static org.graalvm.polyglot.tck.TypeDescriptor.ANY;
import static org.graalvm.polyglot.tck.TypeDescriptor.BOOLEAN;
import static org.graalvm.polyglot.tck.TypeDescriptor.EXECUTABLE;
import static org.graalvm.polyglot.tck.TypeDescriptor.NULL;
import static org.graalvm.polyglot.tck.TypeDescriptor.NUMBER;
import static org.graalvm.polyglot.tck.TypeDescriptor.OBJECT;
import static org.graalvm.polyglot.tck.TypeDescriptor.STRING;
import static org.graalvm.polyglot.tck.TypeDescriptor.array;
import static org.graalvm.polyglot.tck.TypeDescriptor.hash;
import static org.graalvm.polyglot.tck.TypeDescriptor.intersection;
import static org.graalvm.polyglot.tck.TypeDescriptor.iterable;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.tck.InlineSnippet;
import org.graalvm.polyglot.tck.LanguageProvider;
import org.graalvm.polyglot.tck.Snippet;
import org.graalvm.polyglot.tck.TypeDescriptor;

/** The snippets with which the kit tries a dialect, against the values of all other providers. */
public abstract class DialectProvider implements LanguageProvider {
  /** For the language {@code diesel}. */
  public static final class Diesel extends DialectProvider {
    public Diesel() {
      super("diesel", "class Spot; field x(:Spot):int { 1 }", "new Spot", "fun");
    }
  }

  /** For the language {@code cecil}. */
  public static final class Cecil extends DialectProvider {
    public Cecil() {
      super("cecil", "concrete object spot; field y(@spot) := 1;", "spot", "method");
    }
  }

  private final String id;
  private final String declarations;
  private final String object;
  private final String function;

  private DialectProvider(String id, String declarations, String object, String function) {
    this.id = id;
    this.declarations = declarations;
    this.object = object;
    this.function = function;
  }

  @Override
  public final String getId() {
    return id;
  }

  @Override
  public final Value createIdentityFunction(Context context) {
    return context.eval(id, "&(x){ x }");
  }

  @Override
  public final Collection<Snippet> createValueConstructors(Context context) {
    context.eval(id, declarations);
    Map<String, TypeDescriptor> values = new LinkedHashMap<>();
    values.put("void", NULL);
    values.put("true", BOOLEAN);
    values.put("42", NUMBER);
    values.put("2 ** 40", NUMBER);
    values.put("2 ** 100 + 1", NUMBER);
    values.put("1.5", NUMBER);
    values.put("1.5.as_single_float", NUMBER);
    values.put("\"text\"", STRING);
    values.put("'c'", STRING);
    values.put(object, OBJECT);
    values.put("[1, 2]", intersection(OBJECT, array(NUMBER), iterable(NUMBER)));
    values.put("[1, 2].as_array", intersection(OBJECT, array(NUMBER), iterable(NUMBER)));
    values.put("[1, 2].as_set", intersection(OBJECT, iterable(NUMBER)));
    values.put(
        "let t := new_hash_table[int, int](); t!1 := 2; t",
        intersection(OBJECT, hash(NUMBER, NUMBER), iterable(NUMBER)));
    values.put("{ 1 }", intersection(OBJECT, EXECUTABLE));
    return values.entrySet().stream()
        .map(value -> snippet(context, "{ " + value.getKey() + " }", value.getValue()).build())
        .toList();
  }

  @Override
  public final Collection<Snippet> createExpressions(Context context) {
    List<Snippet> snippets = new ArrayList<>();
    for (String operator : List.of("+", "-", "*")) {
      snippets.add(binary(context, "a " + operator + " b", NUMBER, NUMBER));
    }
    for (String operator : List.of("==", "!==")) {
      snippets.add(binary(context, "a " + operator + " b", ANY, BOOLEAN));
    }
    snippets.add(snippet(context, "&(a){ -a }", NUMBER).parameterTypes(NUMBER).build());
    snippets.add(snippet(context, "&(a){ not(a) }", BOOLEAN).parameterTypes(BOOLEAN).build());
    snippets.add(snippet(context, "&(a){ a.class_name }", STRING).parameterTypes(ANY).build());
    return snippets;
  }

  @Override
  public final Collection<Snippet> createStatements(Context context) {
    return List.of(
        snippet(context, "&(a){ if(a, { 1 }, { 2 }) }", NUMBER).parameterTypes(BOOLEAN).build(),
        snippet(context, "&(a){ let var b := 0; b := a; }", NULL).parameterTypes(ANY).build(),
        snippet(context, "&(a){ exit_value(&(out){ eval(out, a) }) }", ANY)
            .parameterTypes(ANY)
            .build(),
        snippet(context, "&(a){ try({ error(a.class_name) }, &(e){ e.message }) }", STRING)
            .parameterTypes(ANY)
            .build());
  }

  @Override
  public final Collection<Snippet> createScripts(Context context) {
    String script =
        function + " fib(n) { if(n < 2, { n }, { fib(n - 1) + fib(n - 2) }) } { fib(15) }";
    return List.of(
        snippet(context, script, NUMBER)
            .resultVerifier(run -> assertEquals(610, run.getResult().asInt()))
            .build());
  }

  @Override
  public final Collection<InlineSnippet> createInlineScripts(Context context) {
    // Both dialects add to one program, where a namesake would replace the other's method.
    String script = "%1$s twice_in_%2$s(n) { n * 2 } { twice_in_%2$s(21) }".formatted(function, id);
    return List.of(
        InlineSnippet.newBuilder(snippet(context, script, NUMBER).build(), "n + 1")
            .locationPredicate(place -> place.getCharacters().toString().equals("n * 2"))
            .resultVerifier(run -> assertEquals(22, run.getResult().asInt()))
            .build());
  }

  @Override
  public final Collection<Source> createInvalidSyntaxScripts(Context context) {
    return Stream.of("1 +;", "f(1,", "\"open").map(text -> Source.create(id, text)).toList();
  }

  private Snippet binary(
      Context context, String body, TypeDescriptor operands, TypeDescriptor result) {
    return snippet(context, "&(a, b){ " + body + " }", result)
        .parameterTypes(operands, operands)
        .build();
  }

  private Snippet.Builder snippet(Context context, String code, TypeDescriptor result) {
    return Snippet.newBuilder(code, context.eval(id, code), result);
  }
}
