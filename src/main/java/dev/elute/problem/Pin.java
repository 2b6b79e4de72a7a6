package dev.elute.problem;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Holds an operation to a machine and times.
 *
 * @param setupStart null where the operation continues a run
 */
public record Pin(String machine, @Nullable Instant setupStart, Instant start) {

  /** When the machine becomes busy with the operation. */
  public Instant begin() {
    return setupStart == null ? start : setupStart;
  }
}
