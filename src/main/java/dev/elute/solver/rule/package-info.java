/** The paper's list algorithm and its priority rules. */
@NullMarked
package dev.elute.solver.rule;

import org.jspecify.annotations.NullMarked;
