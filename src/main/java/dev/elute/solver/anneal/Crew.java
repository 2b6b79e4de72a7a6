package dev.elute.solver.anneal;

import dev.elute.solver.SolveOptions;
import dev.elute.timing.Lab;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** The search's threads, which work in rounds, and the best plan that they have found. */
final class Crew implements AutoCloseable {

  private final Worker[] workers;
  private final Budget budget;
  private final Consumer<Annealer.Result> listener;
  private final ExecutorService helpers;
  private Annealer.Result best;

  /**
   * @param listener hears of each better plan, between rounds
   */
  Crew(
      Lab lab,
      Kin kin,
      SolveOptions options,
      Budget budget,
      Annealer.Result first,
      Consumer<Annealer.Result> listener) {
    this.budget = budget;
    this.listener = listener;
    best = first;
    Dice seeds = new Dice(options.seed());
    QueueLab queueLab = QueueLab.fits(lab, kin) ? new QueueLab(lab, kin) : null;
    workers = new Worker[options.threads()];
    Arrays.setAll(workers, index -> new Worker(lab, kin, queueLab, budget, seeds.next()));
    helpers = Executors.newCachedThreadPool(Crew::daemon);
  }

  static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "elute-search");
    thread.setDaemon(true);
    return thread;
  }

  int size() {
    return workers.length;
  }

  /** For choices between rounds. */
  Dice dice() {
    return workers[0].dice;
  }

  Annealer.Result best() {
    return best;
  }

  /**
   * Has each thread do the work, given its worker and its number.
   *
   * @return the results in the threads' order, so that who finishes first makes no difference
   */
  <T> List<T> round(BiFunction<Worker, Integer, T> work) {
    List<CompletableFuture<T>> others = new ArrayList<>();
    for (int index = 1; index < workers.length; index++) {
      int thread = index;
      others.add(CompletableFuture.supplyAsync(() -> work.apply(workers[thread], thread), helpers));
    }
    List<T> results = new ArrayList<>();
    results.add(work.apply(workers[0], 0));
    others.forEach(other -> results.add(other.join()));
    budget.measurePace();
    for (Worker worker : workers) {
      if (worker.best.cost().compareTo(best.cost()) < 0) {
        best = new Annealer.Result(worker.best.plan.copy(), worker.best.cost(), budget.moves());
        listener.accept(best);
      }
    }
    return results;
  }

  @Override
  public void close() {
    helpers.shutdown();
  }
}
