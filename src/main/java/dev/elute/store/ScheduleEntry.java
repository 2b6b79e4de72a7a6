package dev.elute.store;

import dev.elute.solver.SolveOptions;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** All that is kept about a schedule besides its documents. */
public record ScheduleEntry(
    String id,
    @Nullable String lab,
    @Nullable String parent,
    Origin origin,
    Instant submittedAt,
    @Nullable String name,
    int jobCount,
    int operationCount,
    SolveOptions options,
    boolean published,
    boolean hasAdvice,
    Progress progress) {

  public ScheduleEntry with(Progress value) {
    return new ScheduleEntry(
        id,
        lab,
        parent,
        origin,
        submittedAt,
        name,
        jobCount,
        operationCount,
        options,
        published,
        hasAdvice,
        value);
  }
}
