package dev.elute.solver.anneal;

import dev.elute.timing.Cost;
import dev.elute.timing.Lab;
import dev.elute.timing.Plan;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;

/** The course of one search: which coolings it runs, on how many plans, and for how long. */
final class Stages {

  private static final double REPAIR_SHARE = 0.15;
  private static final double QUICK_SHARE = 0.04;
  private static final double POLISH_SHARE = 0.02;
  private static final int ROUNDS = 200;
  private static final int MAX_PLANS_A_THREAD = 64;

  /** How many times over a cooling replaces its population's plans. */
  private static final int TURNOVER = 3;

  /** Keeps a round short, since the bound and a better plan are only noticed between rounds. */
  private static final int MAX_ROUND_MOVES_A_THREAD = 100_000;

  private final Lab lab;
  private final Kin kin;
  private final Crew crew;
  private final Budget budget;
  private final Cooling cooling;
  private final Dice dice;
  private final long lowerBound;
  private final Consumer<Annealer.Result> listener;
  private Annealer.Result best;

  Stages(
      Lab lab,
      Kin kin,
      Crew crew,
      Budget budget,
      long lowerBound,
      Annealer.Result first,
      Consumer<Annealer.Result> listener) {
    this.lab = lab;
    this.kin = kin;
    this.crew = crew;
    this.budget = budget;
    this.lowerBound = lowerBound;
    this.listener = listener;
    best = first;
    cooling = new Cooling(kin);
    dice = crew.newDice();
  }

  void run() {
    long operations = kin.free.length;
    boolean replans = !lab.former.isEmpty();
    if (replans) {
      cool(best.plan(), 1, cooling::repair, REPAIR_SHARE, 10_000 * operations, true);
    }

    // A quick cooling answers an easy lab at once, and gives an early Stop a good plan.
    Cost before = best.cost();
    cool(
        best.plan().loosened(),
        1,
        this::search,
        budget.spent() + QUICK_SHARE,
        3_000 * operations,
        true);

    // A plan that this did not beat came from an earlier search, and full heat would melt it.
    double skipped = isLessLate(before) ? 0 : 0.35;
    double until = 1 - POLISH_SHARE - (replans ? REPAIR_SHARE : 0);
    cool(
        best.plan().loosened(),
        plansEach(),
        progress -> search(skipped + (1 - skipped) * progress),
        until,
        Long.MAX_VALUE,
        true);

    if (replans) {
      cool(
          best.plan(),
          1,
          cooling::repair,
          1 - POLISH_SHARE,
          meetsBound() ? 3_000 * operations : Long.MAX_VALUE,
          false);
    }
    long polishMoves = meetsBound() ? 20_000 + 1_500 * Math.min(operations, 500) : Long.MAX_VALUE;
    cool(best.plan(), 1, cooling::polish, 1, polishMoves, false);
  }

  private Energy search(double progress) {
    return cooling.search(progress, best.cost().weightedTardiness());
  }

  /** Past a certain length, one cooling gains less than several that compete. */
  private int plansEach() {
    double operations = kin.free.length;
    double movesEach = operations * Math.max(6_000, 50 * operations * kin.batching);
    double coolings = budget.expectedMoves() / crew.size() / movesEach;
    return (int) Math.max(1, Math.min(MAX_PLANS_A_THREAD, StrictMath.pow(coolings, 0.85)));
  }

  /**
   * One cooling, which ends at a share of the budget or after so many moves, whichever is first.
   */
  private void cool(
      Plan first,
      int plansEach,
      DoubleFunction<Energy> energyAt,
      double until,
      long maxMoves,
      boolean endsAtBound) {
    Population population = new Population(first, plansEach * crew.size());
    double from = budget.spent();
    long movesBefore = budget.moves();

    int replaced = 0;
    while (!(endsAtBound && meetsBound())) {
      double spent = budget.spent();
      long made = budget.moves() - movesBefore;
      if (spent >= Math.min(1, until) || made >= maxMoves) {
        return;
      }
      double progress = Math.max((spent - from) / (until - from), (double) made / maxMoves);
      for (; replaced < (int) (progress * TURNOVER * (population.size() - 1)); replaced++) {
        population.replaceWorst(dice);
      }
      double expected = Math.min((double) maxMoves, (until - from) * budget.expectedMoves());
      long roundMoves =
          (long)
              Math.max(
                  32.0 * population.size(),
                  Math.min(expected / ROUNDS, (double) MAX_ROUND_MOVES_A_THREAD * crew.size()));
      crew.round(population, energyAt.apply(progress), Math.min(roundMoves, budget.movesLeft()));
      Best found = crew.best();
      if (found.cost().compareTo(best.cost()) < 0) {
        best = new Annealer.Result(found.plan.copy(), found.cost(), budget.moves());
        listener.accept(best);
      }
    }
  }

  private boolean isLessLate(Cost before) {
    return best.cost().minutesPastDeadline() < before.minutesPastDeadline()
        || best.cost().weightedTardiness() < before.weightedTardiness();
  }

  private boolean meetsBound() {
    return best.cost().minutesPastDeadline() == 0 && best.cost().weightedTardiness() <= lowerBound;
  }
}
