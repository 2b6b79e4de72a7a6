/** Custom Timefold moves: the paper's mechanisms 0 to 7, and the change of {@code newRun}. */
@NullMarked
package dev.elute.solver.move;

import org.jspecify.annotations.NullMarked;
