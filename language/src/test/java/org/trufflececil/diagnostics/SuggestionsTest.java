package org.trufflececil.diagnostics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SuggestionsTest {
  private static final List<String> NAMES =
      List.of("print_line", "print", "length", "Point", "paint", "x");

  @Test
  void findsSlipsOfTheHand() {
    assertEquals(Optional.of("length"), Suggestions.closest("lenght", NAMES));
    assertEquals(Optional.of("print_line"), Suggestions.closest("printline", NAMES));
    assertEquals(Optional.of("Point"), Suggestions.closest("point", NAMES));
  }

  @Test
  void offersNothingFarAwayOrTheNameItself() {
    assertEquals(Optional.empty(), Suggestions.closest("y", NAMES));
    assertEquals(Optional.empty(), Suggestions.closest("width", NAMES));
    assertEquals(Optional.empty(), Suggestions.closest("length", NAMES));
  }
}
