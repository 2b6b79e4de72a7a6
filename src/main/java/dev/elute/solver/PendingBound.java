package dev.elute.solver;

import dev.elute.solver.bound.LowerBound;
import dev.elute.timing.Lab;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/**
 * The lower bound of a lab. On a huge one it takes a second, which a stop must not have to wait
 * for.
 */
final class PendingBound {

  private static final int MAX_OPERATIONS_AT_ONCE = 5_000;
  private static final long POLL_NANOS = 5_000_000;

  private final CompletableFuture<LowerBound> bound;

  PendingBound(Lab lab) {
    bound =
        lab.operationCount <= MAX_OPERATIONS_AT_ONCE
            ? CompletableFuture.completedFuture(LowerBound.of(lab))
            : CompletableFuture.supplyAsync(() -> LowerBound.of(lab));
  }

  /** In weighted minutes. Where a stop comes first it is 0, which holds for any lab. */
  long await(AtomicBoolean stopped) {
    while (!bound.isDone() && !stopped.get() && !Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos(POLL_NANOS);
    }
    return bound.isDone() ? bound.join().weightedTardinessMinutes() : 0;
  }
}
