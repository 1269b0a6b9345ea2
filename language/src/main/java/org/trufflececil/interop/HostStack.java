package org.trufflececil.interop;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleStackTrace;
import com.oracle.truffle.api.TruffleStackTraceElement;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.nodes.GuestRoot;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.nodes.RoutineRoot;
import org.trufflececil.program.code.Routine;
import org.trufflececil.runtime.Activation;
import org.trufflececil.runtime.GuestError;
import org.trufflececil.runtime.GuestStack;
import org.trufflececil.runtime.Located;

/**
 * Gives the stack of an error a frame for each method that ran in place, inside its caller's frame.
 * Hosts read Truffle's own list of frames, so the missing ones have to be put there.
 */
public final class HostStack {
  /** Stands for one running routine. It is never called. */
  private static final class StandIn extends GuestRoot implements Activation, Located {
    private final Routine routine;
    private final Span place;

    StandIn(Interpreter interpreter, Routine routine, Span place) {
      super(interpreter, interpreter.languageOf(routine), null);
      this.routine = routine;
      this.place = place;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      throw CompilerDirectives.shouldNotReachHere();
    }

    @Override
    public Routine routine() {
      return routine;
    }

    @Override
    public Span span() {
      return place;
    }

    @Override
    public String getName() {
      return RoutineRoot.nameOf(routine);
    }

    @Override
    @TruffleBoundary
    public SourceSection getSourceSection() {
      return place.section();
    }

    @Override
    protected boolean isInstrumentable() {
      return false;
    }
  }

  private HostStack() {}

  /** Completes the stack of an error that is about to leave for the host or another language. */
  @TruffleBoundary
  public static GuestError completed(GuestError error, Interpreter interpreter) {
    if (!error.leavesForTheFirstTime()) {
      return error;
    }
    List<TruffleStackTraceElement> frames = TruffleStackTrace.getStackTrace(error);
    Map<Node, List<TruffleStackTraceElement>> byLocation = new HashMap<>();
    List<TruffleStackTraceElement> complete = new ArrayList<>();
    for (TruffleStackTraceElement frame : frames) {
      List<TruffleStackTraceElement> standIns =
          byLocation.computeIfAbsent(frame.getLocation(), node -> standIns(node, interpreter));
      complete.addAll(standIns.isEmpty() ? List.of(frame) : standIns);
    }
    frames.clear();
    frames.addAll(complete);
    return error;
  }

  /** A frame for each routine of the program that runs around a node, innermost first. */
  private static List<TruffleStackTraceElement> standIns(
      @Nullable Node location, Interpreter interpreter) {
    List<TruffleStackTraceElement> frames = new ArrayList<>();
    GuestStack.forEachActivation(
        location,
        (routine, place) -> {
          if (!place.source().isInternal()) {
            StandIn root = new StandIn(interpreter, routine, place);
            frames.add(TruffleStackTraceElement.create(root, root.getCallTarget(), null));
          }
        });
    return frames;
  }
}
