package dev.elute.solver.paper;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import dev.elute.domain.LabSolution;
import dev.elute.solver.SolveOptions;
import dev.elute.solver.move.BlockSwap;
import dev.elute.solver.move.Lateness;
import dev.elute.solver.move.Neighbourhood;
import dev.elute.timing.Cost;
import dev.elute.timing.Lab;
import dev.elute.timing.Plan;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The paper's annealing on a Timefold working solution. Timefold's own annealer cannot stand in for
 * it, since that cools by the share of its limit that is spent and not by plateaus.
 */
public final class PaperAnnealing {

  private final Variant variant;
  private final Cooling cooling;
  private final Lateness lateness;
  private final Random random;
  private final boolean stopsByRule;
  private final long iterationLimit;
  private final Predicate<Cost> isGoodEnough;

  private Plan current;
  private Plan best;
  private @Nullable Cost bestCost;
  private @Nullable Neighbourhood neighbourhood;
  private double currentLateness;

  /**
   * @param isGoodEnough ends the search, whatever its limits
   */
  public PaperAnnealing(Lab lab, Plan start, SolveOptions options, Predicate<Cost> isGoodEnough) {
    this.isGoodEnough = isGoodEnough;
    variant = Variant.of(options.algorithm());
    cooling = new Cooling(variant.factor(), variant.maxIterations());
    lateness = new Lateness(lab);
    // Neighbouring seeds would otherwise start with nearly the same draws.
    random = new Random(new SplittableRandom(options.seed()).nextLong());
    stopsByRule = options.seconds() == null && options.iterations() == null;
    iterationLimit = Objects.requireNonNullElse(options.iterations(), Long.MAX_VALUE);
    current = start;
    best = start;
  }

  /**
   * Anneals until it is over or asked to pause, and leaves the best plan in the working solution.
   * Where the pauses fall has no effect on the search.
   *
   * @return whether it is over
   */
  public boolean advance(ScoreDirector<LabSolution> director, BooleanSupplier pause) {
    LabSolution.load(director, current);
    Neighbourhood moves = neighbourhood == null ? arrive(director, score(director)) : neighbourhood;
    // Nothing moves where nothing is late, so the lack of a move covers that end too.
    while (!isAtLimit() && moves.hasNext() && !pause.getAsBoolean()) {
      BlockSwap move = moves.next();
      move.apply(director);
      Cost cost = score(director);
      if (cooling.accepts(lateness.of(cost) - currentLateness, random.nextDouble())) {
        moves = arrive(director, cost);
      } else {
        // The times stay stale until the next move is scored, which saves one retiming in two.
        move.inverse().apply(director);
      }
    }
    neighbourhood = moves;
    current = director.getWorkingSolution().toPlan();
    LabSolution.load(director, best);
    return isAtLimit() || !moves.hasNext();
  }

  /** The neighbours evaluated so far. */
  public long iterations() {
    return cooling.iterations();
  }

  private boolean isAtLimit() {
    if (bestCost != null && isGoodEnough.test(bestCost)) {
      return true;
    }
    return stopsByRule ? cooling.isOver() : cooling.iterations() >= iterationLimit;
  }

  /** Makes the working solution the current plan. */
  private Neighbourhood arrive(ScoreDirector<LabSolution> director, Cost cost) {
    LabSolution solution = director.getWorkingSolution();
    currentLateness = lateness.of(cost);
    if (bestCost == null || cost.compareTo(bestCost) < 0) {
      bestCost = cost;
      best = solution.toPlan();
    }
    return new Neighbourhood(solution, variant.mechanisms(), lateness, random);
  }

  private static Cost score(ScoreDirector<LabSolution> director) {
    director.triggerVariableListeners();
    // The public interface has no way to ask for a score inside a custom phase.
    ((InnerScoreDirector<?, ?>) director).calculateScore();
    return director.getWorkingSolution().cost();
  }
}
