package dev.elute.solver;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.monitoring.MonitoringConfig;
import ai.timefold.solver.core.impl.solver.DefaultSolverFactory;
import dev.elute.domain.LabSolution;
import dev.elute.domain.PlannedJob;
import dev.elute.domain.PlannedMachine;
import dev.elute.domain.PlannedOperation;
import dev.elute.solver.constraint.LabConstraints;
import dev.elute.solver.constraint.ObjectiveConstraints;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Builds Timefold solvers from one factory. A factory reads annotations and builds the constraint
 * network, which costs more than a short solve; a solver costs next to nothing. Safe to share among
 * threads.
 */
final class Solvers {

  private static @Nullable Solvers forSearch;
  private static @Nullable SolutionManager<LabSolution, HardMediumSoftLongScore> scorer;

  private final SolverConfig config;
  private final SolverFactory<LabSolution> factory;

  Solvers(Class<? extends ConstraintProvider> constraints, EnvironmentMode mode) {
    config =
        new SolverConfig()
            .withClassLoader(LabSolution.class.getClassLoader())
            .withSolutionClass(LabSolution.class)
            .withEntityClasses(PlannedMachine.class, PlannedOperation.class, PlannedJob.class)
            .withConstraintProviderClass(constraints)
            .withEnvironmentMode(mode)
            .withMonitoringConfig(new MonitoringConfig().withSolverMetricList(List.of()));
    // SolverFactory.create would copy the config, and a solver's own override covers neither seed
    // nor phases.
    factory = new DefaultSolverFactory<>(config);
  }

  /** Solvers with the constraints that a move can change. */
  static synchronized Solvers forSearch() {
    if (forSearch == null) {
      forSearch = new Solvers(ObjectiveConstraints.class, EnvironmentMode.NO_ASSERT);
    }
    return forSearch;
  }

  /** Scores by every constraint. */
  static synchronized SolutionManager<LabSolution, HardMediumSoftLongScore> scorer() {
    if (scorer == null) {
      scorer =
          SolutionManager.create(
              new Solvers(LabConstraints.class, EnvironmentMode.NO_ASSERT).factory);
    }
    return scorer;
  }

  synchronized Solver<LabSolution> build(PhaseConfig<?> phase, long seed) {
    // Neighbouring seeds would otherwise start with nearly the same draws.
    config.setRandomSeed(new SplittableRandom(seed).nextLong());
    config.setPhaseConfigList(List.of(phase));
    try {
      return factory.buildSolver();
    } finally {
      // A phase holds its problem, which must not outlive the solve.
      config.setPhaseConfigList(List.of());
    }
  }
}
