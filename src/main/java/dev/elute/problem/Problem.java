package dev.elute.problem;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A lab and the jobs that it has to do, as the user wrote them: an absent field stays absent, so a
 * problem converts between formats without loss.
 *
 * @param start nothing new begins before this
 * @param priorities the weight of each priority word of a tests table
 * @param testsTable the lab's own words in a tests table
 */
public record Problem(
    @Nullable String name,
    ZoneId timeZone,
    Instant start,
    Operators operators,
    List<Column> columns,
    List<Family> families,
    List<Machine> machines,
    List<Changeover> changeovers,
    List<Method> methods,
    Map<String, Integer> priorities,
    TableWords testsTable,
    List<Job> jobs) {

  public Problem {
    columns = List.copyOf(columns);
    families = List.copyOf(families);
    machines = List.copyOf(machines);
    changeovers = List.copyOf(changeovers);
    methods = List.copyOf(methods);
    priorities = Collections.unmodifiableMap(new LinkedHashMap<>(priorities));
    jobs = List.copyOf(jobs);
  }

  /**
   * Every operation in file order, with its method and defaults applied. The problem must be valid.
   * The list is built anew on each call.
   */
  public List<Task> tasks() {
    Map<String, Method> methodsById = new HashMap<>();
    for (Method method : methods) {
      methodsById.put(method.id(), method);
    }
    List<String> machineIds = new ArrayList<>();
    for (Machine machine : machines) {
      machineIds.add(machine.id());
    }
    List<String> everyMachine = List.copyOf(machineIds);
    List<Task> tasks = new ArrayList<>();
    for (Job job : jobs) {
      for (Operation operation : job.operations()) {
        tasks.add(Task.of(job, operation, methodsById.get(operation.method()), everyMachine));
      }
    }
    return tasks;
  }

  /** When a job's work may begin: its release, but no earlier than the plan's start. */
  public Instant earliestBegin(Job job) {
    Instant release = job.release();
    return release == null || release.isBefore(start) ? start : release;
  }

  public Problem withName(@Nullable String value) {
    return new Problem(
        value,
        timeZone,
        start,
        operators,
        columns,
        families,
        machines,
        changeovers,
        methods,
        priorities,
        testsTable,
        jobs);
  }

  public Problem withStart(Instant value) {
    return new Problem(
        name,
        timeZone,
        value,
        operators,
        columns,
        families,
        machines,
        changeovers,
        methods,
        priorities,
        testsTable,
        jobs);
  }

  public Problem withOperators(Operators value) {
    return new Problem(
        name,
        timeZone,
        start,
        value,
        columns,
        families,
        machines,
        changeovers,
        methods,
        priorities,
        testsTable,
        jobs);
  }

  public Problem withColumns(List<Column> value) {
    return new Problem(
        name,
        timeZone,
        start,
        operators,
        value,
        families,
        machines,
        changeovers,
        methods,
        priorities,
        testsTable,
        jobs);
  }

  public Problem withMachines(List<Machine> value) {
    return new Problem(
        name,
        timeZone,
        start,
        operators,
        columns,
        families,
        value,
        changeovers,
        methods,
        priorities,
        testsTable,
        jobs);
  }

  public Problem withMethods(List<Method> value) {
    return new Problem(
        name,
        timeZone,
        start,
        operators,
        columns,
        families,
        machines,
        changeovers,
        value,
        priorities,
        testsTable,
        jobs);
  }

  public Problem withTestsTable(TableWords value) {
    return new Problem(
        name,
        timeZone,
        start,
        operators,
        columns,
        families,
        machines,
        changeovers,
        methods,
        priorities,
        value,
        jobs);
  }

  public Problem withJobs(List<Job> value) {
    return new Problem(
        name,
        timeZone,
        start,
        operators,
        columns,
        families,
        machines,
        changeovers,
        methods,
        priorities,
        testsTable,
        value);
  }
}
