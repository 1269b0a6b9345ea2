/** The command line and the REPL. */
module org.trufflececil.launcher {
  requires static org.jspecify;
  requires org.graalvm.launcher;
  requires org.graalvm.nativeimage;
  requires org.graalvm.polyglot;
  requires org.graalvm.shadowed.jline;
}
