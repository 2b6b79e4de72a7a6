package dev.elute.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A named test, which gives its operations the fields that they leave out.
 *
 * @param turnaroundDays from release to due date, where a tests table gives no due date
 */
public record Method(
    String id,
    @Nullable String family,
    @Nullable Integer setupMinutes,
    @Nullable Integer processingMinutes,
    @Nullable List<String> machines,
    @Nullable Integer turnaroundDays) {

  public Method {
    machines = machines == null ? null : List.copyOf(machines);
  }
}
