/** The rules and the objective as Timefold constraints. */
@NullMarked
package dev.elute.solver.constraint;

import org.jspecify.annotations.NullMarked;
