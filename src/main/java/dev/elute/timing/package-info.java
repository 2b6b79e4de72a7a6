/**
 * The problem as arrays, and the one way from sequences to times. A time is an {@code int}: minutes
 * from the plan's start.
 */
@NullMarked
package dev.elute.timing;

import org.jspecify.annotations.NullMarked;
