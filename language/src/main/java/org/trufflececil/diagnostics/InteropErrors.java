package org.trufflececil.diagnostics;

import com.oracle.truffle.api.TruffleOptions;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The wording of the errors at the border with Java and other languages. */
public final class InteropErrors {
  /** What a program may ask of a foreign object, in words that follow "cannot". */
  public enum Request {
    READ_MEMBER("read"),
    WRITE_MEMBER("write"),
    INVOKE("invoke"),
    CALL("call"),
    INSTANTIATE("make an instance of"),
    TEST_INSTANCE("test for instances of"),
    INSPECT("inspect"),
    CHANGE("change");

    private final String words;

    Request(String words) {
      this.words = words;
    }

    public boolean concernsMember() {
      return this == READ_MEMBER || this == WRITE_MEMBER || this == INVOKE;
    }
  }

  private InteropErrors() {}

  /** Such as "cannot invoke get of java.util.ArrayList: it takes 1 argument, not 2". */
  public static Diagnostic refused(Request request, String member, String receiver, String reason) {
    return refused(request, member + " of " + receiver, reason);
  }

  public static Diagnostic refused(Request request, String receiver, String reason) {
    return Diagnostic.error(null, "cannot " + request.words + " " + receiver + ": " + reason);
  }

  public static String unsupported(Request request) {
    return switch (request) {
      case INSTANTIATE -> "it has no constructor that may be used";
      case TEST_INSTANCE -> "it is not a class";
      case WRITE_MEMBER -> "it is read-only";
      case INVOKE -> "it is no method or function";
      case CHANGE -> "it does not allow that change";
      default -> "it does not allow that";
    };
  }

  public static Diagnostic noMember(String receiver, String name) {
    return Diagnostic.error(null, receiver + " has no member " + name);
  }

  /** A negative {@code most} stands for no limit. */
  public static String wrongArity(int least, int most, int actual) {
    String expected;
    if (most < 0) {
      expected = "at least " + Wording.count(least, "argument");
    } else {
      expected = (least == most ? "" : least + " to ") + Wording.count(most, "argument");
    }
    return "it takes " + expected + (actual < 0 ? "" : ", not " + actual);
  }

  public static String wrongTypes(List<String> classes) {
    return "it does not take (" + String.join(", ", classes) + ")";
  }

  public static Diagnostic hiddenByHost(Diagnostic error) {
    return error.help("the context's HostAccess decides which members of a Java object are seen");
  }

  public static Diagnostic noLanguage(String id, Collection<String> available) {
    Diagnostic error =
        Diagnostic.error(null, "language " + id + " is not available")
            .note(null, "the languages here are " + String.join(", ", new TreeSet<>(available)));
    return error.help(
        "the launcher's option --polyglot adds js and python; an embedder allows them with"
            + " allowPolyglotAccess");
  }

  public static Diagnostic noPolyglotBindings() {
    return Diagnostic.error(null, "this context has no access to the polyglot bindings")
        .help("an embedder allows it with allowPolyglotAccess");
  }

  public static Diagnostic noHostClasses(String name) {
    return Diagnostic.error(null, "this context has no access to the Java class " + name)
        .help(
            TruffleOptions.AOT
                ? "the native executable has no Java classes; use the JVM launcher"
                : "an embedder allows it with allowHostClassLookup");
  }

  public static Diagnostic noJavaClass(String name) {
    return Diagnostic.error(null, "there is no Java class " + name + " that this context may use")
        .help("write the whole name, such as java.util.ArrayList or java.util.Map$Entry");
  }

  public static Diagnostic uncaught(String exception, @Nullable Span thrownAt) {
    Diagnostic error = Diagnostic.error(null, "uncaught " + exception);
    return thrownAt == null ? error : error.note(thrownAt, "it is thrown here");
  }

  public static Diagnostic returnedTooLate() {
    return Diagnostic.error(null, "non-local return from a method that has already returned")
        .note(null, "code in another language caught the return, and threw it again later");
  }

  public static String noInitializers() {
    return "expected a map or an object that names the values of fields";
  }

  public static String noField(String className, String field) {
    return "field initializer not understood: " + className + " has no public field " + field;
  }

  public static String passingReturn() {
    return "a non-local return is passing; let it through";
  }
}
