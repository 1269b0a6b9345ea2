package org.trufflececil.tests.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.Processes;
import org.trufflececil.tests.Project;
import org.trufflececil.tests.programs.CodeBlock;

/** The Java host of docs/install.md, built and run outside the checkout. */
class EmbedderIT {
  private static final Path PAGE = Project.ROOT.resolve("docs/install.md");
  private static final String JAVA = System.getProperty("java.home") + "/bin/java";
  private static final Outcome ANSWER = Outcome.success("144\n");

  private static final String POM =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>example</groupId>
        <artifactId>host</artifactId>
        <version>1</version>
        <properties><maven.compiler.release>21</maven.compiler.release></properties>
        <dependencies>%s</dependencies>
        <build><plugins><plugin>
          <artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version>
        </plugin></plugins></build>
      </project>
      """;

  private final Path project;

  EmbedderIT(@TempDir Path project) throws IOException {
    this.project = project;
    Path sources = Files.createDirectories(project.resolve("src/main/java"));
    Files.writeString(sources.resolve("Host.java"), block("java"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--class-path", "--module-path"})
  void theDistributionsJarsAreEnough(String kindOfPath) {
    assertEquals(ANSWER, runHost(kindOfPath, Project.DISTRIBUTION.resolve("lib")));
  }

  @Test
  void theJarsWorkWhenMergedIntoOne() throws IOException {
    Path folder = Files.createDirectory(project.resolve("merged"));
    MergedJar.write(Project.DISTRIBUTION.resolve("lib"), folder.resolve("all.jar"));
    assertEquals(ANSWER, runHost("--class-path", folder));
  }

  /** This installs the project in the local Maven repository, as its users do. */
  @Test
  @Tag("slow")
  void oneMavenDependencyIsEnough() throws IOException {
    String jar = "language/target/trufflececil-language-" + System.getProperty("project.version");
    install("pom.xml", "-Dfile=pom.xml");
    install("component/pom.xml", "-Dfile=component/pom.xml");
    install(
        "language/pom.xml",
        "-Dfile=" + jar + ".jar",
        "-Dsources=" + jar + "-sources.jar",
        "-Djavadoc=" + jar + "-javadoc.jar");

    Files.writeString(project.resolve("pom.xml"), POM.formatted(block("xml")));
    maven(
        project,
        "compile",
        "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies");
    Path jars = project.resolve("target/dependency");
    assertEquals(ANSWER, runHost("--class-path", jars));
    assertEquals(ANSWER, runHost("--module-path", jars));
  }

  /** Without the JIT, Truffle would warn on standard error. */
  private Outcome runHost(String kindOfPath, Path jars) {
    boolean modular = kindOfPath.equals("--module-path");
    return Processes.run(
        project,
        JAVA,
        "-XX:+UnlockExperimentalVMOptions",
        "-XX:+EnableJVMCI",
        "--upgrade-module-path=" + Project.DISTRIBUTION.resolve("lib/compiler"),
        "--enable-native-access=" + (modular ? "org.graalvm.truffle" : "ALL-UNNAMED"),
        "--sun-misc-unsafe-memory-access=allow",
        "--add-modules=" + (modular ? "org.graalvm.polyglot" : "ALL-DEFAULT"),
        kindOfPath,
        modular ? jars.toString() : jars + "/*",
        "src/main/java/Host.java");
  }

  /** Installs what this build has packaged; a nested {@code mvn install} would rebuild it. */
  private static void install(String pom, String... files) {
    Stream<String> goal = Stream.of("--non-recursive", "install:install-file", "-DpomFile=" + pom);
    maven(Project.ROOT, Stream.concat(goal, Stream.of(files)).toArray(String[]::new));
  }

  private static void maven(Path folder, String... words) {
    ProcessBuilder builder = new ProcessBuilder("mvn", "--batch-mode", "--quiet");
    builder.command().addAll(List.of(words));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Outcome outcome = Processes.run(builder.directory(folder.toFile()), "");
    assertEquals(0, outcome.status(), outcome.out());
  }

  private static String block(String language) {
    return CodeBlock.allIn(PAGE).stream()
        .filter(block -> block.language().equals(language))
        .findFirst()
        .orElseThrow()
        .text();
  }
}
