package org.trufflececil.tests.library;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Text in every encoding, streams that fail, and the embedder's sandbox. */
class InputOutputTest {
  /** Long enough that characters and line ends fall across the edges of buffers. */
  private static final String TEXT = "café “au lait”\n\n5 €\n".repeat(3000) + "no last newline";

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private Context.Builder context() {
    return Context.newBuilder("diesel").option("engine.WarnInterpreterOnly", "false").out(out);
  }

  private String run(Context.Builder builder, String program) {
    out.reset();
    try (Context context = builder.build()) {
      context.eval("diesel", program);
    }
    return out.toString(UTF_8);
  }

  private static List<byte[]> savedEveryWay() {
    List<byte[]> files = new ArrayList<>();
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      String text = TEXT.replace("\n", lineEnd);
      files.add(text.getBytes(UTF_8));
      files.add(text.getBytes(Charset.forName("windows-1252")));
      Stream.of(UTF_8, UTF_16BE, UTF_16LE).forEach(c -> files.add(("\uFEFF" + text).getBytes(c)));
    }
    return files;
  }

  @Test
  void textIsReadTheSameHoweverItWasSaved(@TempDir Path folder) throws IOException {
    for (byte[] bytes : savedEveryWay()) {
      Files.write(folder.resolve("data.txt"), bytes);
      Context.Builder builder =
          context()
              .allowIO(IOAccess.ALL)
              .currentWorkingDirectory(folder)
              .in(new ByteArrayInputStream(bytes));
      String program = "stdin.lines_do(&(l){ print_line(l); }); print(read_file(\"data.txt\"));";
      assertEquals(TEXT + "\n" + TEXT, run(builder, program));
    }
  }

  @Test
  void aPromptIsShownBeforeTheProgramWaits() {
    InputStream echoOfOutput =
        new InputStream() {
          @Override
          public int read() {
            return out.size() == 0 ? -1 : '\n';
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            byte[] shown = (out.toString(UTF_8) + "\n").getBytes(UTF_8);
            System.arraycopy(shown, 0, buffer, offset, shown.length);
            return shown.length;
          }
        };
    assertEquals("? ? ", run(context().in(echoOfOutput), "print(\"? \"); print(stdin.read_line);"));
  }

  @Test
  void outputAndErrorStayInOrder() {
    assertEquals("123", run(context().err(out), "print(1); print(2, stderr); print(3);"));
  }

  @Test
  void aFileLeftOpenIsWritten(@TempDir Path folder) throws IOException {
    Context.Builder builder = context().allowIO(IOAccess.ALL).currentWorkingDirectory(folder);
    run(builder, "print(\"é\", open_file(\"out.txt\", \"w\"));");
    assertEquals("é", Files.readString(folder.resolve("out.txt")));
  }

  @Test
  void aClosedPipeEndsTheProgramQuietly() {
    Context.Builder builder = context().out(failing("Broken pipe"));
    String endless = "loop({ try({ print_line(1); }, &(e){ }); });";
    PolyglotException end = assertThrows(PolyglotException.class, () -> run(builder, endless));
    assertTrue(end.isExit());
    assertEquals(0, end.getExitStatus());
  }

  @Test
  void aFullDiskIsAnErrorEvenAtTheLastFlush() {
    Context.Builder builder = context().out(failing("No space left on device"));
    PolyglotException error = assertThrows(PolyglotException.class, () -> run(builder, "print(1)"));
    assertFalse(error.isInternalError());
    assertEquals("cannot write the standard output: no space left on device", error.getMessage());
  }

  @Test
  void theSandboxHolds(@TempDir Path folder) {
    Path file = folder.resolve("out.txt");
    String program =
        """
        try({ write_file(argv!0, "x"); }, &(e@io_error){ print(e.message); });
        print(env_var("PATH", { "; no environment" }));
        """;
    assertEquals(
        "cannot open \"" + file + "\": the embedding application does not allow it; no environment",
        run(context().arguments("diesel", new String[] {file.toString()}), program));
    assertFalse(Files.exists(file));
  }

  private static OutputStream failing(String reason) {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        throw new IOException(reason);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        throw new IOException(reason);
      }
    };
  }
}
