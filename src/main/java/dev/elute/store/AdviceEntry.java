package dev.elute.store;

import dev.elute.insight.Advice;
import dev.elute.solver.SolveOptions;
import org.jspecify.annotations.Nullable;

/**
 * The advice asked for one schedule.
 *
 * @param outcome null until it has ended
 * @param advice null before the first trial
 */
public record AdviceEntry(
    String schedule,
    SolveOptions options,
    @Nullable Outcome outcome,
    @Nullable String error,
    @Nullable Advice advice) {

  public AdviceEntry with(Advice value) {
    return new AdviceEntry(schedule, options, outcome, error, value);
  }

  public AdviceEntry ended(Outcome newOutcome, @Nullable String newError) {
    return new AdviceEntry(schedule, options, newOutcome, newError, advice);
  }
}
