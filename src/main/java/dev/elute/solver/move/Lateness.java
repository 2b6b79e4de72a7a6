package dev.elute.solver.move;

import dev.elute.domain.PlannedOperation;
import dev.elute.timing.Cost;
import dev.elute.timing.Lab;
import java.util.Arrays;

/**
 * Tardiness as one number, for the paper's draws and its acceptance test. The paper has neither
 * weights nor deadlines, and without them this is its tardiness in minutes.
 */
public final class Lateness {

  /** How many minutes of the heaviest job's tardiness a minute past a deadline counts for. */
  private static final double DEADLINE_FACTOR = 100;

  private final Lab lab;
  private final double perMinutePastDeadline;

  public Lateness(Lab lab) {
    this.lab = lab;
    perMinutePastDeadline =
        DEADLINE_FACTOR * Math.max(1, Arrays.stream(lab.weight).max().orElse(1));
  }

  public double of(Cost cost) {
    return perMinutePastDeadline * cost.minutesPastDeadline() + cost.weightedTardiness();
  }

  /** How far an operation ends past its job's dates. */
  double of(PlannedOperation operation) {
    int job = lab.jobOf[operation.index()];
    long end = operation.end();
    return perMinutePastDeadline * Math.max(0, end - lab.deadline[job])
        + (double) lab.weight[job] * Math.max(0, end - lab.due[job]);
  }
}
