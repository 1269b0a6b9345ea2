package org.trufflececil.syntax;

import com.oracle.truffle.api.nodes.ControlFlowException;

/** Unwinds from a reported syntax error to the nearest place where parsing can resume. */
@SuppressWarnings("serial")
final class Abandoned extends ControlFlowException {}
