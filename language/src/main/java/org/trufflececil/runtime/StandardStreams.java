package org.trufflececil.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.nodes.Node;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import org.jspecify.annotations.Nullable;

/** The streams of one context, by descriptor: the three standard ones, then the open files. */
public final class StandardStreams {
  private static final long IN = 0;
  private static final long OUT = 1;
  private static final long ERROR = 2;

  private final SequencedMap<Long, TextStream> open = new LinkedHashMap<>();
  private final TextStream out;
  private long lastDescriptor = ERROR;
  private boolean mayHaveBuffered;

  public StandardStreams(Env env, boolean flushEachLine) {
    out = new TextStream("the standard output", null, new TextOutput(env.out(), flushEachLine));
    TextInput in = new TextInput(env.in(), () -> out.flush(null));
    open.put(IN, new TextStream("the standard input", in, null));
    open.put(OUT, out);
    open.put(ERROR, new TextStream("the standard error", null, new TextOutput(env.err(), false)));
  }

  public TextStream get(long descriptor) {
    TextStream stream = open.get(descriptor);
    return stream != null ? stream : new TextStream("the file", null, null);
  }

  public long addInput(String name, InputStream source) {
    return add(new TextStream(name, new TextInput(source, () -> {}), null));
  }

  public long addOutput(String name, OutputStream sink) {
    return add(new TextStream(name, null, new TextOutput(sink, false)));
  }

  private long add(TextStream stream) {
    open.put(++lastDescriptor, stream);
    return lastDescriptor;
  }

  /** Keeps the standard output and error in order where they share a terminal or a file. */
  public void write(long descriptor, String text, Node place) {
    TextStream stream = get(descriptor);
    mayHaveBuffered = true;
    if (descriptor == ERROR) {
      out.flush(place);
      stream.write(text, place);
      stream.flush(place);
    } else {
      stream.write(text, place);
    }
  }

  /** Writes out what all streams have buffered. Throws an io_error or an {@link ExitRequest}. */
  public void flush() {
    if (mayHaveBuffered) {
      mayHaveBuffered = false;
      flushAll();
    }
  }

  @TruffleBoundary
  private void flushAll() {
    for (TextStream stream : open.sequencedValues().reversed()) {
      stream.flush(null);
    }
  }

  /** The standard streams belong to the embedder, so they are only flushed. */
  public void close(long descriptor, @Nullable Node place) {
    TextStream stream = get(descriptor);
    if (descriptor <= ERROR) {
      stream.flush(place);
    } else {
      open.remove(descriptor);
      stream.close(place);
    }
  }

  /** Closes what the program left open. */
  public void close() {
    for (long descriptor : List.copyOf(open.keySet())) {
      try {
        close(descriptor, null);
      } catch (AbstractTruffleException tooLate) {
        // The context is going away, so nobody is left to tell.
      }
    }
  }
}
