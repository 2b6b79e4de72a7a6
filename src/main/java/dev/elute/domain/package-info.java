/**
 * Timefold's planning solution, entities and shadow variables. Times are minutes from the plan's
 * start.
 */
@NullMarked
package dev.elute.domain;

import org.jspecify.annotations.NullMarked;
