package dev.elute.solver;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import dev.elute.domain.LabSolution;
import dev.elute.timing.Cost;
import dev.elute.timing.Plan;

/** What one kind of algorithm gives a Timefold solver, for one solve. */
interface Engine extends AutoCloseable {

  /** The plan in the working solution when the phase starts. */
  Plan start();

  /**
   * The solver's only phase.
   *
   * @param terminate ends the solver
   */
  PhaseConfig<?> phase(Runnable terminate);

  /** The moves tried so far. */
  long iterations(Solver<LabSolution> solver);

  /** Hears of each best solution, on the solver's thread, and says whether to end there. */
  default boolean endsAt(Cost best) {
    return false;
  }

  /** Ends any threads of its own. */
  @Override
  default void close() {}
}
