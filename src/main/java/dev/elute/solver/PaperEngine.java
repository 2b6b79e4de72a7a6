package dev.elute.solver;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import dev.elute.domain.LabSolution;
import dev.elute.solver.paper.PaperAnnealing;
import dev.elute.timing.Cost;
import dev.elute.timing.Lab;
import dev.elute.timing.Plan;
import java.util.function.Predicate;

/** Runs the paper's annealing. */
final class PaperEngine implements Engine {

  private final Plan start;
  private final PaperAnnealing annealing;
  private final SolveOptions options;

  PaperEngine(Lab lab, Plan start, SolveOptions options, Predicate<Cost> isGoodEnough) {
    this.start = start;
    this.options = options;
    annealing = new PaperAnnealing(lab, start, options, isGoodEnough);
  }

  @Override
  public Plan start() {
    return start;
  }

  @Override
  public PhaseConfig<?> phase(Runnable terminate) {
    return SlicedPhase.config(annealing::advance, terminate)
        .withTerminationConfig(StockEngine.timeLimit(options));
  }

  @Override
  public long iterations(Solver<LabSolution> solver) {
    return annealing.iterations();
  }
}
