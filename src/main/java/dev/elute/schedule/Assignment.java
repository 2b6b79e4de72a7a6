package dev.elute.schedule;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Where and when one operation runs.
 *
 * @param setupStart null where the operation continues a run
 */
public record Assignment(
    String operation, String machine, @Nullable Instant setupStart, Instant start, Instant end) {

  /** When the machine becomes busy with the operation. */
  public Instant begin() {
    return setupStart == null ? start : setupStart;
  }
}
