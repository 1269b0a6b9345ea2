package org.trufflececil.tools.repl;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The commands, with what {@code :help} says of each. */
enum Command {
  MODULE("[M]", "enter module M, making it if it is new; without M, go back to the top"),
  LOAD("FILE", "run a file; loading it again replaces all that it declared"),
  DELETE("NAME", "delete a name from this module, or one method: draw(@Circle, any)"),
  REFRESH("", "run the initializers of all variables and named objects again"),
  SAVE("FILE", "write the declarations as a program"),
  TYPE("EXPR", "show the static type of an expression, without running it"),
  CHECK("", "check the types of the whole program"),
  METHODS("NAME", "list the methods of a function, or those specialized on a class"),
  DOC("NAME", "show a declaration and its comment"),
  HELP("", "show this list"),
  QUIT("", "leave, as Ctrl-D does");

  private static final String INTRODUCTION =
      """
      Enter a declaration, or an expression to see its value; a final ; hides the value.
      A declaration entered again replaces the earlier one.
      """;

  private final String operand;
  private final String purpose;

  Command(String operand, String purpose) {
    this.operand = operand;
    this.purpose = purpose;
  }

  static List<String> words() {
    return Arrays.stream(values()).map(Command::word).toList();
  }

  static String help() {
    return Arrays.stream(values())
        .map(command -> "  %-14s %s\n".formatted(command.usage(), command.purpose))
        .collect(Collectors.joining("", INTRODUCTION, ""));
  }

  String word() {
    return ":" + name().toLowerCase(Locale.ROOT);
  }

  String usage() {
    return (word() + " " + operand).strip();
  }

  boolean takesOperand() {
    return !operand.isEmpty();
  }

  boolean needsOperand() {
    return takesOperand() && !operand.startsWith("[");
  }
}
