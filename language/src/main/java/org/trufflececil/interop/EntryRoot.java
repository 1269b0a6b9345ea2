package org.trufflececil.interop;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflececil.nodes.GuestRoot;
import org.trufflececil.nodes.control.NonLocalReturn;
import org.trufflececil.nodes.sends.DispatchNode;
import org.trufflececil.nodes.sends.Selector;
import org.trufflececil.runtime.Exhaustion;
import org.trufflececil.runtime.Foreign;
import org.trufflececil.runtime.GuestError;

/** Where a call from outside comes in: converts the arguments, sends a message, and tidies up. */
final class EntryRoot extends GuestRoot {
  private final Selector selector;
  @Child private ImportArgumentsNode arguments;
  @Child private DispatchNode dispatch;

  EntryRoot(Selector selector) {
    super(selector.interpreter(), null);
    this.selector = selector;
    this.arguments = new ImportArgumentsNode(selector.arity());
    this.dispatch = new DispatchNode(selector);
  }

  @Override
  public Object execute(VirtualFrame frame) {
    try {
      return Foreign.unwrap(dispatch.call(arguments.execute(frame.getArguments())));
    } catch (GuestError error) {
      throw HostStack.completed(error, interpreter);
    } catch (NonLocalReturn exit) {
      throw PassingReturn.leaving(exit);
    } catch (VirtualMachineError error) {
      CompilerDirectives.transferToInterpreter();
      throw Exhaustion.asGuestError(error, this);
    } finally {
      context.streams().flush();
    }
  }

  @Override
  public String getName() {
    return selector.key().text();
  }

  @Override
  public boolean isInternal() {
    return true;
  }

  @Override
  public String toString() {
    return "entry of " + getName();
  }
}
