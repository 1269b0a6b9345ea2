/** The debugger, the profiler and coverage, through Truffle's API and through their protocols. */
@NullMarked
package org.trufflececil.tests.debugger;

import org.jspecify.annotations.NullMarked;
