/** Compares solvers on folders of problems, and measures the search's inner loop. Not shipped. */
@NullMarked
package dev.elute.bench;

import org.jspecify.annotations.NullMarked;
