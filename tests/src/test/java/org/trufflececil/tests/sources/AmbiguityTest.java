package org.trufflececil.tests.sources;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trufflececil.tests.programs.InProcess;
import org.trufflececil.tests.programs.Launch;

/** A send, the checker and a host all tell too many methods from none. */
class AmbiguityTest {
  private static final String PROGRAM =
      """
      abstract class Port; class Reader isa Port; class Writer isa Port;
      fun mode(:Port):string;
      method mode(@Reader):string { "r" }
      method mode(@Writer):string { "w" }
      class Odd isa %s;
      let port := new Odd;
      """;

  @ParameterizedTest
  @CsvSource({
    "'Reader, Writer', message ambiguous, implemented inconsistently",
    "Port, message not understood, implemented incompletely"
  })
  void allThreeAgree(String parents, String error, String warning, @TempDir Path folder)
      throws IOException {
    String program = PROGRAM.formatted(parents);
    try (Context context = Context.create("diesel")) {
      Value port = context.eval("diesel", program + "port");
      assertEquals(error.endsWith("ambiguous"), port.canInvokeMember("mode"));
      for (Runnable send :
          List.<Runnable>of(
              () -> context.eval("diesel", "port.mode"),
              () -> context.getBindings("diesel").getMember("mode").execute(port))) {
        String message =
            String.valueOf(assertThrows(PolyglotException.class, send::run).getMessage());
        assertTrue(message.startsWith(error), message);
      }
    }
    Files.writeString(folder.resolve("ports.diesel"), program);
    String warnings =
        InProcess.run(new Launch(folder, List.of("--check", "ports.diesel"), "")).err();
    assertTrue(warnings.lines().findFirst().orElseThrow().contains(warning), warnings);
  }
}
