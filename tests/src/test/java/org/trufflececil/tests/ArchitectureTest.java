package org.trufflececil.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Dependencies between the packages run one way. */
class ArchitectureTest {
  private static final String ROOT = "org.trufflececil";

  /** A package may use only those after it. */
  private static final List<String> ORDER =
      List.of(
          "tools",
          "check",
          "translate",
          "builtins",
          "interop",
          "nodes",
          "runtime",
          "lookup",
          "program",
          "syntax",
          "diagnostics");

  /** Truffle finds a value's exports and its language by class literals, which these two hold. */
  private static final String NAMED_TO_TRUFFLE = ".*\\.(runtime\\.Exports|interop\\.Border)";

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(
              location -> !location.matches(Pattern.compile(".*Test(\\$.*)?\\.class")))
          .importPackages(ROOT);

  @Test
  void packagesUseOnlyThoseBelowThem() {
    List<String> above = new ArrayList<>(List.of(ROOT));
    for (String name : ORDER) {
      if (!name.equals("tools")) {
        forbid(inside(name), above.toArray(new String[0]));
      }
      above.add(inside(name));
    }
  }

  @Test
  void theCheckerAndTheInterpreterShareOnlyLookup() {
    forbid(inside("check"), inside("translate"), inside("nodes"));
    forbid(inside("lookup"), "com.oracle.truffle.api.nodes..", "com.oracle.truffle.api.frame..");
  }

  @Test
  void theLauncherKnowsOnlyThePolyglotApi() {
    forbid(inside("launcher"), ROOT, "com.oracle.truffle..");
    ORDER.forEach(name -> forbid(inside("launcher"), inside(name)));
  }

  private static void forbid(String user, String... used) {
    noClasses()
        .that()
        .resideInAPackage(user)
        .and()
        .haveNameNotMatching(NAMED_TO_TRUFFLE)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .check(CLASSES);
  }

  private static String inside(String name) {
    return ROOT + "." + name + "..";
  }
}
