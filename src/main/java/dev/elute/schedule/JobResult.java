package dev.elute.schedule;

import dev.elute.problem.Job;
import dev.elute.problem.Operation;
import dev.elute.problem.Problem;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one job fares in a schedule.
 *
 * @param completion the end of its last operation
 */
public record JobResult(
    String id,
    Instant completion,
    @Nullable Instant due,
    @Nullable Instant deadline,
    long tardinessMinutes,
    long weightedTardinessMinutes,
    long minutesPastDeadline) {

  /** One result for each job, in the problem's order. */
  public static List<JobResult> all(Problem problem, List<Assignment> assignments) {
    Map<String, Instant> ends = new HashMap<>();
    for (Assignment assignment : assignments) {
      ends.put(assignment.operation(), assignment.end());
    }
    List<JobResult> results = new ArrayList<>(problem.jobs().size());
    for (Job job : problem.jobs()) {
      Instant completion = null;
      for (Operation operation : job.operations()) {
        Instant end = ends.get(operation.id());
        if (end != null && (completion == null || end.isAfter(completion))) {
          completion = end;
        }
      }
      results.add(of(job, completion == null ? problem.earliestBegin(job) : completion));
    }
    return results;
  }

  /** The result of a job that is done at this moment. */
  public static JobResult of(Job job, Instant completion) {
    Instant due = job.due();
    Instant deadline = job.deadline();
    long tardiness = due == null ? 0 : Minutes.between(due, completion);
    long pastDeadline = deadline == null ? 0 : Minutes.between(deadline, completion);
    return new JobResult(
        job.id(), completion, due, deadline, tardiness, tardiness * job.weight(), pastDeadline);
  }

  /** Whether it misses its due date or its deadline. */
  public boolean late() {
    return tardinessMinutes > 0 || minutesPastDeadline > 0;
  }
}
