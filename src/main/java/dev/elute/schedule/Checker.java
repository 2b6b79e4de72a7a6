package dev.elute.schedule;

import dev.elute.problem.Fault;
import dev.elute.problem.Job;
import dev.elute.problem.Machine;
import dev.elute.problem.Operation;
import dev.elute.problem.Problem;
import dev.elute.problem.Task;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Judges a schedule of a valid problem by the rules alone. It shares no code with the timing that
 * makes schedules, so that a mistake there cannot hide itself. It takes O(n log n) time.
 */
public final class Checker {
  private final Problem problem;
  private final List<Fault> faults = new ArrayList<>();
  private final Map<String, Instant> ends = new HashMap<>();

  private Checker(Problem problem) {
    this.problem = problem;
  }

  /** Checks the rules, and the totals that the schedule claims. */
  public static Verdict check(Problem problem, Schedule schedule) {
    Verdict verdict = check(problem, schedule.assignments());
    List<Fault> faults = new ArrayList<>(verdict.faults());
    compare(
        faults,
        "totalTardinessMinutes",
        schedule.totalTardinessMinutes(),
        verdict.tardinessMinutes());
    compare(
        faults,
        "weightedTardinessMinutes",
        schedule.weightedTardinessMinutes(),
        verdict.weightedTardinessMinutes());
    compare(faults, "feasible", schedule.feasible(), verdict.feasible());
    return new Verdict(
        faults,
        verdict.tardinessMinutes(),
        verdict.weightedTardinessMinutes(),
        verdict.minutesPastDeadline(),
        verdict.setups());
  }

  /** Checks the rules, and counts the totals. */
  public static Verdict check(Problem problem, List<Assignment> assignments) {
    return new Checker(problem).judge(assignments);
  }

  private static void compare(List<Fault> faults, String total, Object claimed, Object counted) {
    if (!claimed.equals(counted)) {
      faults.add(new Fault(total, "the schedule says " + claimed + ", but it is " + counted));
    }
  }

  private Verdict judge(List<Assignment> assignments) {
    Map<String, Task> tasks = new LinkedHashMap<>();
    for (Task task : problem.tasks()) {
      tasks.put(task.id(), task);
    }
    Map<String, List<CheckedStep>> steps = stepsByMachine(tasks, assignments);
    CheckedLab lab = new CheckedLab(problem, faults);
    for (Machine machine : problem.machines()) {
      new MachineCheck(lab, machine).run(steps.getOrDefault(machine.id(), new ArrayList<>()));
    }
    lab.checkColumns();
    lab.checkLaunches();
    return totals(lab.setups());
  }

  private Map<String, List<CheckedStep>> stepsByMachine(
      Map<String, Task> tasks, List<Assignment> assignments) {
    Map<String, List<CheckedStep>> steps = new HashMap<>();
    for (Machine machine : problem.machines()) {
      steps.put(machine.id(), new ArrayList<>());
    }
    for (Assignment assignment : assignments) {
      String operation = assignment.operation();
      Task task = tasks.get(operation);
      List<CheckedStep> onMachine = steps.get(assignment.machine());
      if (task == null) {
        faults.add(new Fault(operation, "is not an operation of the problem"));
      } else if (ends.putIfAbsent(operation, assignment.end()) != null) {
        faults.add(new Fault(operation, "is scheduled more than once"));
      } else if (onMachine == null) {
        faults.add(
            new Fault(
                operation,
                "is on " + assignment.machine() + ", a machine that the lab does not have"));
      } else {
        onMachine.add(CheckedStep.of(task, assignment, problem.start()));
      }
    }
    for (String operation : tasks.keySet()) {
      if (!ends.containsKey(operation)) {
        faults.add(new Fault(operation, "is not scheduled"));
      }
    }
    return steps;
  }

  private Verdict totals(int setups) {
    long tardiness = 0;
    long weighted = 0;
    long pastDeadline = 0;
    for (Job job : problem.jobs()) {
      long late = minutesPast(job, job.due());
      tardiness += late;
      weighted += late * job.weight();
      pastDeadline += minutesPast(job, job.deadline());
    }
    return new Verdict(faults, tardiness, weighted, pastDeadline, setups);
  }

  private long minutesPast(Job job, @Nullable Instant limit) {
    long past = 0;
    for (Operation operation : job.operations()) {
      Instant end = ends.get(operation.id());
      if (limit != null && end != null) {
        past = Math.max(past, CheckedStep.minute(end) - CheckedStep.minute(limit));
      }
    }
    return past;
  }
}
