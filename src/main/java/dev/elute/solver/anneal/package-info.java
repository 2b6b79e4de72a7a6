/** The {@code default} search: simulated annealing of a population of plans, on arrays. */
@NullMarked
package dev.elute.solver.anneal;

import org.jspecify.annotations.NullMarked;
