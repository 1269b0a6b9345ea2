package org.trufflececil.tools;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.LinkErrors;
import org.trufflececil.interop.ForeignExceptions;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.IncludedFiles;
import org.trufflececil.runtime.Strings;
import org.trufflececil.runtime.Vector;
import org.trufflececil.syntax.Parser;
import org.trufflececil.syntax.SourceDecoder;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.SourceFile;
import org.trufflececil.tools.doc.ReferencePage;
import org.trufflececil.tools.repl.SessionObject;

/**
 * The object that an empty source of {@link #MIME_TYPE} evaluates to. Its members are the tools.
 */
@ExportLibrary(InteropLibrary.class)
public final class Workbench implements TruffleObject {
  public static final String MIME_TYPE = "application/x-diesel-tools";

  private static final List<String> MEMBERS = List.of("decode", "check", "doc", "explain", "repl");

  private final DieselContext context;

  public Workbench(DieselContext context) {
    this.context = context;
  }

  @ExportMessage
  boolean hasMembers() {
    return true;
  }

  @ExportMessage
  @TruffleBoundary
  Object getMembers(boolean includeInternal) {
    return Vector.immutable(MEMBERS.stream().map(Strings::of).toArray());
  }

  @ExportMessage
  @TruffleBoundary
  boolean isMemberInvocable(String member) {
    return MEMBERS.contains(member);
  }

  @ExportMessage
  @TruffleBoundary
  Object invokeMember(String member, Object[] arguments)
      throws UnknownIdentifierException, UnsupportedTypeException {
    InteropLibrary interop = InteropLibrary.getUncached();
    try {
      return switch (member) {
        case "decode" -> SourceDecoder.decode(bytesOf(arguments[0]));
        case "check" ->
            check(
                pathsOf(arguments[0]),
                interop.asBoolean(arguments[1]),
                interop.asBoolean(arguments[2]));
        case "doc" -> doc(interop.asString(arguments[0]));
        case "explain" -> ForeignExceptions.reportOf(arguments[0], interop.asBoolean(arguments[1]));
        case "repl" ->
            new SessionObject(
                context,
                Dialect.of("." + interop.asString(arguments[0]), Dialect.DIESEL),
                interop.asBoolean(arguments[1]));
        default -> throw UnknownIdentifierException.create(member);
      };
    } catch (UnsupportedMessageException wrongType) {
      throw UnsupportedTypeException.create(arguments, "wrong arguments for " + member);
    }
  }

  private byte[] bytesOf(Object hostArray) throws UnsupportedMessageException {
    Env env = context.env();
    if (env.isHostObject(hostArray) && env.asHostObject(hostArray) instanceof byte[] bytes) {
      return bytes;
    }
    throw UnsupportedMessageException.create();
  }

  private List<String> pathsOf(Object hostArray) throws UnsupportedMessageException {
    Env env = context.env();
    if (env.isHostObject(hostArray) && env.asHostObject(hostArray) instanceof String[] paths) {
      return List.of(paths);
    }
    throw UnsupportedMessageException.create();
  }

  private String check(List<String> paths, boolean isStrict, boolean colour) {
    IncludedFiles files = new IncludedFiles(context.env(), context.settings().includePath());
    return new FileCheck(files, isStrict, colour).report(paths.stream().map(this::parse).toList());
  }

  private String doc(String path) {
    SourceFile root = parse(path);
    IncludedFiles files = new IncludedFiles(context.env(), context.settings().includePath());
    Set<@Nullable String> seen = new HashSet<>();
    seen.add(files.identityOf(root.source()));
    return ReferencePage.markdown(
        root,
        include -> {
          Source source = files.find(include);
          return source == null || !seen.add(files.identityOf(source))
              ? null
              : Parser.parse(source, Dialect.of(source.getName(), include.header().dialect()));
        });
  }

  private SourceFile parse(String path) {
    try {
      return Parser.parse(
          IncludedFiles.read(context.env().getPublicTruffleFile(path), path),
          Dialect.of(path, Dialect.DIESEL));
    } catch (IOException | SecurityException failure) {
      throw new CompileError(LinkErrors.unreadableFile(path, IncludedFiles.reasonFor(failure)));
    }
  }
}
