package dev.elute.insight.replan;

import dev.elute.problem.Pin;
import dev.elute.problem.Task;
import dev.elute.schedule.Assignment;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An operation that began before now.
 *
 * @param end by the processing time that the problem gives now
 * @param family null where the operation and the rest of its run have left the problem
 * @param task null where the operation shaped its machine's state but cannot be pinned, as when it
 *     was cancelled or cut short
 * @param launchedBy the operation that carried its run's setup in the old plan, if any did
 */
record Begun(
    String id,
    Pin pin,
    Instant end,
    @Nullable String family,
    @Nullable Task task,
    @Nullable String launchedBy,
    Source source) {

  /** Who says that it ran so. */
  enum Source {
    AS_PLANNED,
    /** The old plan, but it ends later than planned. */
    RAN_LONG,
    /** A pin that the old plan does not have: the user's word, which outranks the plan. */
    STATED
  }

  static Pin pinOf(Assignment assignment) {
    return new Pin(assignment.machine(), assignment.setupStart(), assignment.start());
  }

  String machine() {
    return pin.machine();
  }

  Instant begin() {
    return pin.begin();
  }

  boolean hasSetup() {
    return pin.setupStart() != null;
  }

  boolean stated() {
    return source == Source.STATED;
  }

  boolean overlaps(Begun other) {
    return begin().isBefore(other.end) && other.begin().isBefore(end);
  }

  /** The mark that it leaves on its machine if it stops at this time, or at its end if sooner. */
  Begun traceUntil(Instant stop) {
    return new Begun(id, pin, stop.isBefore(end) ? stop : end, family, null, launchedBy, source);
  }
}
