package dev.elute.schedule;

import dev.elute.problem.Fault;
import java.util.List;

/**
 * What the checker found, with the totals as it counts them.
 *
 * @param faults each broken rule, placed at an operation, a machine or a total
 */
public record Verdict(
    List<Fault> faults,
    long tardinessMinutes,
    long weightedTardinessMinutes,
    long minutesPastDeadline,
    int setups) {
  public Verdict {
    faults = List.copyOf(faults);
  }

  /** Whether no rule is broken. A valid schedule may still miss a deadline. */
  public boolean valid() {
    return faults.isEmpty();
  }

  /** Whether every deadline is met. */
  public boolean feasible() {
    return minutesPastDeadline == 0;
  }
}
