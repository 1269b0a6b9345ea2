import com.oracle.truffle.api.Truffle;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;

/** Runs a JavaScript module on GraalJS: {@code Shell FILE [ARG...]}. */
public final class Shell {
  private Shell() {}

  public static void main(String[] words) throws IOException {
    try (Context context =
        Context.newBuilder("js")
            .allowAllAccess(true)
            .option("js.performance", "true")
            .option("js.timer-resolution", "1000")
            .option("js.global-arguments", "true")
            .arguments("js", Arrays.copyOfRange(words, 1, words.length))
            .build()) {
      // A peer that could only interpret would flatter every ratio.
      if (!Truffle.getRuntime().getName().contains("Graal")) {
        throw new IllegalStateException("the Graal compiler did not load");
      }
      context.eval(Source.newBuilder("js", new File(words[0])).build());
    }
  }
}
