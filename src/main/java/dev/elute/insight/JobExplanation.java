package dev.elute.insight;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where one job's time went, from its release to the end of its last operation.
 *
 * @param operation the one that ends last, and {@code machine} is where it runs
 * @param release the job's release, or the plan's start where it has none, or the beginning of a
 *     pinned operation that began before either
 * @param earliestCompletion no plan completes the job before this
 * @param unavoidable whether no plan could have the job on time
 * @param causes largest first; their minutes add up to the time from release to completion
 * @param spans the same time in order, without gaps; empty for the less late jobs of a very large
 *     explanation
 */
public record JobExplanation(
    String job,
    String operation,
    String machine,
    Instant release,
    @Nullable Instant due,
    @Nullable Instant deadline,
    Instant completion,
    long tardinessMinutes,
    long weightedTardinessMinutes,
    long minutesPastDeadline,
    Instant earliestCompletion,
    boolean unavoidable,
    String sentence,
    List<CauseTotal> causes,
    List<Span> spans) {

  public JobExplanation {
    causes = List.copyOf(causes);
    spans = List.copyOf(spans);
  }
}
