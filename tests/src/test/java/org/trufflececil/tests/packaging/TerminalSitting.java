package org.trufflececil.tests.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;

/** What a person does at the REPL that a pipe cannot show. */
final class TerminalSitting {
  private static final String CTRL_A = "\001";
  private static final String CTRL_C = "\003";
  private static final String CTRL_D = "\004";
  private static final String UP = "\033OA";
  private static final String CYAN = "\033[36m";

  /** JLine asks for bracketed paste when it starts to read an entry. */
  private static final String READING = "\033[?2004h";

  private TerminalSitting() {}

  static void play(Path diesel, Path home) throws IOException, InterruptedException {
    try (PseudoTerminal terminal = new PseudoTerminal(diesel, home, "xterm", 100)) {
      terminal.await("TruffleCecil", ":help", READING, "diesel> ");
      edit(terminal);
      interrupt(terminal);
      terminal.type("length(\"né\\n\") * 1111\r");
      terminal.await("3333", READING, "Shop> ");
      terminal.type(CTRL_D);
      assertEquals(0, terminal.exitStatus());
    }
    try (PseudoTerminal terminal = new PseudoTerminal(diesel, home, "xterm", 0)) {
      terminal.await(READING, "diesel> ");
      terminal.type(UP + "\r");
      terminal.await("3333", READING, "diesel> ");
      terminal.type(":quit\r");
      assertEquals(0, terminal.exitStatus());
    }
    try (PseudoTerminal terminal = new PseudoTerminal(diesel, home, "dumb", 80)) {
      terminal.await("diesel> ");
      terminal.type("print_line(111 * 5); loop({ })\r");
      terminal.await("555");
      terminal.type(CTRL_C);
      terminal.await("interrupted", "diesel> ");
      terminal.type(CTRL_D);
      assertEquals(0, terminal.exitStatus());
    }
  }

  private static void edit(PseudoTerminal terminal) throws IOException, InterruptedException {
    terminal.type(":mod\tShop\r");
    terminal.await(READING, "Shop> ");
    terminal.type("private fun quantity_in_stock():int {\r");
    terminal.await("... ");
    terminal.type("21 }\r");
    terminal.await(CYAN + "2", READING, "Shop> ");
    terminal.type("quantity_i\t()" + CTRL_A + "200 * \r");
    terminal.await("4200", READING, "Shop> ");
    terminal.type("\033[200~let a := 11;\r[a * a]!0\033[201~\r");
    terminal.await("121", READING, "Shop> ");
  }

  private static void interrupt(PseudoTerminal terminal) throws IOException, InterruptedException {
    terminal.type("fun abandoned() {\r");
    terminal.await("... ");
    terminal.type(CTRL_C);
    terminal.await(READING, "Shop> ");
    terminal.type("print_line(111 * 5); loop({ })\r");
    terminal.await("555");
    terminal.type(CTRL_C);
    terminal.await("interrupted", READING, "Shop> ");
    terminal.type("print_line(111 * 6); read_line(stdin, { \"\" })\r");
    terminal.await("666");
    terminal.type(CTRL_C);
    terminal.await("interrupted", READING, "Shop> ");
    terminal.type("print_line(111 * 8); length(read_line(stdin, { \"\" })) * 1001\r");
    terminal.await("888");
    terminal.type("four\r");
    terminal.await("4004", READING, "Shop> ");
    terminal.type("quantity_in_stock() * 37\r");
    terminal.await("777", READING, "Shop> ");
  }
}
