package dev.elute.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One test as the user wrote it. A null field comes from the method; {@link Task} has them all. */
public record Operation(
    String id,
    @Nullable String method,
    @Nullable String family,
    @Nullable Integer setupMinutes,
    @Nullable Integer processingMinutes,
    @Nullable List<String> machines,
    @Nullable Pin pin) {

  public Operation {
    machines = machines == null ? null : List.copyOf(machines);
  }

  public Operation withPin(@Nullable Pin newPin) {
    return new Operation(id, method, family, setupMinutes, processingMinutes, machines, newPin);
  }
}
