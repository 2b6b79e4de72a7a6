package dev.elute.solver;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.Solver;
import dev.elute.domain.LabSolution;
import dev.elute.timing.Cost;
import dev.elute.timing.Lab;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One search inside a Timefold solver. It has a thread of its own, because Timefold's start-up
 * cannot be interrupted and a stop must not wait for it.
 */
final class TimefoldSearch {

  private final Lab lab;
  private final Found first;
  private final SolveOptions options;
  private final long lowerBound;
  private final long createdAt = System.nanoTime();
  private final CountDownLatch over = new CountDownLatch(1);

  private volatile Found best;
  private volatile long iterations;
  private volatile long startUpNanos = -1;
  private volatile boolean stopped;
  private volatile @Nullable Solver<LabSolution> running;
  private volatile @Nullable String score;
  private volatile @Nullable Throwable fault;

  TimefoldSearch(Lab lab, Found first, SolveOptions options, long lowerBound) {
    this.lab = lab;
    this.first = first;
    this.options = options;
    this.lowerBound = lowerBound;
    best = first;
  }

  void start() {
    Thread thread = new Thread(this::runAndSignal, "elute-solver");
    thread.setDaemon(true);
    thread.start();
  }

  /** Returns whether the search has ended, and throws what it threw. */
  boolean awaitEnd(long millis) throws InterruptedException {
    boolean ended = over.await(millis, TimeUnit.MILLISECONDS);
    Throwable thrown = fault;
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown != null) {
      throw new IllegalStateException("the search failed: " + thrown.getMessage(), thrown);
    }
    return ended;
  }

  void stop() {
    stopped = true;
    terminate();
  }

  /** Never worse than the first plan. */
  Found best() {
    return best;
  }

  long iterations() {
    return iterations;
  }

  /** Whether Timefold's start-up is behind it. */
  boolean hasStarted() {
    return startUpNanos >= 0;
  }

  long startUpNanos() {
    return hasStarted() ? startUpNanos : System.nanoTime() - createdAt;
  }

  /**
   * What all the constraints make of the best plan; null until the search has ended by itself or in
   * time.
   */
  @Nullable String score() {
    return score;
  }

  private void runAndSignal() {
    try {
      Solvers solvers = Solvers.forSearch();
      SolutionManager<LabSolution, HardMediumSoftLongScore> scorer = Solvers.scorer();
      search(solvers);
      score = String.valueOf(scorer.update(LabSolution.of(lab, best.plan())));
    } catch (RuntimeException | Error thrown) {
      fault = thrown;
    } finally {
      over.countDown();
    }
  }

  /** Searches on the calling thread. */
  void search(Solvers solvers) {
    // Only the default search goes on to polish the tie-break of a plan that cannot be less late.
    if (stopped || (options.algorithm() != Algorithm.DEFAULT && meetsBound(first.cost()))) {
      return;
    }
    try (Engine engine = engine()) {
      Solver<LabSolution> solver = solvers.build(engine.phase(this::terminate), options.seed());
      running = solver;
      solver.addEventListener(event -> hear(event.getNewBestSolution(), engine, solver));
      solver.solve(LabSolution.of(lab, engine.start()));
      iterations = engine.iterations(solver);
    } finally {
      running = null;
    }
  }

  /**
   * Timefold's moves know nothing of the times that a first plan holds its operations to, so they
   * start without them.
   */
  private Engine engine() {
    return switch (options.algorithm().kind()) {
      case DEFAULT -> new DefaultEngine(lab, first.plan(), options, lowerBound);
      case PAPER_ANNEALING ->
          new PaperEngine(lab, first.plan().loosened(), options, this::meetsBound);
      case STOCK -> new StockEngine(lab, first.plan().loosened(), options, this::meetsBound);
      case RULE ->
          throw new IllegalArgumentException(options.algorithm().id() + " is not a search");
    };
  }

  /**
   * The solver first calls this as it starts, just after it has forgotten any earlier termination.
   */
  private void hear(LabSolution solution, Engine engine, Solver<LabSolution> solver) {
    startUpNanos = startUpNanos();
    iterations = engine.iterations(solver);
    if (solution.cost().compareTo(best.cost()) < 0) {
      best = new Found(solution.toPlan(), solution.cost(), iterations);
    }
    if (stopped || engine.endsAt(solution.cost())) {
      terminate();
    }
  }

  private void terminate() {
    Solver<LabSolution> solver = running;
    if (solver != null) {
      solver.terminateEarly();
    }
  }

  private boolean meetsBound(Cost cost) {
    return cost.minutesPastDeadline() == 0 && cost.weightedTardiness() <= lowerBound;
  }
}
