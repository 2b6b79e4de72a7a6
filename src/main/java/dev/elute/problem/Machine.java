package dev.elute.problem;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An HPLC or GC chain.
 *
 * @param mountedFamily the family of the run that the machine starts in
 * @param mountedSince when that run's setup ended; null is the plan's start
 * @param lastFamily what ran last, which sets the first changeover but spares no setup
 */
public record Machine(
    String id,
    @Nullable String mountedFamily,
    @Nullable Instant mountedSince,
    @Nullable String lastFamily,
    List<Period> downtime) {

  public Machine {
    downtime = List.copyOf(downtime);
  }

  /** An empty machine that is never down. */
  public Machine(String id) {
    this(id, null, null, null, List.of());
  }
}
