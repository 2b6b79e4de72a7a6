package dev.elute.solver.anneal;

import dev.elute.solver.SolveOptions;
import dev.elute.timing.Cost;
import dev.elute.timing.Lab;
import dev.elute.timing.Plan;
import dev.elute.timing.Timing;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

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
    try (Crew crew = new Crew(lab, kin, options, budget, best, better -> best = better)) {
      new Stages(lab, kin, crew, budget, lowerBound).run();
    }
  }
}
