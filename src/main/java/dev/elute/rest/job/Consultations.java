package dev.elute.rest.job;

import dev.elute.solver.SolveOptions;
import dev.elute.store.AdviceEntry;
import dev.elute.store.AdviceStore;
import dev.elute.store.ScheduleStore;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Advice as it is now: from memory while its trials run, otherwise from the store. */
@Singleton
public class Consultations {

  private final ScheduleStore schedules;
  private final AdviceStore store;
  private final JobQueue queue;

  Consultations(ScheduleStore schedules, AdviceStore store, JobQueue queue) {
    this.schedules = schedules;
    this.store = store;
    this.queue = queue;
  }

  void resumeUnfinished(@Observes StartupEvent start) {
    store.unfinished().forEach(entry -> queue.resume(new AdviceJob(entry, schedules, store)));
  }

  public Tracked<AdviceEntry> request(String schedule, SolveOptions options) {
    return queue
        .submit(() -> new AdviceJob(store.request(schedule, options), schedules, store))
        .entry();
  }

  public Tracked<AdviceEntry> get(String schedule) {
    return underWay(schedule)
        .map(AdviceJob::entry)
        .orElseGet(
            () -> {
              AdviceEntry entry = store.get(schedule);
              return Tracked.stored(entry.outcome(), entry);
            });
  }

  public Tracked<AdviceEntry> stop(String schedule) {
    underWay(schedule).ifPresent(queue::stop);
    return get(schedule);
  }

  private Optional<AdviceJob> underWay(String schedule) {
    return queue.find(AdviceJob.keyFor(schedule), AdviceJob.class);
  }
}
