package org.trufflececil.tests.fuzzing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes random texts. A grammar file has a line {@code name:} for each rule, and below it one
 * indented line for each choice, which may start with a weight such as {@code 3*}. A choice uses a
 * rule as {@code <name>}, {@code <name?>} or {@code <name*>}, and {@code ¶} starts a new line.
 *
 * <p>Past the depth asked for, a rule takes its first choice or one that uses no rule. First
 * choices must therefore not form a cycle.
 */
final class Grammar {
  private static final Pattern CHOICE = Pattern.compile("\\s+(?:(\\d+)\\* )?(.*)");
  private static final Pattern USE = Pattern.compile("<([a-z_]+)([?*]?)>");
  private static final int MOST_REPEATS = 3;

  private final Map<String, List<String>> rules = new HashMap<>();

  /** A rule of a later file adds its choices to those of an earlier one. */
  Grammar(String... files) {
    for (String file : files) {
      List<String> choices = new ArrayList<>();
      for (String line : resource(file).lines().toList()) {
        Matcher choice = CHOICE.matcher(line);
        if (choice.matches()) {
          int weight = choice.group(1) == null ? 1 : Integer.parseInt(choice.group(1));
          choices.addAll(Collections.nCopies(weight, choice.group(2).replace('¶', '\n')));
        } else if (!line.isEmpty() && !line.startsWith("#")) {
          choices = rules.computeIfAbsent(line.replace(":", ""), name -> new ArrayList<>());
        }
      }
    }
  }

  /** Replaces each use of a rule in a text. */
  String expand(String text, int depth, RandomGenerator random) {
    return USE.matcher(text)
        .replaceAll(
            use -> {
              StringBuilder expansion = new StringBuilder();
              for (int left = repeats(use.group(2), depth, random); left > 0; left--) {
                expansion.append(expand(choose(use.group(1), depth, random), depth - 1, random));
              }
              return Matcher.quoteReplacement(expansion.toString());
            });
  }

  static String resource(String name) {
    try (InputStream in = requireNonNull(Grammar.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private String choose(String rule, int depth, RandomGenerator random) {
    List<String> choices = requireNonNull(rules.get(rule), rule);
    String choice = choices.get(random.nextInt(choices.size()));
    return depth > 0 || !USE.matcher(choice).find() ? choice : choices.getFirst();
  }

  private static int repeats(String mark, int depth, RandomGenerator random) {
    if (mark.isEmpty()) {
      return 1;
    }
    return depth <= 0 ? 0 : random.nextInt(mark.equals("?") ? 2 : MOST_REPEATS + 1);
  }
}
