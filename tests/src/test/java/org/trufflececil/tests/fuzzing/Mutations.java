package org.trufflececil.tests.fuzzing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a program the way that a slip in an editor does. */
final class Mutations {
  private static final Pattern COMMENT = Pattern.compile("(?m)(?<![(\\w])-- .*$");
  private static final Pattern TOKEN = Pattern.compile("(?:\\w+|\"[^\"\n]*\"|:=|\\S)\\s*");
  private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w*\\s*");
  private static final List<String> STRAYS =
      List.of(
          "(", ")", "{", "}", "[", "]", "(**", "**)", "(--", "--)", "\"", "'", "\\", "`", "@", "$",
          "_", "^", "&", ";", ",", ":", ".", "\r", "\t", "\f", "é", "😀", "\u00A0", "\uFEFF", "“");

  private Mutations() {}

  /** Makes up to three slips anywhere; most such programs do not parse. */
  static String garbled(String program, RandomGenerator random) {
    List<String> tokens = tokensOf(program);
    for (int slips = random.nextInt(1, 4); slips > 0 && !tokens.isEmpty(); slips--) {
      int here = random.nextInt(tokens.size());
      int there = random.nextInt(tokens.size());
      switch (random.nextInt(6)) {
        case 0 -> tokens.remove(here);
        case 1 -> tokens.add(here, tokens.get(there));
        case 2 -> Collections.swap(tokens, here, there);
        case 3 -> tokens.subList(here, tokens.size()).clear();
        default -> tokens.add(here, STRAYS.get(random.nextInt(STRAYS.size())));
      }
    }
    return String.join("", tokens);
  }

  /** Puts some of a program's names in the place of others; most such programs still parse. */
  static String renamed(String program, List<String> keywords, RandomGenerator random) {
    List<String> tokens = tokensOf(program);
    List<Integer> places = new ArrayList<>();
    for (int index = 0; index < tokens.size(); index++) {
      String token = tokens.get(index);
      if (NAME.matcher(token).matches() && !keywords.contains(token.strip())) {
        places.add(index);
      }
    }
    for (int slips = random.nextInt(1, 4); slips > 0 && !places.isEmpty(); slips--) {
      String name = tokens.get(places.get(random.nextInt(places.size()))).strip();
      tokens.set(places.get(random.nextInt(places.size())), name + " ");
    }
    return String.join("", tokens);
  }

  private static List<String> tokensOf(String program) {
    String code = COMMENT.matcher(program).replaceAll("");
    return new ArrayList<>(TOKEN.matcher(code).results().map(MatchResult::group).toList());
  }
}
