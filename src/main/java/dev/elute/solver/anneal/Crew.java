package dev.elute.solver.anneal;

import dev.elute.solver.SolveOptions;
import dev.elute.timing.Lab;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The search's threads. In a round, each anneals its share of a population's plans. */
final class Crew implements AutoCloseable {

  /** Moves between two looks at the clock. */
  private static final int BATCH = 128;

  private final Walker[] walkers;
  private final Budget budget;
  private final Dice seeds;
  private final ExecutorService helpers;

  Crew(Lab lab, Kin kin, SolveOptions options, Budget budget) {
    this.budget = budget;
    seeds = new Dice(options.seed());
    walkers = new Walker[options.threads()];
    Arrays.setAll(walkers, index -> new Walker(lab, kin, seeds.next()));
    helpers = Executors.newCachedThreadPool(Crew::daemon);
  }

  static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "elute-search");
    thread.setDaemon(true);
    return thread;
  }

  Dice newDice() {
    return new Dice(seeds.next());
  }

  int size() {
    return walkers.length;
  }

  /** Gives each plan its share of that many moves. */
  void round(Population population, Energy energy, long moves) {
    List<CompletableFuture<Long>> others = new ArrayList<>();
    for (int index = 1; index < walkers.length; index++) {
      int member = index;
      others.add(
          CompletableFuture.supplyAsync(() -> work(member, population, energy, moves), helpers));
    }
    long made = work(0, population, energy, moves);
    for (CompletableFuture<Long> other : others) {
      made += other.join();
    }
    budget.count(made);
  }

  /** The best that any thread has seen; between rounds only. */
  Best best() {
    Best best = walkers[0].best;
    for (Walker walker : walkers) {
      best = walker.best.cost().compareTo(best.cost()) < 0 ? walker.best : best;
    }
    return best;
  }

  @Override
  public void close() {
    helpers.shutdown();
  }

  private long work(int member, Population population, Energy energy, long moves) {
    Walker walker = walkers[member];
    long made = 0;
    for (int index = member; index < population.size(); index += walkers.length) {
      walker.load(population.plan(index));
      long left = (moves + index) / population.size();
      while (left > 0 && !budget.isCutShort()) {
        int batch = (int) Math.min(BATCH, left);
        walker.walk(energy, batch);
        left -= batch;
        made += batch;
      }
      population.update(index, walker.board.plan, energy.of(walker.board.timing.kept));
    }
    return made;
  }
}
