package org.trufflececil.launcher.repl;

import java.util.List;
import java.util.Optional;
import org.graalvm.polyglot.Value;

/** A sitting in the language, which knows what entries mean and nothing of terminals. */
public final class Session {
  private final Value session;

  public Session(Value session) {
    this.session = session;
  }

  /** The next line of the standard input, which the program may read from too. */
  Optional<String> readLine() {
    Value line = session.invokeMember("readLine");
    return line.isString() ? Optional.of(line.asString()) : Optional.empty();
  }

  /** Adds a line to the current entry, and carries that out if it ends there. */
  void feed(String line) {
    session.invokeMember("feed", line);
  }

  /** Carries out the current entry as far as it has come. */
  void finish() {
    session.invokeMember("finish");
  }

  void load(String path) {
    session.invokeMember("load", path);
  }

  /** The path of the module that entries act in, which is empty at the top. */
  String module() {
    return session.invokeMember("module").asString();
  }

  /** Whether feeding these lines would leave no entry unfinished. */
  boolean isFinished(String lines) {
    return session.invokeMember("isFinished", lines).asBoolean();
  }

  /** Where the last word of some text starts. */
  int startOfWord(String text) {
    return session.invokeMember("startOfWord", text).asInt();
  }

  /** What the last word of some text could become. */
  List<String> completions(String text) {
    return session.invokeMember("completions", text).asString().lines().toList();
  }

  /** For each character, the first letter of keyword, string, number or comment; else a blank. */
  String styles(String text) {
    return session.invokeMember("styles", text).asString();
  }
}
