package dev.elute.solver.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OccupancyTest {

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void agreesWithCountingEachMinute(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int offset = 50;
    int[] counted = new int[200];
    Occupancy.Builder builder = new Occupancy.Builder();
    for (int span = 0; span < 12; span++) {
      int from = random.nextInt(150);
      int to = from + random.nextInt(40);
      builder.add(from - offset, to - offset);
      IntStream.range(from, to).forEach(minute -> counted[minute]++);
    }
    Occupancy occupancy = builder.build();

    long sum = 0;
    for (int minute = 0; minute < counted.length; minute++) {
      assertThat(occupancy.at(minute - offset)).isEqualTo(counted[minute]);
      assertThat(occupancy.atLeast(2).at(minute - offset)).isEqualTo(counted[minute] >= 2 ? 1 : 0);
      assertThat(occupancy.minutesBefore(minute - offset)).isEqualTo(sum);
      sum += counted[minute];
    }
  }

  @Test
  void spansThatTouchMakeNoChange() {
    Occupancy.Builder builder = new Occupancy.Builder();
    builder.add(20, 30);
    builder.add(10, 20);
    Occupancy occupancy = builder.build();

    assertThat(
            List.of(occupancy.nextCovered(0), occupancy.nextChange(10), occupancy.lastChange(25)))
        .containsExactly(10, 30, 10);
  }
}
