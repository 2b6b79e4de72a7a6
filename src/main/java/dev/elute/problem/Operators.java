package dev.elute.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When operators are in.
 *
 * @param weekly null where operators are in whenever the lab is not closed
 * @param closed cancels weekly windows, but not extra ones
 * @param launchMinutes how long a setup keeps one operator busy
 */
public record Operators(
    @Nullable List<WeeklyWindow> weekly,
    List<Period> closed,
    List<ExtraWindow> extra,
    int launchMinutes) {

  /** Any number of operators, at all times. */
  public static final Operators ALWAYS_IN = new Operators(null, List.of(), List.of(), 0);

  public Operators {
    weekly = weekly == null ? null : List.copyOf(weekly);
    closed = List.copyOf(closed);
    extra = List.copyOf(extra);
  }
}
