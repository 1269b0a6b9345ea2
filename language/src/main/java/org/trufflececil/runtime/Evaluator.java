package org.trufflececil.runtime;

import com.oracle.truffle.api.CallTarget;
import org.trufflececil.program.Key;
import org.trufflececil.program.Scope;
import org.trufflececil.program.code.Routine;
import org.trufflececil.syntax.tree.Name;

/** What values need of the interpreter, which lies above them, to run code when a host asks. */
public interface Evaluator {
  /** Runs a routine with the arguments of the call. */
  CallTarget targetOf(Routine routine);

  /** Sends a message from a scope, with the arguments of the call. */
  CallTarget senderOf(Scope scope, Name name, Key key);
}
