package org.trufflececil;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.Test;

/** Other languages and instruments may parse a source with named arguments. */
class NamedArgumentsTest {
  @Test
  void argumentsAreConvertedAndSeenByClosures() {
    for (String language : List.of(DieselLanguage.ID, CecilLanguage.ID)) {
      try (Context context = Context.newBuilder().allowAllAccess(true).build()) {
        context.initialize(language);
        context.enter();
        CallTarget scaled =
            parse(language, "[1, 2].map(&(n){ n * factor }).join(gap)", "factor", "gap");
        assertEquals("3-6", context.asValue(scaled.call(3, "-")).asString());
        assertEquals("0.5 1.0", context.asValue(scaled.call(0.5, " ")).asString());
        assertEquals(true, parse(language, "absent == void", "absent").call());

        CallTarget declaring = parse(language, "let kept := given + 1; kept", "given");
        assertEquals(2L, declaring.call(1));
        assertEquals(3L, declaring.call(2));
        context.leave();
      }
    }
  }

  private static CallTarget parse(String language, String code, String... names) {
    Source source = Source.newBuilder(language, code, "formula").build();
    return DieselLanguage.currentContext().env().parsePublic(source, names);
  }
}
