/** The paper's simulated annealing. */
@NullMarked
package dev.elute.solver.paper;

import org.jspecify.annotations.NullMarked;
