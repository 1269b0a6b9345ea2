package org.trufflececil.tests.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.Processes;

/** What only a real process shows. Both the JVM launcher and the native one must pass. */
abstract class ExecutableContract {
  /** The folder with the commands {@code diesel} and {@code cecil}. */
  abstract Path commands();

  /** A command in the C locale, with no Java to be found. */
  ProcessBuilder command(Path executable, String... words) {
    ProcessBuilder builder = new ProcessBuilder(executable.toString());
    builder.command().addAll(List.of(words));
    builder.environment().clear();
    builder.environment().putAll(Map.of("PATH", "/usr/bin:/bin", "LANG", "C"));
    return builder;
  }

  ProcessBuilder diesel(String... words) {
    return command(commands().resolve("diesel"), words);
  }

  @Test
  void namesArgumentsAndTextAreUtf8InAnyLocale(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("mon café.diesel"),
        """
        write_file(argv!0, read_line(stdin, { "" }));
        print_line(read_file(argv!0) || " " || argv!1);
        print_line(length(argv!1));
        """);
    ProcessBuilder builder =
        diesel("mon café.diesel", "né.txt", "-Dé😀").directory(folder.toFile());
    assertEquals(Outcome.success("naïve -Dé😀\n4\n"), Processes.run(builder, "naïve\n"));
    assertEquals("naïve", Files.readString(folder.resolve("né.txt")));
  }

  @Test
  void cecilRunsThroughASymbolicLink(@TempDir Path folder) throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("cecil"), commands().resolve("cecil"));
    assertEquals(
        new Outcome(3, "", ""), Processes.run(command(link), "method f() { exit(3) } f();"));
  }

  @Test
  void recursionGoesDeepAndThenFailsCleanly() {
    String program =
        """
        fun depth(n) { if(n = 0, { 0 }, { 1 + depth(n - 1) }) }
        print_line(depth(50000));
        depth(-1);
        """;
    Outcome outcome = Processes.run(diesel(), program);
    assertEquals(1, outcome.status());
    assertEquals("50000\n", outcome.out());
    assertTrue(outcome.err().matches("(?s)<stdin>:1:\\d+: error: stack overflow.*"), outcome.err());
  }

  /** The first overflow comes before anything else has loaded the classes that report it. */
  @Test
  void theReplOutlivesTwoStackOverflows() {
    Outcome outcome = Processes.run(diesel("--repl"), "fun f() { f() + 1 }\nf()\nf()\n6 * 7\n");
    assertEquals("42\n", outcome.out());
    assertEquals(2, outcome.err().lines().filter(line -> line.contains("stack overflow")).count());
    assertTrue(outcome.err().length() < 1000, outcome.err());
  }

  @Test
  void aHeapThatStaysFullIsAnError() {
    String program =
        "let var all := nil[any]; print(1); loop({ all := cons(new_m_vector[int](99, 0), all); });";
    Outcome outcome = Processes.run(diesel("--vm.Xmx100m"), program);
    assertEquals("1", outcome.out());
    assertEquals(1, outcome.status(), outcome.err());
    assertTrue(outcome.err().contains("error: out of memory\n"), outcome.err());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsAnError() {
    ProcessBuilder builder = diesel().redirectOutput(Path.of("/dev/full").toFile());
    Outcome outcome = Processes.run(builder, "print_line(1);");
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().contains("no space left on device"), outcome.err());
  }

  @Test
  void theInspectorLeavesTextAsItIs() {
    ProcessBuilder builder = diesel("--inspect=127.0.0.1:0", "--inspect.Suspend=false");
    assertEquals("é😀\n", Processes.run(builder, "print_line(\"é😀\");").out());
  }

  @Test
  void aClosedPipeEndsTheProgramQuietly() throws IOException, InterruptedException {
    Process process = diesel("-e", "loop({ print_line(\"y\"); })").start();
    try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
      assertEquals("y", out.readLine());
    }
    try {
      assertTrue(process.waitFor(1, TimeUnit.MINUTES));
      assertEquals(-1, process.getErrorStream().read());
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void aSignalStopsALoopAndKeepsItsOutput() throws IOException {
    String program = "print(\"kept\"); print(\"!\", stderr); flush(stderr); loop({ });";
    Process process = diesel("-e", program).start();
    assertEquals('!', process.getErrorStream().read());
    // SIGTERM takes the path of SIGINT, which a test started in the background would ignore.
    process.toHandle().destroy();
    assertEquals(new Outcome(143, "kept", ""), Processes.finish(process, ""));
  }

  @Test
  void aSignalEndsARunWhoseDebuggerStaysConnected() throws IOException, InterruptedException {
    Process process = diesel("--dap=0", "-e", "1").redirectErrorStream(true).start();
    BufferedReader out = process.inputReader(StandardCharsets.UTF_8);
    int port = Integer.parseInt(out.readLine().replaceAll(".*:", ""));
    try (Socket client = new Socket(InetAddress.getLoopbackAddress(), port)) {
      assertTrue(out.readLine().endsWith(":" + client.getLocalPort()));
      process.toHandle().destroy();
      assertTrue(process.waitFor(1, TimeUnit.MINUTES));
      assertEquals(130, process.exitValue());
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void theReplWorksOnATerminal(@TempDir Path home) throws IOException, InterruptedException {
    TerminalSitting.play(commands().resolve("diesel"), home);
  }

  @Test
  void hotCodeIsCompiled() {
    Outcome outcome =
        Processes.run(
            diesel("--engine.TraceCompilation", "--engine.BackgroundCompilation=false"),
            "let var sum := 0; 1000000.do(&(i){ sum := sum + i; }); print_line(sum);");
    assertEquals("499999500000\n", outcome.out());
    assertTrue(outcome.err().contains("opt done"), outcome.err());
  }

  @Test
  void theToolsAreInstalled() {
    Outcome outcome =
        Processes.run(
            diesel("--cpusampler", "--coverage", "--inspect=0", "--inspect.Suspend=false"), "1");
    assertEquals(0, outcome.status(), outcome.err());
    assertTrue(outcome.out().contains("Sampling Histogram"), outcome.out());
    assertTrue(outcome.out().contains("Code coverage histogram"), outcome.out());
    assertTrue(outcome.err().contains("ws://127.0.0.1:"), outcome.err());
  }

  @Test
  void optionsReachTheVirtualMachine() {
    Outcome outcome = Processes.run(diesel("--vm.Xmx100m"), "new_m_vector[int](100000000, 0)");
    assertTrue(outcome.err().contains("out of memory"), outcome.err());
  }
}
