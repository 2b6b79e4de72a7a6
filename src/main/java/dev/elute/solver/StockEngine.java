package dev.elute.solver;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import ai.timefold.solver.core.impl.solver.DefaultSolver;
import dev.elute.domain.LabSolution;
import dev.elute.timing.Cost;
import dev.elute.timing.Lab;
import dev.elute.timing.Plan;
import java.time.Duration;
import java.util.function.Predicate;

/** Runs one of Timefold's own metaheuristics. */
final class StockEngine implements Engine {

  private final Lab lab;
  private final Plan start;
  private final SolveOptions options;
  private final Predicate<Cost> isGoodEnough;

  StockEngine(Lab lab, Plan start, SolveOptions options, Predicate<Cost> isGoodEnough) {
    this.lab = lab;
    this.start = start;
    this.options = options;
    this.isGoodEnough = isGoodEnough;
  }

  /** For a phase, whose clock starts after the solver's start-up. */
  static TerminationConfig timeLimit(SolveOptions options) {
    TerminationConfig termination = new TerminationConfig();
    Double seconds = options.timeLimitSeconds();
    return seconds == null
        ? termination
        : termination.withSpentLimit(Duration.ofMillis((long) Math.min(1e15, seconds * 1_000)));
  }

  @Override
  public Plan start() {
    return start;
  }

  @Override
  public PhaseConfig<?> phase(Runnable terminate) {
    TerminationConfig termination = timeLimit(options);
    termination.setMoveCountLimit(options.iterations());
    return new StockSettings(lab, options)
        .phase()
        .withMoveSelectorConfig(StockMoves.of(lab))
        .withTerminationConfig(termination);
  }

  @Override
  public long iterations(Solver<LabSolution> solver) {
    // The public interface does not count moves.
    return ((DefaultSolver<LabSolution>) solver).getMoveEvaluationCount();
  }

  @Override
  public boolean endsAt(Cost best) {
    return isGoodEnough.test(best);
  }
}
