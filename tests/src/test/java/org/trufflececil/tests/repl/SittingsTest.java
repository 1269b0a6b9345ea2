package org.trufflececil.tests.repl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.Project;
import org.trufflececil.tests.programs.InProcess;
import org.trufflececil.tests.programs.Launch;

/** Sittings that read and write files. They edit them with the program's own write_file. */
class SittingsTest {
  private Outcome diesel(Path folder, String input, String... words) {
    return InProcess.run(new Launch(folder, List.of(words), input));
  }

  @Test
  void loadingAgainIsQuietAndKeepsObjects(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("pets.diesel"),
        """
        module Pets {
            public class Dog;
            public var field age(:Dog):int { 0 }
            public fun speak(x):string;
            method speak(@Dog):string { "woof" }
        }
        import Pets;
        """);
    String typed =
        """
        let rex := new Dog;
        rex.age := 4;
        :load pets.diesel
        rex.age
        :methods speak
        """;
    assertEquals(
        Outcome.success("4\nspeak(@Dog)  pets.diesel:5:5, in Pets\n"),
        diesel(folder, typed, "--repl", "pets.diesel"));
  }

  @Test
  void whatAFileOrItsPartsNoLongerDeclareGoesAway(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("part.diesel"), "fun p() { 1 } class Gone;");
    Files.writeString(
        folder.resolve("main.diesel"),
        "include \"part.diesel\"; fun f(x) { 1 } method f(@int) { 2 } let b := 5;");
    String typed =
        """
        :load main.diesel
        method f(@Gone) { 3 }
        write_file("part.diesel", "fun p() { 7 }");
        write_file("main.diesel", "include \\"part.diesel\\"; fun f(x) { 4 } let a := 2; let b := a;");
        :load main.diesel
        [p(), f(0), b]
        :refresh
        write_file("main.diesel", "fun f(x) { 9 } class Bad isa Missing;");
        :load main.diesel
        [p(), f(0), b]
        """;
    Outcome outcome = diesel(folder, typed, "--repl");
    assertEquals("i_vector{7, 4, 2}\ni_vector{7, 4, 2}\n", outcome.out());
    assertEquals(
        List.of(
            "note: <entry 2>:1:1: also deleted, since it cannot stand alone: method f(@Gone)",
            "main.diesel:1:30: error: unknown parent: Missing"),
        outcome.err().lines().filter(line -> !line.startsWith(" ")).toList());
  }

  @Test
  void aSavedProgramReadsAsIfWrittenByHand(@TempDir Path folder) {
    String typed =
        """
        :module Shop
        -- What one item costs.
        public fun price(x):int { 1 }
        method price(x):int {
            2
        }
        :module
        let total := 0
        let count := 3
        let total := count * Shop$price(0)
        print_line("not saved");
        :module Shop
        public let half := total / 2;
        :save shop.diesel
        """;
    assertEquals(Outcome.success("not saved\n"), diesel(folder, typed, "--repl"));
    assertEquals(
        """
        module Shop {
            -- What one item costs.
            public fun price(x):int;
            method price(x):int {
                2
            }
        }
        let count := 3;
        let total := count * Shop$price(0);
        extend module Shop {
            public let half := total / 2;
        }
        """,
        Project.read(folder.resolve("shop.diesel")));
  }

  @Test
  void bothDialectsSurviveSaving(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("old.cecil"),
        "module Base { protected let n := 2; } module Old extends Base { let m := n * first; }");
    String typed =
        """
        let first := 5;
        :load old.cecil
        :module Old
        public let last := print_line(m + n);
        :save all.diesel
        """;
    assertEquals("12\n", diesel(folder, typed, "--repl").out());
    assertEquals(Outcome.success("12\n"), diesel(folder, "", "all.diesel"));
  }

  @Test
  void savingKeepsLinksAndPermissions(@TempDir Path folder) throws IOException {
    Path real = Files.writeString(folder.resolve("real.diesel"), "old");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rwx------"));
    Path link = Files.createSymbolicLink(folder.resolve("my link.diesel"), real);
    diesel(folder, "class A;\n:save \"my link.diesel\"", "--repl");
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("class A;\n", Files.readString(real));
    assertEquals("rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));
  }

  @Test
  void aSaveThatFailsHalfwayChangesNothing(@TempDir Path folder) throws IOException {
    Path part = Files.writeString(folder.resolve("all.part1.diesel"), "old");
    Files.createDirectory(folder.resolve("all.cecil"));
    Outcome outcome = diesel(folder, "class A;\n:save all.cecil", "--repl");
    assertTrue(outcome.err().contains("cannot write all.cecil: it is a folder"), outcome.err());
    assertEquals(List.of(part), Project.filesUnder(folder));
    assertEquals("old", Files.readString(part));
  }

  @Test
  void aFileThatFailsStillStartsTheSitting(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.diesel"), "fun f() { argv!0 } 1 / 0;");
    Outcome outcome = diesel(folder, "f()\nexit(3)\n4", "--repl", "a.diesel", "word");
    assertEquals(new Outcome(3, "\"word\"\n", outcome.err()), outcome);
    assertTrue(outcome.err().contains("division by zero"), outcome.err());
    assertEquals(2, diesel(folder, "", "--repl", "missing.diesel").status());
  }

  @Test
  void everyPrefixOfADeclarationWaitsOrIsASyntaxError(@TempDir Path folder) {
    String whole = "method f[T](a@int, b:&(T):T):int (** x **) { (-- c --) g(\"s\", ['c']) }";
    for (int length = 1; length < whole.length(); length++) {
      Outcome outcome = diesel(folder, whole.substring(0, length), "--repl");
      assertEquals(new Outcome(0, "", outcome.err()), outcome);
      assertTrue(outcome.err().startsWith("<entry 1>:1:"), outcome.err());
    }
  }

  @Test
  void aMethodAmongTenThousandIsReplaced(@TempDir Path folder) {
    String module =
        IntStream.range(0, 10_000)
            .mapToObj(n -> "public class C%d; method f(@C%1$d) { %1$d }\n".formatted(n))
            .collect(Collectors.joining("", "module Big {\npublic fun f(x);\n", "}\n"));
    String typed = ":module Big\nf(new C77)\nmethod f(@C77) { -1 }\n[f(new C77), f(new C78)]";
    Outcome outcome = diesel(folder, module + typed, "--repl");
    assertFalse(outcome.err().contains("error"), outcome.err());
    assertEquals("77\ni_vector{-1, 78}\n", outcome.out());
  }
}
