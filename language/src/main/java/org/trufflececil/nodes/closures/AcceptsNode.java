package org.trufflececil.nodes.closures;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Idempotent;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.runtime.Closure;
import org.trufflececil.runtime.ClosureCode;

/** Whether a closure of one formal takes an argument, as {@code try} and {@code typecase} ask. */
@GenerateInline(false)
public abstract class AcceptsNode extends Node {
  public static AcceptsNode create() {
    return AcceptsNodeGen.create();
  }

  /** True also for what is no specialized closure of one formal: invoking it will tell. */
  public abstract boolean execute(Object closure, Object argument);

  @Specialization(
      guards = {"closure.code() == code", "isSelective(code)"},
      limit = "3")
  static boolean known(
      Closure closure,
      Object argument,
      @Cached("closure.code()") ClosureCode code,
      @Cached("testOf(code)") FormalsTestNode test) {
    return test.accepts(new Object[] {closure, argument});
  }

  @Specialization(guards = "isSelective(closure.code())", replaces = "known")
  static boolean selective(Closure closure, Object argument) {
    return FormalsTestNode.acceptsSlowly(closure.code(), new Object[] {closure, argument});
  }

  @Fallback
  static boolean indifferent(Object closure, Object argument) {
    return true;
  }

  @Idempotent
  static boolean isSelective(ClosureCode code) {
    return code.isSpecialized() && code.arity() == 1;
  }

  final FormalsTestNode testOf(ClosureCode code) {
    return new FormalsTestNode(Interpreter.of(this), code);
  }
}
