package dev.elute.solver.anneal;

import dev.elute.timing.Lab;
import dev.elute.timing.Plan;
import dev.elute.timing.Timing;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** What one thread of the search works with. */
final class Worker {

  /** Moves between two looks at the clock, and two steps of temperature. */
  private static final int BATCH = 256;

  final Dice dice;
  final Best best;
  final Timing timing;

  private final Budget budget;
  private final Walker labWalker;
  private final Walker tardinessWalker;

  Worker(Lab lab, Kin kin, @Nullable QueueLab queueLab, Budget budget, long seed) {

    this.budget = budget;
    dice = new Dice(seed);
    best = new Best(lab);
    timing = new Timing(lab);
    labWalker = new LabWalker(lab, kin, dice, best);
    tardinessWalker = queueLab == null ? labWalker : new QueueWalker(queueLab, dice, best);
  }

  /**
   * Anneals a plan in place and returns it, with the energy's argument going from 0 to 1 over the
   * moves.
   */
  Plan anneal(Plan plan, DoubleFunction<Energy> energyAt, long moves) {
    Walker walker = energyAt.apply(0).pricesTieBreak() ? labWalker : tardinessWalker;
    walker.load(plan);
    long made = 0;
    while (made < moves && !budget.isCutShort()) {
      int batch = (int) Math.min(BATCH, moves - made);
      made += batch;
      walker.walk(energyAt.apply((double) made / moves), batch);
    }
    walker.unload(plan);
    budget.count(made);
    return plan;
  }
}
