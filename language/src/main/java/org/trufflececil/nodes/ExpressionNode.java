package org.trufflececil.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.debug.DebuggerTags;
import com.oracle.truffle.api.dsl.TypeSystemReference;
import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.GenerateWrapper;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.interop.NodeLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import com.oracle.truffle.api.source.SourceSection;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.nodes.tools.Inspector;
import org.trufflececil.runtime.Located;

/** A node that is evaluated in a frame and gives a value. */
@TypeSystemReference(Types.class)
@GenerateWrapper
@ExportLibrary(NodeLibrary.class)
public abstract class ExpressionNode extends Node implements InstrumentableNode, Located {
  /** What tools may take a node for, besides an expression. */
  public enum Role {
    STATEMENT,
    CALL,
    /** A routine's body, with what runs before and after it. */
    ROOT,
    ROOT_BODY,
    READ_VARIABLE,
    WRITE_VARIABLE,
    /** A send of the library's {@code breakpoint()}. */
    HALT
  }

  private @Nullable Span span;
  private int roles;

  public abstract Object execute(VirtualFrame frame);

  public long executeLong(VirtualFrame frame) throws UnexpectedResultException {
    return TypesGen.expectLong(execute(frame));
  }

  public double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
    return TypesGen.expectDouble(execute(frame));
  }

  public boolean executeBoolean(VirtualFrame frame) throws UnexpectedResultException {
    return TypesGen.expectBoolean(execute(frame));
  }

  /** Says which text this node came from. */
  public final ExpressionNode at(Span place) {
    span = place;
    return this;
  }

  public final ExpressionNode as(Role role) {
    roles |= 1 << role.ordinal();
    return this;
  }

  @Override
  public final @Nullable Span span() {
    return span;
  }

  @Override
  @TruffleBoundary
  public final @Nullable SourceSection getSourceSection() {
    if (this instanceof WrapperNode wrapper) {
      return wrapper.getDelegateNode().getSourceSection();
    }
    return span == null ? null : span.section();
  }

  @Override
  public boolean isInstrumentable() {
    return span != null;
  }

  @Override
  public WrapperNode createWrapper(ProbeNode probe) {
    return new ExpressionNodeWrapper(this, probe);
  }

  @Override
  public boolean hasTag(Class<? extends com.oracle.truffle.api.instrumentation.Tag> tag) {
    return tag == StandardTags.ExpressionTag.class
        || (tag == StandardTags.StatementTag.class && has(Role.STATEMENT))
        || (tag == StandardTags.CallTag.class && has(Role.CALL))
        || (tag == StandardTags.RootTag.class && has(Role.ROOT))
        || (tag == StandardTags.RootBodyTag.class && has(Role.ROOT_BODY))
        || (tag == StandardTags.ReadVariableTag.class && has(Role.READ_VARIABLE))
        || (tag == StandardTags.WriteVariableTag.class && has(Role.WRITE_VARIABLE))
        || (has(Role.HALT) && tag == DebuggerTags.AlwaysHalt.class);
  }

  @Override
  @TruffleBoundary
  public @Nullable Object getNodeObject() {
    return has(Role.READ_VARIABLE) || has(Role.WRITE_VARIABLE)
        ? inspector().variableAt(this)
        : null;
  }

  @ExportMessage
  final boolean hasScope(@Nullable Frame frame) {
    return span != null;
  }

  @ExportMessage
  final Object getScope(@Nullable Frame frame, boolean isEntering)
      throws UnsupportedMessageException {
    if (span == null) {
      throw UnsupportedMessageException.create();
    }
    return scope(frame == null ? null : frame.materialize(), isEntering);
  }

  @TruffleBoundary
  private Object scope(@Nullable MaterializedFrame frame, boolean isEntering) {
    return inspector().scopeAt(this, frame, isEntering);
  }

  private Inspector inspector() {
    return Interpreter.of(this).tooling().inspector();
  }

  private boolean has(Role role) {
    return (roles & (1 << role.ordinal())) != 0;
  }
}
