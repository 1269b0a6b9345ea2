package org.trufflececil.diagnostics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReportRendererTest {
  private static Span find(String text, String part) {
    int start = text.indexOf(part);
    return new Span(
        Source.newBuilder("diesel", text, "a.diesel").build(), start, start + part.length());
  }

  private static String draw(String text, String part) {
    return ReportRenderer.render(Diagnostic.error(find(text, part), "bad"), List.of(), false);
  }

  @Test
  void drawsEveryPart() {
    Span span = find("one;\nprint(draw(c,\n p));", "draw(c,\n p)");
    Diagnostic error =
        Diagnostic.error(span, "bad")
            .note(new Span(span.source(), 0, 3), "here")
            .note(null, "nowhere")
            .help("try");
    assertEquals(
        """
        a.diesel:2:7: error: bad
            2 | print(draw(c,
              |       ^~~~~~~
        note: a.diesel:1:1: here
        note: nowhere
        help: try
          at redraw (a.diesel:2)
        """,
        ReportRenderer.render(error, List.of(new StackLine("redraw", span)), false));
  }

  @Test
  void colourChangesNothingElse() {
    Diagnostic warning = Diagnostic.warning(find("a b", "b"), "odd").help("try");
    String coloured = ReportRenderer.render(warning, List.of(), true);
    assertEquals(
        "\033[1ma.diesel:1:3:\033[0m \033[1;33mwarning:",
        coloured.substring(0, coloured.indexOf("warning:") + 8));
    assertEquals(
        ReportRenderer.render(warning, List.of(), false),
        coloured.replaceAll("\033\\[[0-9;]*m", ""));
  }

  @Test
  void caretsFollowTabsAndWideCharacters() {
    assertEquals(
        """
        a.diesel:1:9: error: bad
            1 |     \u6F22\uD83D\uDE00e\u0301   a \u5B57x
              |               ^~~
        """,
        draw("\t\u6F22\uD83D\uDE00e\u0301\ta \u5B57x", "\u5B57x"));
  }

  @Test
  void aLongLineIsClippedAroundThePlace() {
    assertEquals(
        "a.diesel:1:1001: error: bad\n    1 | ..."
            + "a".repeat(60)
            + "X"
            + "b".repeat(59)
            + "...\n      | "
            + " ".repeat(63)
            + "^\n",
        draw("a".repeat(1000) + "X" + "b".repeat(1000), "X"));
  }

  @Test
  void repeatedFramesAndCyclesAreFolded() {
    assertEquals(
        List.of(
            "at a (a.diesel:1)",
            "... the call above repeats 4 more times",
            "at b (a.diesel:1)",
            "at c (a.diesel:1)",
            "... the 2 calls above repeat over 10000 more times",
            "at d (a.diesel:1)",
            "at d (a.diesel:1)"),
        FoldedStack.lines(
            stack(("aaaaa" + "bc".repeat(50_000) + "dd").chars().mapToObj(Character::toString))));
  }

  @Test
  void aLongStackWithNoPatternLosesItsMiddle() {
    List<String> lines = FoldedStack.lines(stack(IntStream.range(0, 1000).mapToObj(n -> "f" + n)));
    assertEquals(
        List.of("at f19 (a.diesel:1)", "... 960 more calls", "at f980 (a.diesel:1)"),
        lines.subList(19, 22));
  }

  private static List<StackLine> stack(Stream<String> names) {
    Span span = find("x", "x");
    return names.map(name -> new StackLine(name, span)).toList();
  }
}
