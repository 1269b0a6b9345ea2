/** Sends: dispatch chains, the table behind them, and the actions that carry out a plan. */
@NullMarked
package org.trufflececil.nodes.sends;

import org.jspecify.annotations.NullMarked;
