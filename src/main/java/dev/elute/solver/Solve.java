package dev.elute.solver;

import dev.elute.problem.InvalidInputException;
import dev.elute.problem.Problem;
import dev.elute.schedule.Assignment;
import dev.elute.schedule.Checker;
import dev.elute.schedule.Provenance;
import dev.elute.schedule.Schedule;
import dev.elute.schedule.Verdict;
import dev.elute.solver.anneal.Annealer;
import dev.elute.solver.rule.ListAlgorithm;
import dev.elute.timing.Lab;
import dev.elute.timing.Minutes;
import dev.elute.timing.Plan;
import dev.elute.timing.Timing;
import dev.elute.timing.WarmStart;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One solve of one problem. Set it up, then {@link #run} it once; any thread may {@link #stop} it.
 */
public final class Solve {

  private static final long REPORT_MILLIS = 200;

  private final Problem problem;
  private final SolveOptions options;
  private List<Assignment> earlier = List.of();
  private boolean keepClose;
  private @Nullable Consumer<Schedule> listener;
  private volatile boolean stopped;
  private long startedAt;

  /**
   * @param problem must be valid
   */
  public Solve(Problem problem, SolveOptions options) {
    this.problem = problem;
    this.options = options;
  }

  /** Starts from an earlier plan. The problem may have changed since. */
  public Solve startingFrom(List<Assignment> assignments) {
    earlier = List.copyOf(assignments);
    keepClose = false;
    return this;
  }

  /** Starts from an earlier plan, and moves an operation from its place there only for a gain. */
  public Solve keepingCloseTo(List<Assignment> assignments) {
    earlier = List.copyOf(assignments);
    keepClose = true;
    return this;
  }

  /** Hears of the first plan and of better ones, on the thread that runs the solve. */
  public Solve onBest(Consumer<Schedule> newListener) {
    listener = newListener;
    return this;
  }

  /** Makes {@link #run} return its best plan soon, or its first one where it has not begun. */
  public void stop() {
    stopped = true;
  }

  /**
   * Solves, and returns a schedule that has passed the checker.
   *
   * @throws InvalidInputException where pins contradict, or the work does not fit the calendar
   */
  public Schedule run() {
    Lab lab = Lab.of(problem, earlier, keepClose);
    startedAt = System.nanoTime();
    Plan plan = firstPlan(lab);
    report(lab, plan, 0);
    if (options.algorithm().kind() == Algorithm.Kind.RULE || stopped) {
      return schedule(lab, plan, 0);
    }
    Annealer annealer = new Annealer(lab, plan, options, 0);
    annealer.start();
    Annealer.Result reported = annealer.best();
    for (boolean ended = false; !ended; ) {
      ended = annealer.awaitEnd(REPORT_MILLIS);
      if (stopped) {
        annealer.stop();
      }
      Annealer.Result best = annealer.best();
      if (best.cost().compareTo(reported.cost()) < 0) {
        report(lab, best.plan(), best.iterations());
        reported = best;
      }
    }
    return schedule(lab, reported.plan(), annealer.iterations());
  }

  private Plan firstPlan(Lab lab) {
    if (earlier.isEmpty()) {
      return ListAlgorithm.plan(lab, options);
    }
    Plan warm = WarmStart.of(lab, earlier);
    if (keepClose && options.algorithm() == Algorithm.DEFAULT) {
      return warm;
    }
    Plan fresh = ListAlgorithm.plan(lab, options);
    Timing timing = new Timing(lab);
    return timing.time(fresh).cost().compareTo(timing.time(warm).cost()) < 0 ? fresh : warm;
  }

  private void report(Lab lab, Plan plan, long iterations) {
    if (listener != null && beyondHorizon(lab, new Timing(lab).time(plan)) == Lab.NONE) {
      listener.accept(schedule(lab, plan, iterations));
    }
  }

  private Schedule schedule(Lab lab, Plan plan, long iterations) {
    Timing timing = new Timing(lab).time(plan);
    int stranded = beyondHorizon(lab, timing);
    if (stranded != Lab.NONE) {
      throw new InvalidInputException(
          "operators",
          "no plan was found that runs \""
              + lab.tasks.get(stranded).id()
              + "\": the operators' hours run out, or its machines stay down, before its turn; add hours or end the downtime");
    }
    List<Assignment> assignments = timing.assignments();
    Verdict verdict = Checker.check(problem, assignments);
    if (!verdict.valid()) {
      throw new IllegalStateException("the plan breaks a rule: " + verdict.faults().get(0));
    }
    long millis = (System.nanoTime() - startedAt) / 1_000_000;
    Provenance provenance =
        new Provenance(
            options.algorithm().id(),
            options.seed(),
            options.threads(),
            millis,
            iterations,
            timing.cost().score());
    return new Schedule(
        assignments,
        verdict.feasible(),
        verdict.tardinessMinutes(),
        verdict.weightedTardinessMinutes(),
        0,
        provenance);
  }

  private static int beyondHorizon(Lab lab, Timing timing) {
    for (int operation = 0; operation < lab.operationCount; operation++) {
      if (timing.end(operation) > Minutes.HORIZON) {
        return operation;
      }
    }
    return Lab.NONE;
  }
}
