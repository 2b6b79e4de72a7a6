package dev.elute.insight.replan;

import dev.elute.problem.Machine;
import dev.elute.problem.Method;
import dev.elute.problem.Pin;
import dev.elute.problem.Task;
import dev.elute.schedule.Assignment;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers what the old plan and the problem's pins say has begun, contradictions and all. */
final class BegunWork {
  private final Situation situation;
  private final List<Begun> begun = new ArrayList<>();
  private final Set<String> repinned = new HashSet<>();

  private BegunWork(Situation situation) {
    this.situation = situation;
  }

  /** The user's statements first, then the rest in order of time. */
  static List<Begun> in(Situation situation) {
    BegunWork work = new BegunWork(situation);
    situation.tasks().forEach(work::addIfStated);
    situation.sequences().forEach(work::addPlanned);
    work.begun.sort(
        Comparator.comparing((Begun each) -> !each.stated()).thenComparing(Begun::begin));
    return work.begun;
  }

  private void addIfStated(Task task) {
    Pin pin = task.pin();
    if (pin == null || situation.followsPin(task)) {
      return;
    }
    if (!pin.begin().isBefore(situation.now())) {
      repinned.add(task.id());
    } else if (!isStale(task, pin)) {
      repinned.add(task.id());
      begun.add(
          new Begun(
              task.id(), pin, end(task, pin), task.family(), task, null, Begun.Source.STATED));
    }
  }

  /**
   * Whether an earlier replan gave this pin up: it cannot hold, and the plan has the test later.
   */
  private boolean isStale(Task task, Pin pin) {
    Assignment planned = situation.planned(task.id());
    Machine machine = situation.machine(pin.machine());
    if (planned == null || machine == null || !planned.begin().isAfter(pin.begin())) {
      return false;
    }
    return Situation.downtime(machine, pin.begin(), end(task, pin)) != null
        || situation.tasks().stream().anyMatch(other -> isPinnedAcross(other, pin));
  }

  private boolean isPinnedAcross(Task task, Pin other) {
    Pin pin = task.pin();
    return pin != null
        && pin.machine().equals(other.machine())
        && pin.begin().isBefore(other.begin())
        && end(task, pin).isAfter(other.begin())
        && situation.followsPin(task);
  }

  private void addPlanned(List<Assignment> sequence) {
    String launchedBy = null;
    String family = null;
    for (int index = 0; index < sequence.size(); index++) {
      Assignment planned = sequence.get(index);
      String id = planned.operation();
      launchedBy = planned.setupStart() == null ? launchedBy : id;
      Task task = situation.task(id);
      if (task != null) {
        family = task.family();
      } else if (index == 0 || planned.setupStart() != null) {
        family = familyOfRun(sequence, index);
      }
      if (!planned.begin().isBefore(situation.now()) || repinned.contains(id)) {
        continue;
      }
      Pin pin = Begun.pinOf(planned);
      Instant end = task == null ? planned.end() : end(task, pin);
      Begun.Source source =
          end.isAfter(planned.end()) ? Begun.Source.RAN_LONG : Begun.Source.AS_PLANNED;
      Begun work = new Begun(id, pin, end, family, task, launchedBy, source);
      begun.add(task == null ? work.traceUntil(situation.now()) : work);
    }
  }

  /** A schedule names no families: the run's members that are still in the problem tell best. */
  private @Nullable String familyOfRun(List<Assignment> sequence, int first) {
    for (int index = first + 1;
        index < sequence.size() && sequence.get(index).setupStart() == null;
        index++) {
      Task task = situation.task(sequence.get(index).operation());
      if (task != null) {
        return task.family();
      }
    }
    String named = familyInId(sequence.get(first).operation());
    if (named != null) {
      return named;
    }
    Machine machine = situation.machine(sequence.get(first).machine());
    return machine != null && sequence.get(first).setupStart() == null
        ? machine.mountedFamily()
        : null;
  }

  /** A tests table names its operations sample/method, and drops them once they are completed. */
  private @Nullable String familyInId(String operation) {
    return situation.problem().methods().stream()
        .filter(method -> operation.endsWith("/" + method.id()))
        .max(Comparator.comparingInt(method -> method.id().length()))
        .map(Method::family)
        .orElse(null);
  }

  private static Instant end(Task task, Pin pin) {
    return pin.start().plus(Duration.ofMinutes(task.processingMinutes()));
  }
}
