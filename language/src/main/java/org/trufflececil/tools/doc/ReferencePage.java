package org.trufflececil.tools.doc;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.syntax.DocComments;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Item;
import org.trufflececil.syntax.tree.SourceFile;

/** The reference of a file and of all that it includes: a section for each file and module. */
public final class ReferencePage {
  /** Finds the files that a file includes. */
  public interface Includes {
    /** The parsed file, or null if it is the library's prelude or has been given before. */
    @Nullable SourceFile load(Decl.Include include);
  }

  private final List<String> blocks = new ArrayList<>();

  private ReferencePage() {}

  public static String markdown(SourceFile root, Includes includes) {
    List<SourceFile> files = new ArrayList<>();
    collect(root, includes, files);
    Audience audience = Audience.of(files.stream().flatMap(file -> file.items().stream()).toList());
    ReferencePage page = new ReferencePage();
    page.addFile(root, 1, audience);
    for (SourceFile included : files.subList(1, files.size())) {
      page.addFile(included, 2, audience);
    }
    return String.join("\n\n", page.blocks) + "\n";
  }

  private static void collect(SourceFile file, Includes includes, List<SourceFile> into) {
    into.add(file);
    for (Item item : file.items()) {
      SourceFile included = item instanceof Decl.Include include ? includes.load(include) : null;
      if (included != null) {
        collect(included, includes, into);
      }
    }
  }

  private void addFile(SourceFile file, int level, Audience audience) {
    String path = file.source().getName().replace('\\', '/');
    addHeading(level, path.substring(path.lastIndexOf('/') + 1));
    addText(DocComments.atTop(file.source()));
    addMembers(file.items(), level, "", audience);
  }

  private void addMembers(List<Item> items, int level, String qualifier, Audience audience) {
    List<Decl.Module> modules = new ArrayList<>();
    String heading = "";
    List<String> code = new ArrayList<>();
    String comment = "";
    for (Decl declaration : audience.shown(items)) {
      if (declaration instanceof Decl.Module module) {
        modules.add(module);
        continue;
      }
      // Neighbours of one name share a heading, and a comment covers those after it that have none.
      String title = Synopsis.title(declaration);
      String ownComment = DocComments.above(declaration.span());
      if (!title.equals(heading) || !ownComment.isEmpty()) {
        addEntry(code, comment);
        comment = ownComment;
      }
      if (!title.equals(heading)) {
        heading = title;
        addHeading(level + 1, "`" + title + "`");
      }
      code.add(Synopsis.code(declaration));
    }
    addEntry(code, comment);
    for (Decl.Module module : modules) {
      String name = qualifier + module.name().fullText();
      addHeading(level + 1, "module `" + name + "`" + (module.isExtension() ? ", extended" : ""));
      addText(DocComments.above(module.span()));
      addMembers(module.items(), level + 1, name + "$", Audience.of(module.items()));
    }
  }

  private void addEntry(List<String> code, String comment) {
    if (!code.isEmpty()) {
      blocks.add("```\n" + String.join("\n", code) + "\n```");
      addText(comment);
      code.clear();
    }
  }

  private void addHeading(int level, String text) {
    blocks.add("#".repeat(Math.min(level, 6)) + " " + text);
  }

  private void addText(String text) {
    if (!text.isEmpty()) {
      blocks.add(text);
    }
  }
}
