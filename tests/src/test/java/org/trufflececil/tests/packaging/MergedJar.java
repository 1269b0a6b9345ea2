package org.trufflececil.tests.packaging;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Merges jars as a shading tool does: service files are joined, and module descriptors dropped. */
final class MergedJar {
  private MergedJar() {}

  static void write(Path folder, Path merged) throws IOException {
    Map<String, byte[]> entries = new HashMap<>();
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(folder, "*.jar")) {
      for (Path jar : jars) {
        addEntries(jar, entries);
      }
    }
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.MULTI_RELEASE, "true");
    try (OutputStream file = Files.newOutputStream(merged);
        JarOutputStream out = new JarOutputStream(file, manifest)) {
      out.setLevel(0);
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
  }

  private static void addEntries(Path jar, Map<String, byte[]> entries) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : zip.stream().filter(MergedJar::isKept).toList()) {
        boolean isService = entry.getName().startsWith("META-INF/services/");
        entries.merge(
            entry.getName(),
            zip.getInputStream(entry).readAllBytes(),
            (earlier, later) -> isService ? joined(earlier, later) : earlier);
      }
    }
  }

  private static boolean isKept(ZipEntry entry) {
    return !entry.getName().endsWith("module-info.class")
        && !entry.getName().equals(JarFile.MANIFEST_NAME);
  }

  private static byte[] joined(byte[] earlier, byte[] later) {
    String lines =
        new String(earlier, StandardCharsets.UTF_8)
            + "\n"
            + new String(later, StandardCharsets.UTF_8);
    return lines.getBytes(StandardCharsets.UTF_8);
  }
}
