package org.trufflececil.lookup;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.oracle.truffle.api.source.Source;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.GenericFunction;
import org.trufflececil.program.Key;
import org.trufflececil.program.Method;
import org.trufflececil.program.Program;
import org.trufflececil.runtime.LibraryFiles;
import org.trufflececil.syntax.Parser;
import org.trufflececil.syntax.tree.Dialect;

/** Compares lookup with a brute-force reading of the specification, on random hierarchies. */
class LookupTest {
  private static final int SENDS_PER_HIERARCHY = 30;

  @Property(seed = "211", tries = 400)
  void sendsAndResendsChooseAsTheSpecificationSays(@ForAll long seed) {
    Random random = new Random(seed);
    RandomHierarchy model = new RandomHierarchy(random);
    Program program = load(model.source());
    GenericFunction function =
        (GenericFunction)
            requireNonNull(program.library().member(Key.function("f", 0, 2))).entity();
    Lookup lookup = Lookup.of(function);
    for (int send = 0; send < SENDS_PER_HIERARCHY; send++) {
      int[] actuals =
          random.ints(0, model.size).filter(model::isPlain).limit(RandomHierarchy.ARITY).toArray();
      boolean[][] states = {
        model.randomState(actuals[0], random), model.randomState(actuals[1], random)
      };
      List<List<Integer>> applicable = model.applicable(actuals, states);
      List<ClassDef> classes = classesOf(program, Arrays.stream(actuals).boxed().toList());
      assertEquals(
          model.outcomeAmong(applicable), follow(lookup.plan(classes), states), model::source);
      for (List<Integer> sender : applicable) {
        Method method =
            function.methods(true).stream()
                .filter(each -> each.specializers().equals(classesOf(program, sender)))
                .findFirst()
                .orElseThrow();
        List<List<Integer>> overridden =
            applicable.stream().filter(other -> model.overrides(sender, other)).toList();
        Plan resend = Lookup.planResend(method, Arrays.asList(null, null));
        assertEquals(model.outcomeAmong(overridden), follow(resend, states), model::source);
      }
    }
  }

  /** Walks a plan to its end, and checks that it evaluates no condition twice. */
  private static String follow(Plan start, boolean[][] states) {
    Set<String> evaluated = new HashSet<>();
    Plan plan = start;
    while (plan instanceof Plan.Test test) {
      String name = test.predicate().name();
      assertTrue(evaluated.add(name + " of argument " + test.position()));
      plan = test.given(states[test.position()][Integer.parseInt(name.substring(1))]);
    }
    return switch (plan) {
      case Plan.Run run -> run.method().specializers().toString();
      case Plan.Ambiguous ambiguous -> "ambiguous";
      case Plan.NotUnderstood none -> "not understood";
      default -> plan.toString();
    };
  }

  private static List<ClassDef> classesOf(Program program, List<Integer> numbers) {
    return numbers.stream()
        .map(number -> program.libraryClass(RandomHierarchy.name(number), 0))
        .toList();
  }

  private static Program load(String text) {
    Program program = new Program();
    program.loadLibrary(
        Parser.parse(Source.newBuilder("diesel", text, "random.diesel").build(), Dialect.DIESEL),
        new LibraryFiles());
    return program;
  }
}
