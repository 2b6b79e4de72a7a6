package dev.elute.rest.job;

import dev.elute.store.Outcome;
import org.jspecify.annotations.Nullable;

/** A stored value with the status of the job that works on it. */
public record Tracked<T>(SolverStatus status, T value) {

  /** For a value read from the store, which no running job has overtaken. */
  static <T> Tracked<T> stored(@Nullable Outcome outcome, T value) {
    return new Tracked<>(
        outcome == null ? SolverStatus.SOLVING_SCHEDULED : SolverStatus.NOT_SOLVING, value);
  }
}
