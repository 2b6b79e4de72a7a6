/** The constraints and the algorithms. {@link dev.elute.solver.Solve} is the way in. */
@NullMarked
package dev.elute.solver;

import org.jspecify.annotations.NullMarked;
