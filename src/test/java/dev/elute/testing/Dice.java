package dev.elute.testing;

import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;

/** Seeded choices for made-up labs. */
public final class Dice {
  private final SplittableRandom random;

  public Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Both ends are included. */
  public int between(int lowest, int highest) {
    return random.nextInt(lowest, highest + 1);
  }

  /** Mostly whole quarters of an hour, so that things often meet exactly at a boundary. */
  public int minutes(int lowest, int highest) {
    int value = between(lowest, highest);
    return percent(25) ? value : Math.max(lowest, value - Math.floorMod(value, 15));
  }

  public Instant after(Instant time, int lowestMinutes, int highestMinutes) {
    return time.plusSeconds(60L * minutes(lowestMinutes, highestMinutes));
  }

  public boolean percent(int chance) {
    return random.nextInt(100) < chance;
  }

  public <T> T oneOf(List<T> values) {
    return values.get(random.nextInt(values.size()));
  }

  /** At least one of the values, in their order. */
  public <T> List<T> someOf(List<T> values) {
    T certain = oneOf(values);
    return values.stream().filter(value -> value.equals(certain) || percent(50)).toList();
  }
}
