package dev.elute.insight;

import dev.elute.problem.Job;
import dev.elute.problem.Limits;
import dev.elute.problem.Operation;
import dev.elute.problem.Pin;
import dev.elute.problem.Problem;
import dev.elute.problem.ProblemValidator;
import dev.elute.schedule.Assignment;
import dev.elute.solver.Solve;
import dev.elute.solver.SolveOptions;
import dev.elute.solver.bound.EarliestCompletions;
import dev.elute.timing.Lab;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Fits a new job into a plan, first around the other work and then ahead of it. */
final class Promiser {

  private static final double ON_TOP_SHARE = 0.1;
  private static final double RUSH_SHARE = (1 - ON_TOP_SHARE) / 2;

  private final Problem problem;
  private final List<Assignment> present;
  private final Job job;
  private final SolveOptions options;

  Promiser(Problem problem, List<Assignment> present, Job job, SolveOptions options) {
    this.problem = problem;
    this.present = present;
    this.job = job;
    this.options = options;
    ProblemValidator.validate(with(problem, job));
    Plans.requireValid(problem, present);
  }

  Promise promise() {
    Instant release = problem.earliestBegin(job);
    Problem begunStays = pinned(assignment -> assignment.begin().isBefore(release));
    Problem rushed = with(begunStays, urgent(release));
    Instant earliest =
        EarliestCompletions.of(Lab.of(rushed, present, false)).instant(problem.jobs().size());

    Problem allStays = with(pinned(assignment -> true), urgent(release));
    List<Assignment> onTopPlan =
        new Solve(allStays, limits(ON_TOP_SHARE)).startingFrom(present).run().assignments();
    long presentCost = Outcome.of(problem, present).weightedTardinessMinutes();
    Offer onTop = Offers.of(problem, present, job, onTopPlan, presentCost);

    Offer rush = onTop;
    if (onTop.completion().isAfter(earliest)) {
      List<Assignment> rushPlan = improve(rushed, onTopPlan);
      // The search may also improve the others by luck, which would hide what the rush costs them.
      long withoutRush =
          Outcome.of(problem, improve(begunStays, present)).weightedTardinessMinutes();
      Offer found = Offers.of(problem, present, job, rushPlan, Math.min(presentCost, withoutRush));
      rush = found.completion().isBefore(onTop.completion()) ? found : onTop;
    }
    return new Promise(
        job.id(), earliest, onTop, rush, Offers.sentence(problem, job, earliest, onTop, rush));
  }

  private List<Assignment> improve(Problem lab, List<Assignment> from) {
    return new Solve(lab, limits(RUSH_SHARE)).keepingCloseTo(from).run().assignments();
  }

  /** Late from its release, and a minute of it outweighs a minute of all other jobs together. */
  private Job urgent(Instant release) {
    long others = problem.jobs().stream().mapToLong(Job::weight).sum();
    int weight = (int) Math.min(Limits.MAX_WEIGHT, others + 1);
    return new Job(job.id(), release, release, job.deadline(), weight, job.operations());
  }

  private Problem pinned(Predicate<Assignment> stays) {
    Map<String, Pin> pins = new HashMap<>();
    for (Assignment each : present) {
      if (stays.test(each)) {
        pins.put(each.operation(), new Pin(each.machine(), each.setupStart(), each.start()));
      }
    }
    UnaryOperator<Operation> pin =
        operation ->
            pins.containsKey(operation.id())
                ? operation.withPin(pins.get(operation.id()))
                : operation;
    return problem.withJobs(
        problem.jobs().stream()
            .map(other -> other.withOperations(other.operations().stream().map(pin).toList()))
            .toList());
  }

  private SolveOptions limits(double share) {
    Double seconds = options.seconds();
    if (seconds == null && options.iterations() != null) {
      return options;
    }
    return options.withSeconds(share * (seconds == null ? Promise.DEFAULT_SECONDS : seconds));
  }

  private static Problem with(Problem lab, Job added) {
    return lab.withJobs(Stream.concat(lab.jobs().stream(), Stream.of(added)).toList());
  }
}
