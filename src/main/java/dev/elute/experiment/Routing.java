package dev.elute.experiment;

import dev.elute.problem.Operation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The tests of one product, which are the same for every job of that product. */
record Routing(List<Routing.Step> steps) {

  private static final int MAX_STEPS = 3;
  private static final int MIN_TOTAL_MINUTES = 120;
  private static final int MAX_TOTAL_MINUTES = 1440;
  private static final double ELIGIBLE_DEVIATION = 0.5;

  /** One test; {@code machines} is null where every machine can do it. */
  record Step(
      String family, int setupMinutes, int processingMinutes, @Nullable List<String> machines) {}

  static Routing draw(
      Random random, List<String> families, List<String> machines, int setupShare, int eligible) {
    List<Step> steps = new ArrayList<>();
    for (int left = 1 + random.nextInt(MAX_STEPS); left > 0; left--) {
      String family = families.get(random.nextInt(families.size()));
      int total = MIN_TOTAL_MINUTES + random.nextInt(MAX_TOTAL_MINUTES - MIN_TOTAL_MINUTES + 1);
      int setup = (int) Math.round(total * setupShare / 100.0);
      steps.add(new Step(family, setup, total - setup, drawMachines(random, machines, eligible)));
    }
    return new Routing(steps);
  }

  List<Operation> operationsOf(String job) {
    List<Operation> operations = new ArrayList<>();
    for (Step step : steps) {
      String id = job + "-" + (operations.size() + 1);
      operations.add(
          new Operation(
              id,
              null,
              step.family,
              step.setupMinutes,
              step.processingMinutes,
              step.machines,
              null));
    }
    return operations;
  }

  private static @Nullable List<String> drawMachines(Random random, List<String> all, int mean) {
    if (mean == all.size()) {
      return null;
    }
    long drawn = Math.round(mean + ELIGIBLE_DEVIATION * random.nextGaussian());
    int count = (int) Math.max(1, Math.min(all.size(), drawn));
    List<String> shuffled = new ArrayList<>(all);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, count).stream().sorted().toList();
  }
}
