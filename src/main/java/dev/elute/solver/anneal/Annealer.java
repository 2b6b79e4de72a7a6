package dev.elute.solver.anneal;

import dev.elute.solver.SolveOptions;
import dev.elute.timing.Cost;
import dev.elute.timing.Lab;
import dev.elute.timing.Plan;
import dev.elute.timing.Timing;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleFunction;

/**
 * The {@code default} search. It runs on threads of its own from {@link #start} until its limits
 * are spent, the lower bound is met or it is stopped; any thread may ask for its best plan
 * meanwhile.
 */
public final class Annealer {

  /**
   * The best plan so far, which nobody changes any more.
   *
   * @param iterations the moves that were tried by then
   */
  public record Result(Plan plan, Cost cost, long iterations) {}

  private static final double QUICK_SHARE = Knob.of("quick", 0.04);
  private static final double POLISH_SHARE = 0.03;
  private static final double REPAIR_SHARE = 0.2;

  private final Lab lab;
  private final SolveOptions options;
  private final long lowerBound;
  private final Budget budget;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final CountDownLatch over = new CountDownLatch(1);
  private volatile Result best;

  /**
   * @param lowerBound on weighted tardiness; a plan that meets it is only polished
   */
  public Annealer(Lab lab, Plan first, SolveOptions options, long lowerBound) {
    this.lab = lab;
    this.options = options;
    this.lowerBound = lowerBound;
    budget = new Budget(options);
    best = new Result(first.copy(), new Timing(lab).time(first).cost(), 0);
  }

  /** Starts the search and its clock. */
  public void start() {
    budget.start();
    Crew.daemon(
            () -> {
              try {
                search();
                ended.complete(true);
              } catch (RuntimeException | Error fault) {
                ended.completeExceptionally(fault);
              } finally {
                over.countDown();
              }
            })
        .start();
  }

  /**
   * Waits for the end of the search, and throws what it threw. An interrupt stops the search.
   *
   * @return whether it has ended
   */
  public boolean awaitEnd(long millis) {
    try {
      return over.await(millis, TimeUnit.MILLISECONDS) && ended.join();
    } catch (InterruptedException interrupt) {
      stop();
      Thread.currentThread().interrupt();
      return ended.join();
    }
  }

  /** Asks the search to end, which it does within milliseconds. */
  public void stop() {
    budget.stop();
  }

  /** The same object until a strictly better plan is found. */
  public Result best() {
    return best;
  }

  public long iterations() {
    return budget.moves();
  }

  private void search() {
    Kin kin = new Kin(lab);
    if (kin.free.length == 0) {
      return;
    }
    Cooling cooling = new Cooling(kin);
    int operations = kin.free.length;
    try (Crew crew = new Crew(lab, kin, options, budget)) {
      if (!lab.former.isEmpty()) {
        anneal(crew, best.plan(), 1, cooling::repair, REPAIR_SHARE, 10_000L * operations, true);
      }
      anneal(
          crew,
          best.plan().loosened(),
          1,
          cooling::search,
          budget.spent() + QUICK_SHARE,
          10_000L * operations,
          true);
      int plansEach = (int) Knob.of("pop", 1);
      anneal(
          crew,
          best.plan().loosened(),
          plansEach,
          cooling::search,
          1 - POLISH_SHARE,
          Long.MAX_VALUE,
          true);
      anneal(
          crew,
          best.plan(),
          1,
          cooling::polish,
          1,
          20_000 + 3_000L * Math.min(operations, 500),
          false);
    }
  }

  /**
   * One cooling, which ends at a share of the budget or after so many moves, whichever is first.
   */
  private void anneal(
      Crew crew,
      Plan first,
      int plansEach,
      DoubleFunction<Energy> cooling,
      double until,
      long maxMoves,
      boolean endsAtBound) {
    Population population = new Population(first, plansEach * crew.size());
    Dice dice = new Dice(options.seed() + budget.moves());
    double from = budget.spent();
    long movesBefore = budget.moves();
    double expected = Math.min((double) maxMoves, (until - from) * budget.expectedMoves());
    long roundMoves =
        (long)
            Math.max(32.0 * population.size(), Math.min(expected / 200, 100_000.0 * crew.size()));
    int replaced = 0;
    double turnover = Knob.of("turn", 3);
    while (!(endsAtBound && meetsBound())) {
      double progress =
          Math.max(
              (budget.spent() - from) / (until - from),
              (double) (budget.moves() - movesBefore) / maxMoves);
      if (budget.spent() >= Math.min(1, until) || progress >= 1) {
        return;
      }
      for (; replaced < (int) (progress * turnover * population.size()); replaced++) {
        population.replaceWorstByBest(dice);
      }
      crew.round(population, cooling.apply(progress), Math.min(roundMoves, budget.movesLeft()));
      Best found = crew.best();
      if (found.cost().compareTo(best.cost()) < 0) {
        best = new Result(found.plan.copy(), found.cost(), budget.moves());
      }
    }
  }

  private boolean meetsBound() {
    return best.cost().minutesPastDeadline() == 0 && best.cost().weightedTardiness() <= lowerBound;
  }
}
