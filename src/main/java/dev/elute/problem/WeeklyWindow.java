package dev.elute.problem;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Wall-clock hours on some days of each week.
 *
 * @param to falls on the next day where it is not after {@code from}; 24:00 is midnight
 * @param count how many operators are in, or null for unlimited
 */
public record WeeklyWindow(
    List<DayOfWeek> days, LocalTime from, LocalTime to, @Nullable Integer count) {

  public WeeklyWindow {
    days = List.copyOf(days);
  }
}
