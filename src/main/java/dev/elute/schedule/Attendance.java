package dev.elute.schedule;

import static dev.elute.schedule.CheckedStep.minute;

import dev.elute.problem.ExtraWindow;
import dev.elute.problem.Operators;
import dev.elute.problem.Period;
import dev.elute.problem.WeeklyWindow;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How many operators are in at a minute, read straight from the problem for the checker. */
final class Attendance {
  private static final long UNLIMITED = 1_000_000_000;

  private final @Nullable List<WeeklyWindow> weekly;
  private final ZoneId zone;
  private final Overlaps extra = new Overlaps();
  private final Overlaps closed = new Overlaps();

  Attendance(Operators operators, ZoneId zone) {
    this.weekly = operators.weekly();
    this.zone = zone;
    for (ExtraWindow window : operators.extra()) {
      extra.add(minute(window.from()), minute(window.to()), headcount(window.count()));
    }
    for (Period period : operators.closed()) {
      closed.add(minute(period.from()), minute(period.to()), 1);
    }
  }

  long at(long minute) {
    long present = extra.at(minute);
    if (closed.at(minute) > 0) {
      return present;
    }
    if (weekly == null) {
      return UNLIMITED;
    }
    Instant time = Instant.ofEpochSecond(60 * minute);
    LocalDate today = LocalDate.ofInstant(time, zone);
    for (WeeklyWindow window : weekly) {
      present += inShift(window, today.minusDays(1), time) + inShift(window, today, time);
    }
    return present;
  }

  private long inShift(WeeklyWindow window, LocalDate day, Instant time) {
    if (!window.days().contains(day.getDayOfWeek())) {
      return 0;
    }
    LocalDate lastDay = window.to().isAfter(window.from()) ? day : day.plusDays(1);
    Instant from = ZonedDateTime.of(day, window.from(), zone).toInstant();
    Instant to = ZonedDateTime.of(lastDay, window.to(), zone).toInstant();
    return !time.isBefore(from) && time.isBefore(to) ? headcount(window.count()) : 0;
  }

  private static long headcount(@Nullable Integer count) {
    return count == null ? UNLIMITED : count;
  }
}
