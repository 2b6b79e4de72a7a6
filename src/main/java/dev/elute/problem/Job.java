package dev.elute.problem;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One sample's analysis, done when its last operation is.
 *
 * @param release null is the plan's start
 * @param due null is never late
 * @param deadline a hard limit: minutes past it outrank any tardiness
 */
public record Job(
    String id,
    @Nullable Instant release,
    @Nullable Instant due,
    @Nullable Instant deadline,
    int weight,
    List<Operation> operations) {

  public Job {
    operations = List.copyOf(operations);
  }

  public Job withOperations(List<Operation> newOperations) {
    return new Job(id, release, due, deadline, weight, newOperations);
  }
}
