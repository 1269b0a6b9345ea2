package org.trufflececil.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.AfterEach;

/** A context with all access for each test, and what it has printed. */
abstract class Embedded {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  final Context context = Context.newBuilder().allowAllAccess(true).out(out).build();

  @AfterEach
  final void close() {
    context.close(true);
  }

  final Value diesel(String code) {
    return context.eval("diesel", code);
  }

  final Value cecil(String code) {
    return context.eval("cecil", code);
  }

  final Value bindings() {
    return context.getBindings("diesel");
  }

  final String printed() {
    return out.toString(StandardCharsets.UTF_8);
  }

  final String failureOf(String code) {
    PolyglotException failure = assertThrows(PolyglotException.class, () -> diesel(code));
    assertFalse(failure.isInternalError(), failure::toString);
    return String.valueOf(failure.getMessage());
  }
}
