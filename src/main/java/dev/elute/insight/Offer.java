package dev.elute.insight;

import dev.elute.schedule.Assignment;
import java.time.Instant;
import java.util.List;

/**
 * One way to fit a new job into a plan.
 *
 * @param onTime whether it meets the job's due date and deadline, where it has them
 * @param assignments those of the new job alone
 * @param costMinutes the weighted tardiness that it adds to the delayed jobs; no gain is set off
 * @param movedOperations how many operations of other jobs change machine or time
 * @param delays the other jobs that end up later past their due date or deadline, worst first
 */
public record Offer(
    Instant completion,
    boolean onTime,
    List<Assignment> assignments,
    long costMinutes,
    int movedOperations,
    List<Delay> delays) {

  public Offer {
    assignments = List.copyOf(assignments);
    delays = List.copyOf(delays);
  }

  /** A job that pays for a rush, with its completion before and after. */
  public record Delay(
      String job, Instant before, Instant after, long addedTardinessMinutes, boolean becomesLate) {}
}
