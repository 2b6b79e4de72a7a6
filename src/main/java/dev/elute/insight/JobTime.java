package dev.elute.insight;

import java.util.List;

/**
 * One job's time from release to completion, cut into stretches without gap or overlap.
 *
 * @param operation the one that ends last
 */
record JobTime(int job, int operation, List<Stretch> stretches) {

  int release() {
    return stretches.get(0).from();
  }

  long[] minutesByCause() {
    long[] minutes = new long[Cause.values().length];
    for (Stretch stretch : stretches) {
      minutes[stretch.cause().ordinal()] += stretch.minutes();
    }
    return minutes;
  }

  List<Stretch> of(Cause cause) {
    return stretches.stream().filter(stretch -> stretch.cause() == cause).toList();
  }
}
