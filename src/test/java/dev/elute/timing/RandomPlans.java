package dev.elute.timing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Arbitrary plans, good or bad, for property tests. */
public final class RandomPlans {

  private RandomPlans() {}

  public static Plan of(Lab lab, Random random) {
    List<Integer> operations =
        new ArrayList<>(IntStream.range(0, lab.operationCount).boxed().toList());
    Collections.shuffle(operations, random);
    Plan plan = new Plan(lab);
    for (int operation : operations) {
      if (!lab.pins.isPinned(operation)) {
        int[] machines = lab.eligible[operation];
        plan.append(machines[random.nextInt(machines.length)], operation);
        plan.newRun[operation] = random.nextInt(8) == 0;
        plan.notBefore[operation] = random.nextInt(8) == 0 ? random.nextInt(3000) : 0;
      }
    }
    return plan;
  }
}
