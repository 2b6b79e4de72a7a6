package dev.elute.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import dev.elute.domain.LabSolution;
import dev.elute.solver.anneal.Annealer;
import dev.elute.timing.Cost;
import dev.elute.timing.Lab;
import dev.elute.timing.Plan;
import java.util.function.BooleanSupplier;

/** Runs the array annealer, and hands its improvements to the working solution. */
final class DefaultEngine implements Engine {

  private static final long POLL_MILLIS = 20;

  private final Plan first;
  private final Annealer annealer;
  private Cost handedOver;
  private boolean started;

  DefaultEngine(Lab lab, Plan first, SolveOptions options, long lowerBound) {
    this.first = first;
    annealer = new Annealer(lab, first, options, lowerBound);
    handedOver = annealer.best().cost();
  }

  @Override
  public Plan start() {
    return first;
  }

  @Override
  public PhaseConfig<?> phase(Runnable terminate) {
    return SlicedPhase.config(this::advance, terminate);
  }

  @Override
  public long iterations(Solver<LabSolution> solver) {
    return annealer.iterations();
  }

  @Override
  public void close() {
    annealer.stop();
  }

  private boolean advance(ScoreDirector<LabSolution> director, BooleanSupplier pause) {
    if (!started) {
      started = true;
      annealer.start();
    }
    boolean ended;
    do {
      ended = annealer.awaitEnd(POLL_MILLIS);
    } while (!pause.getAsBoolean() && !ended);
    Annealer.Result best = annealer.best();
    if (best.cost().compareTo(handedOver) < 0) {
      handedOver = best.cost();
      LabSolution.load(director, best.plan());
    }
    return ended;
  }
}
