package org.trufflececil.nodes;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.oracle.truffle.api.TruffleLanguage.ContextReference;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.NodeUtil;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.Test;
import org.trufflececil.DieselLanguage;
import org.trufflececil.lookup.Lookup;
import org.trufflececil.program.Key;
import org.trufflececil.program.code.Routine;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.syntax.tree.Name;

/** Which nodes a function's tree holds after it has run a few times. */
class SpecializationTest {
  @Test
  void controlStructuresAndOperatorsNeedNoSendAndNoClosure() {
    List<String> nodes =
        nodesOf("fun subject() { let var n := 0; do(9, &(i){ if(i < 5, { n := n + i; }); }); n }");
    assertTrue(nodes.containsAll(List.of("CountedLoopNode", "IfNode", "AddNodeGen")));
    assertFalse(nodes.contains("DispatchNode") || nodes.contains("MakeClosureNode"));
  }

  @Test
  void withInliningOffControlStructuresAreSends() {
    List<String> nodes = nodesOf("fun subject() { if(true, { 1 }, { 2 }) }", false);
    assertTrue(nodes.containsAll(List.of("DispatchNode", "MakeClosureNode", "call")));
    assertFalse(nodes.contains("IfNode"));
  }

  @Test
  void ownControlStructureRunsInPlace() {
    List<String> nodes =
        nodesOf(
            """
            fun twice(body) { eval(body); eval(body) }
            fun subject() { let var n := 0; twice({ twice({ n := n + 1; }) }); n }
            """);
    assertTrue(nodes.contains("InPlaceNode"));
    assertFalse(nodes.contains("call"));
  }

  @Test
  void accessorsAndPrimitivesNeedNoCall() {
    List<String> nodes =
        nodesOf(
            """
            class Box;
            var field content(:Box);
            fun subject() { let b := new Box; b.content := [1, 2]; b.content.length }
            """);
    assertTrue(nodes.containsAll(List.of("Read", "Write", "LengthNodeGen")));
    assertFalse(nodes.contains("call"));
  }

  @Test
  void unspecializedArgumentsAreNotTested() {
    List<String> nodes =
        nodesOf(
            """
            fun same(x) { x }
            fun subject() { let v := [1, "a", 'b']; do(3, &(i){ same(v!i); }) }
            """);
    assertEquals(2, nodes.stream().filter("LinkNode"::equals).count(), "one each for same and !");
  }

  @Test
  void megamorphicSendTurnsToTheTable() {
    assertFalse(nodesOf(sendOver(4)).contains("TableNode"));
    assertTrue(nodesOf(sendOver(20)).contains("TableNode"));
  }

  private static String sendOver(int classes) {
    return "fun kind(x) { 0 }"
        + forEach(classes, "class C%1$d; method kind(@C%1$d) { %1$d }", "\n")
        + "fun subject() { [%s].do(&(x){ kind(x); }) }".formatted(forEach(classes, "new C%d", ","));
  }

  private static String forEach(int count, String pattern, String separator) {
    return IntStream.range(0, count)
        .mapToObj(pattern::formatted)
        .collect(Collectors.joining(separator));
  }

  private static List<String> nodesOf(String program) {
    return nodesOf(program, true);
  }

  private static List<String> nodesOf(String program, boolean inlines) {
    try (Context context =
        Context.newBuilder("diesel")
            .allowExperimentalOptions(true)
            .option("diesel.Inlining", String.valueOf(inlines))
            .build()) {
      context.eval("diesel", program + "\nsubject(); subject();");
      context.enter();
      try {
        return NodeUtil.findAllNodeInstances(rootOfSubject(), Node.class).stream()
            .map(node -> node instanceof DirectCallNode ? "call" : node.getClass().getSimpleName())
            .toList();
      } finally {
        context.leave();
      }
    }
  }

  private static Node rootOfSubject() {
    DieselContext context = ContextReference.create(DieselLanguage.class).get(null);
    Name name = Name.simple("subject", context.program().any().declaration().heading());
    Lookup lookup = Lookup.of(context.program().global(), name, Key.function("subject", 0, 0));
    Routine body = lookup.candidates().getFirst().methods().getFirst().declaration().code().body();
    return ((Interpreter) context.evaluator()).targetOf(requireNonNull(body)).getRootNode();
  }
}
