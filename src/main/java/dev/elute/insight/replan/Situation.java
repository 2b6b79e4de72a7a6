package dev.elute.insight.replan;

import dev.elute.problem.Changeover;
import dev.elute.problem.Family;
import dev.elute.problem.InvalidInputException;
import dev.elute.problem.Machine;
import dev.elute.problem.Period;
import dev.elute.problem.Pin;
import dev.elute.problem.Problem;
import dev.elute.problem.Task;
import dev.elute.schedule.Assignment;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The changed problem, the old plan and the time now, indexed for the steps of a replan. */
final class Situation {
  private final Problem problem;
  private final List<Assignment> oldPlan;
  private final Instant now;
  private final Map<String, Task> tasks = new LinkedHashMap<>();
  private final Map<String, Machine> machines = new HashMap<>();
  private final Map<String, Family> families = new HashMap<>();
  private final Map<String, Assignment> planned = new HashMap<>();
  private final Map<String, List<Assignment>> sequences = new TreeMap<>();

  Situation(Problem problem, List<Assignment> oldPlan, Instant now) {
    this.problem = problem;
    this.oldPlan = oldPlan;
    this.now = now;
    problem.tasks().forEach(task -> tasks.put(task.id(), task));
    problem.machines().forEach(machine -> machines.put(machine.id(), machine));
    problem.families().forEach(family -> families.put(family.id(), family));
    for (Assignment assignment : oldPlan) {
      if (planned.put(assignment.operation(), assignment) != null) {
        throw new InvalidInputException(
            "assignments", "the old schedule has \"" + assignment.operation() + "\" twice");
      }
      sequences.computeIfAbsent(assignment.machine(), unused -> new ArrayList<>()).add(assignment);
    }
    sequences.values().forEach(sequence -> sequence.sort(Comparator.comparing(Assignment::start)));
  }

  Problem problem() {
    return problem;
  }

  List<Assignment> oldPlan() {
    return oldPlan;
  }

  Instant now() {
    return now;
  }

  List<Task> tasks() {
    return List.copyOf(tasks.values());
  }

  @Nullable Task task(String id) {
    return tasks.get(id);
  }

  @Nullable Machine machine(String id) {
    return machines.get(id);
  }

  @Nullable Assignment planned(String operation) {
    return planned.get(operation);
  }

  /** Each machine's operations in the old plan, in order of time. */
  List<List<Assignment>> sequences() {
    return List.copyOf(sequences.values());
  }

  /** Whether the old plan has the operation exactly at its pin. */
  boolean followsPin(Task task) {
    Assignment assignment = planned.get(task.id());
    return assignment != null && Begun.pinOf(assignment).equals(task.pin());
  }

  /** Whether the old plan or a pin counts on the machine's present run going on. */
  boolean countsOnRun(Machine machine) {
    Stream<Pin> plan = sequences.getOrDefault(machine.id(), List.of()).stream().map(Begun::pinOf);
    Stream<Pin> pins =
        tasks.values().stream()
            .map(Task::pin)
            .filter(Objects::nonNull)
            .filter(pin -> pin.machine().equals(machine.id()));
    return nextHasNoSetup(plan) || nextHasNoSetup(pins);
  }

  private boolean nextHasNoSetup(Stream<Pin> places) {
    return places
        .filter(pin -> !pin.begin().isBefore(now))
        .min(Comparator.comparing(Pin::begin))
        .filter(pin -> pin.setupStart() == null)
        .isPresent();
  }

  /** Whether the work's launch still has an operator busy, which can outlast a short test. */
  boolean holdsOperator(Begun work) {
    Duration launch = Duration.ofMinutes(problem.operators().launchMinutes());
    return work.hasSetup() && work.begin().plus(launch).isAfter(now);
  }

  Instant mountedSince(Machine machine) {
    return Objects.requireNonNullElse(machine.mountedSince(), problem.start());
  }

  /** Whether no more work fits in a run of this family whose setup ended at {@code ready}. */
  boolean expired(@Nullable String family, Instant ready) {
    Integer minutes = maxRunMinutes(family);
    return minutes != null && !ready.plus(Duration.ofMinutes(minutes)).isAfter(now);
  }

  @Nullable Integer maxRunMinutes(@Nullable String family) {
    Family known = families.get(family);
    return known == null ? null : known.maxRunMinutes();
  }

  /** The setup minutes that hold after this family, by the next family. */
  Map<String, Integer> changeoversFrom(@Nullable String family) {
    return problem.changeovers().stream()
        .filter(changeover -> changeover.from().equals(family))
        .collect(Collectors.toMap(Changeover::to, Changeover::minutes));
  }

  /** The machine's first downtime that overlaps the span. */
  static @Nullable Period downtime(Machine machine, Instant from, Instant to) {
    return machine.downtime().stream()
        .filter(down -> from.isBefore(to) && down.from().isBefore(to) && from.isBefore(down.to()))
        .min(Comparator.comparing(Period::from))
        .orElse(null);
  }
}
