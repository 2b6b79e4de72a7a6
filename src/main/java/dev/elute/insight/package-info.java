/** The planner's questions: why a job is late, what to change, and when a new job can be done. */
@NullMarked
package dev.elute.insight;

import org.jspecify.annotations.NullMarked;
