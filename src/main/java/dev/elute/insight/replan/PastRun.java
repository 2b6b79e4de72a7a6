package dev.elute.insight.replan;

import dev.elute.problem.Machine;
import dev.elute.problem.Task;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A run that began before now.
 *
 * @param family null where it is not known
 * @param ready when its expiry clock started
 * @param launch the operation whose setup started that clock, if one did
 * @param borrowsClock whether its own setup is unknown, so that the clock of the run before stands
 *     in
 * @param members empty where the machine is mounted and has run nothing since
 */
record PastRun(
    @Nullable String family,
    Instant ready,
    @Nullable Begun launch,
    boolean borrowsClock,
    List<Begun> members) {

  /** A machine's runs in order of time, given its history. */
  static List<PastRun> on(Machine machine, List<Begun> history, Situation situation) {
    List<PastRun> runs = new ArrayList<>();
    Instant since = situation.mountedSince(machine);
    for (Begun work : history) {
      PastRun last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
      if (work.hasSetup()) {
        last = new PastRun(work.family(), work.pin().start(), work, false, new ArrayList<>());
        runs.add(last);
      } else if (last == null) {
        // Where the problem does not know of this run, its first test is the earliest sign of it.
        boolean known =
            isPinned(work)
                || (work.family() != null && work.family().equals(machine.mountedFamily()));
        last =
            new PastRun(
                work.family(), known ? since : work.begin(), null, false, new ArrayList<>());
        runs.add(last);
      } else if (!Objects.equals(last.family, work.family())) {
        last = new PastRun(work.family(), last.ready, last.launch, true, new ArrayList<>());
        runs.add(last);
      }
      last.members.add(work);
    }
    if (machine.mountedFamily() != null
        && (history.isEmpty() || isMountedAfter(machine, history.get(history.size() - 1)))) {
      runs.add(new PastRun(machine.mountedFamily(), since, null, false, List.of()));
    }
    return runs;
  }

  /** Whether the problem has newer word of what is on the machine than the old plan. */
  private static boolean isMountedAfter(Machine machine, Begun last) {
    Instant since = machine.mountedSince();
    return since != null && !since.isBefore(last.end()) && !isPinned(last);
  }

  private static boolean isPinned(Begun work) {
    Task task = work.task();
    return task != null && task.pin() != null;
  }

  /** From when it held its column. */
  Instant begin() {
    if (members.isEmpty()) {
      return ready;
    }
    Instant first = members.get(0).begin();
    return (!borrowsClock && ready.isBefore(first)) ? ready : first;
  }

  Instant end() {
    return members.isEmpty() ? ready : members.get(members.size() - 1).end();
  }
}
