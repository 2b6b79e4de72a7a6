package dev.elute.insight.replan;

import dev.elute.problem.Task;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The finished jobs that are to leave the problem, less those that turn out to be needed. */
final class Dropping {
  private final Set<String> dropped;
  private final Set<String> neededJobs = new HashSet<>();

  Dropping(List<String> finished) {
    dropped = new LinkedHashSet<>(finished);
  }

  Set<String> jobs() {
    return dropped;
  }

  /** Takes back the jobs that were asked to stay, and says whether there were any. */
  boolean takeBackNeeded() {
    return dropped.removeAll(neededJobs);
  }

  List<Begun> remaining(MachinePast past) {
    return past.history().stream()
        .filter(work -> work.task() != null && droppedJobOf(work) == null)
        .toList();
  }

  /** Keeps the run's setup, or else the last work before the run, to show where it begins. */
  boolean keepBoundary(MachinePast past, PastRun run, Instant after) {
    if (!run.borrowsClock() && keep(run.launch())) {
      return true;
    }
    List<Begun> before = new ArrayList<>(past.history());
    before.removeIf(work -> !work.end().isAfter(after) || work.end().isAfter(run.begin()));
    return run.borrowsClock() && !before.isEmpty() && keep(before.get(before.size() - 1));
  }

  boolean keepPartOf(PastRun run, boolean onlyLaunch) {
    return keep(run.launch()) || (!onlyLaunch && run.members().stream().anyMatch(this::keep));
  }

  /** Asks for the work's job to stay, and says whether that is in our power. */
  boolean keep(@Nullable Begun work) {
    String job = work == null ? null : droppedJobOf(work);
    if (job != null) {
      neededJobs.add(job);
    }
    return job != null;
  }

  private @Nullable String droppedJobOf(Begun work) {
    Task task = work.task();
    return task != null && dropped.contains(task.job().id()) ? task.job().id() : null;
  }
}
