/** The queue of searches and advice, and the saving of their progress. */
@NullMarked
package dev.elute.rest.job;

import org.jspecify.annotations.NullMarked;
