package org.trufflececil.nodes.tools;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.frame.FrameInstance;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.NodeUtil;
import java.util.ArrayList;
import java.util.List;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.nodes.sends.DispatchNode;
import org.trufflececil.nodes.sends.SendNode;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.ExitRequest;
import org.trufflececil.runtime.Foreign;
import org.trufflececil.runtime.GuestError;
import org.trufflececil.runtime.Vector;

/**
 * The library's {@code catching(body, wanted, handler)} under the debugger, which asks it whether
 * an exception is going to be caught.
 */
public final class TryNode extends ExpressionNode {
  private final int argumentsSlot;
  @Children private final ExpressionNode[] arguments;
  @Child private DispatchNode dispatch;

  public TryNode(DispatchNode dispatch, ExpressionNode[] arguments, int argumentsSlot) {
    this.dispatch = dispatch;
    this.arguments = arguments;
    this.argumentsSlot = argumentsSlot;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    Object[] values = SendNode.evaluate(frame, arguments);
    frame.setObject(argumentsSlot, values);
    return dispatch.call(values);
  }

  @Override
  public boolean hasTag(Class<? extends com.oracle.truffle.api.instrumentation.Tag> tag) {
    return tag == StandardTags.TryBlockTag.class || super.hasTag(tag);
  }

  @Override
  public Object getNodeObject() {
    return new Handlers(this);
  }

  @TruffleBoundary
  private boolean catches(AbstractTruffleException error) {
    Interpreter interpreter = Interpreter.of(this);
    DieselContext context = interpreter.context();
    CallTarget eval = interpreter.selector(context.program().library(), "eval", 2).sender();
    Object exception =
        error instanceof GuestError own
            ? own.exception(context)
            : new Foreign(error, Foreign.Sort.EXCEPTION);
    return !(error instanceof ExitRequest)
        && waitingTests().stream().anyMatch(wanted -> (boolean) eval.call(wanted, exception));
  }

  /** The {@code wanted} closure of each run of this node that is in its body, not its handler. */
  private List<Object> waitingTests() {
    List<FrameInstance> stack = new ArrayList<>();
    Truffle.getRuntime().iterateFrames(frame -> stack.add(frame) ? null : frame);
    List<Object> tests = new ArrayList<>();
    for (int depth = 1; depth < stack.size(); depth++) {
      Node call = stack.get(depth).getCallNode();
      if (call != null && NodeUtil.findParent(call, TryNode.class) == this) {
        Object[] values = (Object[]) read(stack.get(depth)).getObject(argumentsSlot);
        Object[] callee = read(stack.get(depth - 1)).getArguments();
        if (callee.length > 0 && callee[0] == values[0]) {
          tests.add(values[1]);
        }
      }
    }
    return tests;
  }

  private static Frame read(FrameInstance frame) {
    return frame.getFrame(FrameInstance.FrameAccess.READ_ONLY);
  }

  /** The object that {@link StandardTags.TryBlockTag} specifies. */
  @ExportLibrary(InteropLibrary.class)
  static final class Handlers implements TruffleObject {
    private final TryNode node;

    Handlers(TryNode node) {
      this.node = node;
    }

    @ExportMessage
    boolean hasMembers() {
      return true;
    }

    /** Lists nothing, since Truffle wants every listed member of a node's object to be readable. */
    @ExportMessage
    Object getMembers(boolean includeInternal) {
      return Vector.immutable(new Object[0]);
    }

    @ExportMessage
    @TruffleBoundary
    boolean isMemberInvocable(String member) {
      return member.equals(StandardTags.TryBlockTag.CATCHES);
    }

    @ExportMessage
    boolean invokeMember(String member, Object[] arguments) throws UnknownIdentifierException {
      if (!isMemberInvocable(member)) {
        throw UnknownIdentifierException.create(member);
      }
      return arguments.length == 1
          && arguments[0] instanceof AbstractTruffleException error
          && node.catches(error);
    }
  }
}
