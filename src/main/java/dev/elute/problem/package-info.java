/** Immutable records of a lab and its jobs, and their validation. */
@NullMarked
package dev.elute.problem;

import org.jspecify.annotations.NullMarked;
