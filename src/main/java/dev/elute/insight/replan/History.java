package dev.elute.insight.replan;

import dev.elute.insight.replan.PlannedAgain.Reason;
import dev.elute.problem.Job;
import dev.elute.problem.Machine;
import dev.elute.problem.Period;
import dev.elute.problem.Times;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What really ran before now: the begun work that the news leaves standing. */
final class History {
  private final Situation situation;
  private final ColumnLedger columns;
  private final Map<String, NavigableMap<Instant, Begun>> byMachine = new HashMap<>();
  private final List<PlannedAgain> plannedAgain = new ArrayList<>();
  private final Set<String> leftOut = new LinkedHashSet<>();
  private final Map<String, Begun> standing = new HashMap<>();

  History(Situation situation) {
    this.situation = situation;
    columns = new ColumnLedger(situation.problem());
    for (Begun work : BegunWork.in(situation)) {
      Machine machine = situation.machine(work.machine());
      if (machine != null) {
        weigh(work, machine);
      } else if (isFinished(work)) {
        leaveOut(work);
      } else {
        planAgain(
            work,
            Reason.MACHINE_REMOVED,
            "was running on " + work.machine() + ", which is no longer in the problem");
      }
    }
  }

  /** In order of time, with the traces of work that cannot be pinned. */
  List<Begun> on(Machine machine) {
    return List.copyOf(timeline(machine.id()).values());
  }

  /** The operation as it ran, or null if it is still to be planned or is left out. */
  @Nullable Begun standing(String operation) {
    return standing.get(operation);
  }

  List<PlannedAgain> plannedAgain() {
    return plannedAgain;
  }

  Set<String> leftOut() {
    return leftOut;
  }

  boolean isFinished(Job job) {
    return job.operations().stream()
        .allMatch(
            operation -> {
              Begun work = standing.get(operation.id());
              return work == null ? leftOut.contains(operation.id()) : isFinished(work);
            });
  }

  private boolean isFinished(Begun work) {
    return !work.end().isAfter(situation.now());
  }

  private void weigh(Begun work, Machine machine) {
    // Contradictions among the user's own pins are refused later, with both sides named.
    Instant heldFrom = work.stated() ? work.begin() : heldFrom(work, machine);
    if (heldFrom == null) {
      return;
    }
    Period down = Situation.downtime(machine, heldFrom, work.end());
    if (down != null) {
      String since = Times.format(down.from(), situation.problem().timeZone());
      boolean inGap = !down.to().isAfter(work.begin());
      planAgain(
          work,
          Reason.BREAKDOWN,
          (inGap ? "lost its run when " : "was hit when ")
              + machine.id()
              + " went down at "
              + since);
      if (work.begin().isBefore(down.from())) {
        record(work.traceUntil(down.from()).traceUntil(situation.now()));
      }
      return;
    }
    ColumnLedger.Shortage shortage =
        work.stated() || work.task() == null
            ? null
            : columns.shortage(work.family(), machine.id(), heldFrom, work.end());
    if (shortage != null) {
      giveWay(work, shortage);
      return;
    }
    record(work);
    if (work.task() != null) {
      standing.put(work.id(), work);
      columns.hold(work, heldFrom);
    }
  }

  /** From when the work needs its machine in order and its column, or null if it is displaced. */
  private @Nullable Instant heldFrom(Begun work, Machine machine) {
    Map.Entry<Instant, Begun> latest = timeline(machine.id()).lowerEntry(work.end());
    Begun previous = latest == null ? null : latest.getValue();
    if (previous != null && previous.overlaps(work)) {
      planAgain(
          work, Reason.MACHINE_TAKEN, "was displaced on " + machine.id() + " by " + previous.id());
      return null;
    }
    if (work.hasSetup()) {
      return work.begin();
    }
    boolean sameFamily =
        Objects.equals(
            work.family(), previous == null ? machine.mountedFamily() : previous.family());
    boolean runStands =
        (previous != null && previous.stated())
            ? sameFamily
            : Objects.equals(work.launchedBy(), previous == null ? null : previous.launchedBy());
    if (!runStands) {
      planAgain(work, Reason.SETUP_LOST, "had no run to continue on " + machine.id());
      return null;
    }
    Instant from = previous == null ? situation.mountedSince(machine) : previous.end();
    return sameFamily && from.isBefore(work.begin()) ? from : work.begin();
  }

  private void giveWay(Begun work, ColumnLedger.Shortage shortage) {
    boolean asPlanned =
        shortage.holders().stream().allMatch(holder -> holder.source() == Begun.Source.AS_PLANNED);
    if (asPlanned && isFinished(work)) {
      // Nothing got in its way, so it ran on a column that the lab has lost since.
      leaveOut(work);
      record(work.traceUntil(work.end()));
    } else {
      String holders = shortage.holders().stream().map(Begun::id).collect(Collectors.joining(", "));
      planAgain(
          work, Reason.COLUMN_TAKEN, "found column " + shortage.column() + " taken by " + holders);
    }
  }

  private void record(Begun work) {
    timeline(work.machine()).put(work.begin(), work);
  }

  private NavigableMap<Instant, Begun> timeline(String machine) {
    return byMachine.computeIfAbsent(machine, unused -> new TreeMap<>());
  }

  private void leaveOut(Begun work) {
    if (work.task() != null) {
      leftOut.add(work.id());
    }
  }

  private void planAgain(Begun work, Reason reason, String message) {
    if (work.task() != null) {
      plannedAgain.add(new PlannedAgain(work.id(), reason, message));
    }
  }
}
