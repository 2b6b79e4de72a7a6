package dev.elute.timing;

import dev.elute.problem.ExtraWindow;
import dev.elute.problem.Operators;
import dev.elute.problem.Period;
import dev.elute.problem.Problem;
import dev.elute.problem.WeeklyWindow;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The first part of the operators' calendar, cut into segments of equal head count. */
final class ShiftTable {

  private static final int BUCKET_BITS = 6;
  private static final int WEEKLY = 0;
  private static final int CLOSED = 1;
  private static final int EXTRA = 2;

  final int span;

  /** Before this minute, the next opening lies inside the table. */
  final int knownUntil;

  private final int[] segmentEnd;
  private final int[] headCount;
  private final int[] opensAt;
  private final int[] segmentOfBucket;

  ShiftTable(Problem problem, Minutes minutes, int span) {
    this.span = span;
    NavigableMap<Integer, long[]> changes = changes(problem, minutes);
    int segments = changes.size() - 1;
    segmentEnd = new int[segments];
    headCount = new int[segments];
    long[] level = new long[3];
    int segment = 0;
    for (Map.Entry<Integer, long[]> change : changes.entrySet()) {
      if (change.getKey() > 0) {
        long present = level[EXTRA] + (level[CLOSED] > 0 ? 0 : level[WEEKLY]);
        headCount[segment] = (int) Math.min(OperatorCalendar.UNLIMITED, present);
        segmentEnd[segment++] = change.getKey();
      }
      for (int kind = 0; kind < level.length; kind++) {
        level[kind] += change.getValue()[kind];
      }
    }

    opensAt = new int[segments];
    int opening = Minutes.HORIZON;
    int lastClosing = 0;
    for (int index = segments - 1; index >= 0; index--) {
      if (headCount[index] > 0) {
        opening = index == 0 ? 0 : segmentEnd[index - 1];
        lastClosing = Math.max(lastClosing, segmentEnd[index]);
      }
      opensAt[index] = opening;
    }
    knownUntil = span == Minutes.HORIZON ? span : lastClosing;

    segmentOfBucket = new int[((span - 1) >> BUCKET_BITS) + 1];
    for (int bucket = 0, index = 0; bucket < segmentOfBucket.length; bucket++) {
      while (segmentEnd[index] <= bucket << BUCKET_BITS) {
        index++;
      }
      segmentOfBucket[bucket] = index;
    }
  }

  int nextOpen(int time) {
    return Math.max(time, opensAt[segmentAt(time)]);
  }

  int operatorsAt(int time) {
    return headCount[segmentAt(time)];
  }

  int nextChange(int time) {
    return segmentEnd[segmentAt(time)];
  }

  private int segmentAt(int time) {
    int segment = segmentOfBucket[time >> BUCKET_BITS];
    while (segmentEnd[segment] <= time) {
      segment++;
    }
    return segment;
  }

  private NavigableMap<Integer, long[]> changes(Problem problem, Minutes minutes) {
    NavigableMap<Integer, long[]> changes = new TreeMap<>();
    changes.put(0, new long[3]);
    changes.put(span, new long[3]);
    Operators operators = problem.operators();
    for (Period closed : operators.closed()) {
      add(changes, CLOSED, minutes.of(closed.from()), minutes.of(closed.to()), 1);
    }
    for (ExtraWindow extra : operators.extra()) {
      add(changes, EXTRA, minutes.of(extra.from()), minutes.of(extra.to()), extra.count());
    }
    List<WeeklyWindow> weekly = operators.weekly();
    if (weekly == null) {
      add(changes, WEEKLY, 0, span, null);
      return changes;
    }
    ZoneId zone = problem.timeZone();
    LocalDate last = LocalDate.ofInstant(minutes.instant(span), zone);
    // Yesterday's night shift may still be on.
    LocalDate first = LocalDate.ofInstant(problem.start(), zone).minusDays(1);
    for (LocalDate day = first; !day.isAfter(last); day = day.plusDays(1)) {
      for (WeeklyWindow window : weekly) {
        if (window.days().contains(day.getDayOfWeek())) {
          LocalDate endDay = window.to().isAfter(window.from()) ? day : day.plusDays(1);
          int from = minutes.of(day.atTime(window.from()).atZone(zone).toInstant());
          int to = minutes.of(endDay.atTime(window.to()).atZone(zone).toInstant());
          add(changes, WEEKLY, from, to, window.count());
        }
      }
    }
    return changes;
  }

  private void add(
      NavigableMap<Integer, long[]> changes, int kind, int from, int to, @Nullable Integer count) {
    int begin = Math.max(0, from);
    int end = Math.min(span, to);
    if (begin < end) {
      int amount = count == null ? OperatorCalendar.UNLIMITED : count;
      changeAt(changes, begin)[kind] += amount;
      changeAt(changes, end)[kind] -= amount;
    }
  }

  private static long[] changeAt(NavigableMap<Integer, long[]> changes, int time) {
    long[] change = changes.get(time);
    if (change == null) {
      change = new long[3];
      changes.put(time, change);
    }
    return change;
  }
}
