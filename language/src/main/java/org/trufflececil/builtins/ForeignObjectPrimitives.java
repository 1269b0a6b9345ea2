package org.trufflececil.builtins;

import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.TruffleObject;
import org.trufflececil.diagnostics.InteropErrors.Request;
import org.trufflececil.interop.ForeignPrimitive;
import org.trufflececil.interop.JavaStringNode;
import org.trufflececil.runtime.BigInt;
import org.trufflececil.runtime.Char;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.Foreign;
import org.trufflececil.runtime.Vector;
import org.trufflececil.runtime.VoidValue;

/**
 * Members, calls, classes and exceptions of other languages. Each site has its own inline cache.
 */
final class ForeignObjectPrimitives {
  private ForeignObjectPrimitives() {}

  /** The elements of a vector of arguments, as other languages are to get them. */
  private static Object[] spread(Object arguments) {
    Vector vector = (Vector) arguments;
    Object[] plain = new Object[vector.length()];
    for (int index = 0; index < plain.length; index++) {
      Object element = vector.get(index);
      plain[index] = element == null ? VoidValue.INSTANCE : Foreign.unwrap(element);
    }
    return plain;
  }

  /** Takes an object and the name of a member. */
  abstract static class OnMember extends ForeignPrimitive {
    @Child JavaStringNode name = JavaStringNode.create();

    OnMember(int arity, Request request) {
      super(arity, request);
    }
  }

  static final class HasMember extends OnMember {
    HasMember() {
      super(2, Request.READ_MEMBER);
    }

    @Override
    protected Object execute(Object[] arguments) {
      return interop.isMemberExisting(arguments[0], name.execute(arguments[1]));
    }
  }

  static final class ReadMember extends OnMember {
    ReadMember() {
      super(2, Request.READ_MEMBER);
    }

    @Override
    protected Object execute(Object[] arguments) throws InteropException {
      return interop.readMember(arguments[0], name.execute(arguments[1]));
    }
  }

  static final class WriteMember extends OnMember {
    WriteMember() {
      super(3, Request.WRITE_MEMBER);
    }

    @Override
    protected Object execute(Object[] arguments) throws InteropException {
      interop.writeMember(arguments[0], name.execute(arguments[1]), arguments[2]);
      return VoidValue.INSTANCE;
    }
  }

  static final class Invoke extends OnMember {
    Invoke() {
      super(3, Request.INVOKE);
    }

    @Override
    protected Object execute(Object[] arguments) throws InteropException {
      return interop.invokeMember(arguments[0], name.execute(arguments[1]), spread(arguments[2]));
    }
  }

  static final class MemberNames extends ForeignPrimitive {
    MemberNames() {
      super(1, Request.INSPECT);
    }

    @Override
    protected Object execute(Object[] arguments) throws InteropException {
      return interop.hasMembers(arguments[0])
          ? interop.getMembers(arguments[0])
          : Vector.immutable(new Object[0]);
    }
  }

  static final class Call extends ForeignPrimitive {
    Call(int argumentCount) {
      super(argumentCount + 1, Request.CALL);
    }

    @Override
    protected Object execute(Object[] arguments) throws InteropException {
      Object[] rest = new Object[arity() - 1];
      System.arraycopy(arguments, 1, rest, 0, rest.length);
      return interop.execute(arguments[0], rest);
    }
  }

  static final class Instantiate extends ForeignPrimitive {
    Instantiate() {
      super(2, Request.INSTANTIATE);
    }

    @Override
    protected Object execute(Object[] arguments) throws InteropException {
      return interop.instantiate(arguments[0], spread(arguments[1]));
    }
  }

  /** Takes the class first. */
  static final class IsInstance extends ForeignPrimitive {
    IsInstance() {
      super(2, Request.TEST_INSTANCE);
    }

    @Override
    protected Object execute(Object[] arguments) throws InteropException {
      return interop.isMetaInstance(arguments[0], arguments[1])
          && !isOnlyConvertible(arguments[1], arguments[0]);
    }

    /** A Java class also claims every guest object that could be converted to it. */
    private boolean isOnlyConvertible(Object value, Object type) {
      Env env = DieselContext.get(this).env();
      return value instanceof TruffleObject
          && env.isHostObject(type)
          && !env.isHostObject(value)
          && !(value instanceof Char || value instanceof BigInt);
    }
  }

  static final class Show extends ForeignPrimitive {
    Show() {
      super(1, Request.INSPECT);
    }

    @Override
    protected Object execute(Object[] arguments) {
      return interop.toDisplayString(arguments[0]);
    }
  }

  static final class Message extends ForeignPrimitive {
    Message() {
      super(1, Request.INSPECT);
    }

    @Override
    protected Object execute(Object[] arguments) throws InteropException {
      return interop.hasExceptionMessage(arguments[0])
          ? interop.getExceptionMessage(arguments[0])
          : interop.toDisplayString(arguments[0]);
    }
  }

  static final class Throw extends ForeignPrimitive {
    Throw() {
      super(1, Request.INSPECT);
    }

    @Override
    protected Object execute(Object[] arguments) throws InteropException {
      throw interop.throwException(arguments[0]);
    }
  }
}
