package dev.elute.insight.replan;

import dev.elute.problem.InvalidInputException;
import dev.elute.problem.Job;
import dev.elute.problem.Machine;
import dev.elute.problem.Operation;
import dev.elute.problem.Period;
import dev.elute.problem.Pin;
import dev.elute.problem.Problem;
import dev.elute.problem.ProblemValidator;
import dev.elute.problem.Task;
import dev.elute.problem.Times;
import dev.elute.schedule.Assignment;
import dev.elute.schedule.Schedule;
import dev.elute.solver.Solve;
import dev.elute.solver.SolveOptions;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Plans again from now on: what has begun stays, and the rest moves only for a gain. */
public final class Replan {
  private final Problem problem;
  private final List<Assignment> reference;
  private final ReplanReport report;

  private Replan(Problem problem, List<Assignment> reference, ReplanReport report) {
    this.problem = problem;
    this.reference = reference;
    this.report = report;
  }

  /**
   * Works out what has begun, and the problem that is left.
   *
   * @param changed a valid problem with the news in it, whose pins the news may have overtaken
   * @param old the plan that the lab has followed, which may be of an older problem
   * @param now rounded up to a whole minute
   * @param dropFinished whether jobs that have ended by now leave the problem
   * @throws InvalidInputException if now is before the problem's start, or new pins cannot hold
   */
  public static Replan prepare(Problem changed, Schedule old, Instant now, boolean dropFinished) {
    Instant start = now.minusNanos(1).truncatedTo(ChronoUnit.MINUTES).plus(Duration.ofMinutes(1));
    if (start.isBefore(changed.start())) {
      ZoneId zone = changed.timeZone();
      throw new InvalidInputException(
          "now",
          Times.format(start, zone)
              + " is before the problem's start, "
              + Times.format(changed.start(), zone));
    }
    Situation situation = new Situation(changed, old.assignments(), start);
    History history = new History(situation);
    List<String> finished =
        dropFinished
            ? changed.jobs().stream().filter(history::isFinished).map(Job::id).toList()
            : List.of();
    Dropping dropping = new Dropping(finished);
    List<MachinePast> pasts = MachinePast.all(situation, history);
    Handover handover;
    do {
      handover = new Handover(situation, pasts, dropping);
    } while (dropping.takeBackNeeded());
    Set<String> dropped = dropping.jobs();

    Problem rest =
        changed
            .withStart(start)
            .withMachines(handover.machines())
            .withJobs(jobs(situation, history, handover, dropped));
    ProblemValidator.validate(rest);
    List<PlannedAgain> plannedAgain = new ArrayList<>(history.plannedAgain());
    Problem problem =
        FuturePins.settle(dropFinished ? withoutOldDowntime(rest) : rest, situation, plannedAgain);
    Set<String> operations = problem.tasks().stream().map(Task::id).collect(Collectors.toSet());
    return new Replan(
        problem,
        old.assignments().stream()
            .filter(planned -> operations.contains(planned.operation()))
            .toList(),
        new ReplanReport(
            plannedAgain,
            List.copyOf(dropped),
            finished.stream().filter(job -> !dropped.contains(job)).toList(),
            List.copyOf(history.leftOut())));
  }

  /**
   * The problem that starts now, with what has begun as pins. The next replan can start from it.
   */
  public Problem problem() {
    return problem;
  }

  /** The old assignments that the search keeps close to. */
  public List<Assignment> reference() {
    return reference;
  }

  public ReplanReport report() {
    return report;
  }

  /** The search, not yet run. */
  public Solve solve(SolveOptions options) {
    return new Solve(problem, options).keepingCloseTo(reference);
  }

  private static List<Job> jobs(
      Situation situation, History history, Handover handover, Set<String> dropped) {
    List<Job> jobs = new ArrayList<>();
    for (Job job : situation.problem().jobs()) {
      List<Operation> operations = new ArrayList<>();
      for (Operation operation : job.operations()) {
        Pin own = operation.pin();
        Begun work = history.standing(operation.id());
        if (work != null) {
          operations.add(operation.withPin(handover.pins().getOrDefault(work.id(), work.pin())));
        } else if (!history.leftOut().contains(operation.id())) {
          operations.add(
              own != null && own.begin().isBefore(situation.now())
                  ? operation.withPin(null)
                  : operation);
        }
      }
      if (!operations.isEmpty() && !dropped.contains(job.id())) {
        jobs.add(job.withOperations(operations));
      }
    }
    return jobs;
  }

  /**
   * Downtime that ended before anything that the problem still says of its machine binds nothing.
   */
  private static Problem withoutOldDowntime(Problem problem) {
    Map<String, Instant> firstPins = new HashMap<>();
    problem.tasks().stream()
        .map(Task::pin)
        .filter(Objects::nonNull)
        .forEach(pin -> firstPins.merge(pin.machine(), pin.begin(), Replan::earlier));
    List<Machine> machines = new ArrayList<>();
    for (Machine machine : problem.machines()) {
      Instant since = Objects.requireNonNullElse(machine.mountedSince(), problem.start());
      Instant horizon = earlier(since, firstPins.getOrDefault(machine.id(), since));
      List<Period> downtime =
          machine.downtime().stream().filter(down -> down.to().isAfter(horizon)).toList();
      machines.add(
          new Machine(
              machine.id(),
              machine.mountedFamily(),
              machine.mountedSince(),
              machine.lastFamily(),
              downtime));
    }
    return problem.withMachines(machines);
  }

  private static Instant earlier(Instant left, Instant right) {
    return left.isBefore(right) ? left : right;
  }
}
