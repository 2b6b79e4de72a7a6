/** The result, its key figures and the independent checker. */
@NullMarked
package dev.elute.schedule;

import org.jspecify.annotations.NullMarked;
