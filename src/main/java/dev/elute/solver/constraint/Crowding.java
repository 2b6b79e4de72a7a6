package dev.elute.solver.constraint;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;

/** Finds where more holders of a resource meet than it has units. */
final class Crowding {

  private Crowding() {}

  /** The holders at whose start more are holding than the capacity. A hold excludes its end. */
  static <T> List<T> beyondCapacity(
      Collection<T> holders,
      ToIntFunction<T> from,
      ToIntFunction<T> to,
      ToIntFunction<T> capacity) {
    int[] starts = holders.stream().mapToInt(from).sorted().toArray();
    int[] ends = holders.stream().mapToInt(to).sorted().toArray();
    List<T> crowded = new ArrayList<>();
    int started = 0;
    int ended = 0;
    for (T holder : holders.stream().sorted(Comparator.comparingInt(from)).toList()) {
      int time = from.applyAsInt(holder);
      while (started < starts.length && starts[started] <= time) {
        started++;
      }
      while (ended < ends.length && ends[ended] <= time) {
        ended++;
      }
      if (started - ended > capacity.applyAsInt(holder)) {
        crowded.add(holder);
      }
    }
    return crowded;
  }
}
