package org.trufflececil.launcher;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.graalvm.launcher.LanguageLauncherBase;
import org.graalvm.options.OptionCategory;
import org.graalvm.polyglot.Context;

/** The flags that all GraalVM launchers share: engine, tool and logging options, and help. */
final class GraalOptions extends LanguageLauncherBase {
  /** Flags for HotSpot, which a native image has no counterpart to. */
  private static final Pattern JVM_ONLY = Pattern.compile("--jvm|--vm\\.(?!D|XX:|Xm[nsx]|Xss).*");

  private static final String HELP =
      """
      Usage: %1$s [OPTION...] FILE [ARG...]      run a file; - is standard input
             %1$s [OPTION...] -e CODE [ARG...]   run the code
             %1$s [OPTION...] [--repl [FILE]]    start the REPL, with the file loaded
             %1$s --check [--strict] FILE...     check types, and run nothing
             %1$s --doc FILE...                  print the documentation as Markdown

      Options:
        --include-path FOLDER   also look for included files in this folder
        --no-contracts          skip preconditions and postconditions
        --strict                with --check, warn about every omitted type
        --polyglot              make JavaScript and Python available
        --native                use the native executable
        --inspect[=[HOST:]PORT] debug in Chrome DevTools
        --dap[=[HOST:]PORT]     debug in VS Code
        --cpusampler            profile the program
        --coverage              report which lines ran
        --engine.OPTION         set an option of Truffle, as listed by --help:engine
        --vm.OPTION             pass -OPTION to the virtual machine, as in --vm.Xmx4g
        --version               print the version
        --help                  print this text; --help:all lists every option
      """;

  private final String dialect;

  GraalOptions(String dialect, Streams streams) {
    this.dialect = dialect;
    setOutput(new PrintStream(streams.out(), true, StandardCharsets.UTF_8));
    setError(new PrintStream(streams.err(), true, StandardCharsets.UTF_8));
  }

  static UsageException needsJvm(String flag) {
    return new UsageException(
        "the native executable does not support " + flag + "; use the JVM launcher");
  }

  /** Configures the builder, or prints the help that the flags ask for and returns false. */
  boolean apply(List<String> flags, Context.Builder builder) {
    Map<String, String> options = new HashMap<>();
    List<String> pending = new ArrayList<>(flags);
    pending.add("--experimental-options");
    try {
      if (isAOT()) {
        rejectJvmOnly(flags);
        maybeNativeExec(flags, pending, false);
      } else if (flags.contains("--native")) {
        throw new UsageException(
            "--native must come before any file, and needs a checkout's ./" + dialect);
      }
      parseUnrecognizedOptions(Sources.DIESEL, options, pending);
      if (runLauncherAction()) {
        return false;
      }
      if (getLogFile() != null) {
        builder.logHandler(newLogStream(getLogFile()));
      }
    } catch (AbortException refusal) {
      throw new UsageException(String.valueOf(refusal.getMessage()), refusal);
    } catch (IOException failure) {
      throw new UsageException("cannot write the log file " + getLogFile(), failure);
    } finally {
      argumentsProcessingDone();
    }
    prepareForTools(options);
    builder.options(options);
    return true;
  }

  /** The language cannot tell that a sampler runs, or that a debugger may yet attach. */
  private static void prepareForTools(Map<String, String> options) {
    if (isEnabled("inspect", options) || isEnabled("dap", options)) {
      options.putIfAbsent("diesel.Tools", "debug");
      options.putIfAbsent("diesel.DebuggerPages", "true");
    } else if (isEnabled("cpusampler", options)) {
      options.putIfAbsent("diesel.Tools", "profile");
    }
  }

  private static boolean isEnabled(String tool, Map<String, String> options) {
    return !options.getOrDefault(tool, "false").equals("false");
  }

  private static void rejectJvmOnly(List<String> flags) {
    for (String flag : flags) {
      if (JVM_ONLY.matcher(flag).matches()) {
        throw needsJvm(flag);
      }
    }
  }

  @Override
  protected AbortException abortUnrecognizedArgument(String flag) {
    throw abortInvalidArgument(flag, "unknown option " + flag + " (--help lists the options)");
  }

  @Override
  protected void collectArguments(Set<String> flags) {
    super.collectArguments(flags);
    Pattern.compile("--[a-z-]+").matcher(HELP).results().forEach(flag -> flags.add(flag.group()));
  }

  @Override
  protected void printDefaultHelp(OptionCategory category) {
    printHelp(category);
  }

  @Override
  protected void printHelp(OptionCategory category) {
    getOutput().print(HELP.formatted(dialect));
  }

  @Override
  protected void printVersion() {
    printPolyglotVersions();
  }
}
