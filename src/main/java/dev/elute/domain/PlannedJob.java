package dev.elute.domain;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PiggybackShadowVariable;
import dev.elute.timing.Lab;
import dev.elute.timing.Minutes;
import java.util.List;

/**
 * A job. Its completion is a shadow variable, which is far cheaper than grouping operations on
 * every move.
 */
@PlanningEntity
public final class PlannedJob {

  static final String COMPLETION = "completion";

  private final Lab lab;
  private final int index;

  @SuppressWarnings({"deprecation", "removal"}) // See TimingListeners.
  @PiggybackShadowVariable(
      shadowEntityClass = PlannedOperation.class,
      shadowVariableName = PlannedOperation.END)
  private int completion;

  PlannedJob(Lab lab, int index, int completion) {
    this.lab = lab;
    this.index = index;
    this.completion = completion;
  }

  public int completion() {
    return completion;
  }

  public int weight() {
    return lab.weight[index];
  }

  public long minutesLate() {
    return Math.max(0, (long) completion - lab.due[index]);
  }

  public long minutesPastDeadline() {
    return Math.max(0, (long) completion - lab.deadline[index]);
  }

  /** The end of its last operation, as the operations stand now. */
  int lastEnd(List<PlannedOperation> operations) {
    int last = -Minutes.HORIZON;
    for (int operation = lab.firstOperation[index];
        operation < lab.firstOperation[index + 1];
        operation++) {
      last = Math.max(last, operations.get(operation).end());
    }
    return last;
  }

  void complete(int minute) {
    completion = minute;
  }

  @Override
  public String toString() {
    return lab.problem.jobs().get(index).id();
  }
}
