/** What no schedule can beat: each job's earliest completion, and a bound on weighted tardiness. */
@NullMarked
package dev.elute.solver.bound;

import org.jspecify.annotations.NullMarked;
