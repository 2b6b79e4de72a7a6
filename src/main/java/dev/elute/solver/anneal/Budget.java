package dev.elute.solver.anneal;

import dev.elute.solver.SolveOptions;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;

/** The limits of a search, and how much of them is spent. */
final class Budget {

  /** About what one thread does, for sizing a search that only has a time limit. */
  private static final double MOVES_A_SECOND = 2.5e6;

  /** The first moves are slow, since the JIT compiler is still at work. */
  private static final double SPEED_UP_WHEN_WARM = 4;

  private final long maxMoves;
  private final long maxNanos;
  private final int threads;
  private long startedAt;
  private final AtomicLong moves = new AtomicLong();
  private volatile boolean stopped;

  Budget(SolveOptions options) {
    Double seconds = options.timeLimitSeconds();
    maxMoves = Objects.requireNonNullElse(options.iterations(), Long.MAX_VALUE);
    maxNanos = seconds == null ? Long.MAX_VALUE : (long) (seconds * 1e9);
    threads = Math.min(options.threads(), Runtime.getRuntime().availableProcessors());
  }

  void start() {
    startedAt = System.nanoTime();
  }

  void stop() {
    stopped = true;
  }

  void count(long more) {
    moves.addAndGet(more);
  }

  long moves() {
    return moves.get();
  }

  long movesLeft() {
    return maxMoves - moves();
  }

  /** How many moves the whole search will probably make. */
  double expectedMoves() {
    if (maxNanos == Long.MAX_VALUE) {
      return (double) maxMoves;
    }
    double rate = MOVES_A_SECOND * threads;
    if (moves() > 0) {
      double measured = moves() * 1e9 / (System.nanoTime() - startedAt);
      rate = Math.min(rate, SPEED_UP_WHEN_WARM * measured);
    }
    return Math.min((double) maxMoves, maxNanos / 1e9 * rate);
  }

  /** From 0 to 1. Without a time limit the clock plays no part, which makes a search repeatable. */
  double spent() {
    if (isCutShort() || moves() >= maxMoves) {
      return 1;
    }
    double ofTime =
        maxNanos == Long.MAX_VALUE ? 0 : (double) (System.nanoTime() - startedAt) / maxNanos;
    return Math.max(ofTime, (double) moves() / maxMoves);
  }

  /** Whether the search must end in the middle of a round. */
  boolean isCutShort() {
    return stopped || System.nanoTime() - startedAt >= maxNanos;
  }
}
