package dev.elute.solver.anneal;

import dev.elute.solver.SolveOptions;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;

/** The limits of a search, and how much of them is spent. */
final class Budget {

  /** The pace until one is measured: that of a JVM which has compiled nothing yet. */
  private static final double FIRST_MOVES_A_NANO = 1e-5;

  /**
   * The pace is that of the last stretch, since the first moves are slow until they are compiled.
   */
  private static final long PACE_NANOS = 20_000_000;

  private final long maxMoves;
  private final long maxNanos;
  private long startedAt;
  private final AtomicLong moves = new AtomicLong();
  private volatile boolean stopped;
  private double movesANano = FIRST_MOVES_A_NANO;
  private long pacedAt;
  private long pacedMoves;

  Budget(SolveOptions options) {
    Double seconds = options.timeLimitSeconds();
    maxMoves = Objects.requireNonNullElse(options.iterations(), Long.MAX_VALUE);
    maxNanos = seconds == null ? Long.MAX_VALUE : (long) (seconds * 1e9);
  }

  void start() {
    startedAt = System.nanoTime();
    pacedAt = startedAt;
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

  /** To be called between rounds. */
  void measurePace() {
    long now = System.nanoTime();
    if (now - pacedAt >= PACE_NANOS) {
      movesANano = (double) (moves() - pacedMoves) / (now - pacedAt);
      pacedAt = now;
      pacedMoves = moves();
    }
  }

  /** How many moves the whole search will probably make. */
  double expectedMoves() {
    return maxNanos == Long.MAX_VALUE
        ? (double) maxMoves
        : Math.min((double) maxMoves, maxNanos * movesANano);
  }

  /** Whether that many more moves will probably be made before a share of the budget is spent. */
  boolean affords(long more, double until) {
    return more <= movesLeft() && spent() + more / expectedMoves() < until;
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
