package org.trufflececil;

import com.oracle.truffle.api.Option;
import com.oracle.truffle.api.TruffleLanguage.Env;
import java.util.List;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionStability;
import org.graalvm.options.OptionValues;
import org.trufflececil.nodes.tools.ToolMode;
import org.trufflececil.nodes.tools.Tooling;
import org.trufflececil.runtime.Settings;

/** The options of a context, under the prefix {@code diesel}. */
@Option.Group(DieselLanguage.ID)
final class DieselOptions {
  @Option(
      name = "IncludePath",
      help = "Folders in which to look for included files, joined by the path separator.",
      usageSyntax = "<folders>",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE)
  static final OptionKey<String> INCLUDE_PATH = new OptionKey<>("");

  @Option(
      name = "Contracts",
      help = "Check require and ensure clauses (default: true).",
      usageSyntax = "true|false",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE)
  static final OptionKey<Boolean> CONTRACTS = new OptionKey<>(true);

  @Option(
      name = "Inlining",
      help = "Run control structures, operators and small methods without a call (default: true).",
      usageSyntax = "true|false",
      category = OptionCategory.EXPERT,
      stability = OptionStability.STABLE)
  static final OptionKey<Boolean> INLINING = new OptionKey<>(true);

  @Option(
      name = "Terminal",
      help = "Flush standard output at the end of each line.",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE)
  static final OptionKey<Boolean> TERMINAL = new OptionKey<>(false);

  @Option(
      name = "Tools",
      help = "Prepare code for tools from the start, before any attaches (default: none).",
      usageSyntax = "none|profile|trace|debug",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE)
  static final OptionKey<ToolMode> TOOLS = new OptionKey<>(ToolMode.NONE);

  @Option(
      name = "DebuggerPages",
      help = "Show a debugger the elements of a collection a hundred at a time.",
      category = OptionCategory.EXPERT,
      stability = OptionStability.STABLE)
  static final OptionKey<Boolean> DEBUGGER_PAGES = new OptionKey<>(false);

  private DieselOptions() {}

  static void configure(Tooling tooling, Env env) {
    tooling.require(env.getOptions().get(TOOLS));
    tooling.setPagesCollections(env.getOptions().get(DEBUGGER_PAGES));
  }

  static Settings settingsOf(Env env) {
    OptionValues options = env.getOptions();
    String path = options.get(INCLUDE_PATH);
    List<String> folders =
        path.isEmpty() ? List.of() : List.of(path.split(java.io.File.pathSeparator, -1));
    return new Settings(
        folders, options.get(INLINING), options.get(CONTRACTS), options.get(TERMINAL));
  }
}
