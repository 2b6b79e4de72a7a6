package dev.elute.rest.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.elute.problem.InvalidInputException;
import dev.elute.store.Outcome;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class JobQueueTest {

  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final JobQueue queue =
      new JobQueue(new Capacity(1, 0, 600, 1), new SimpleMeterRegistry());
  private final CompletableFuture<Void> release = new CompletableFuture<>();

  @AfterEach
  void close() {
    release.complete(null);
    queue.close(new ShutdownEvent());
  }

  @Test
  void aRefusedSubmissionGivesBackItsPlace() {
    assertThatThrownBy(
            () ->
                queue.submit(
                    () -> {
                      throw new InvalidInputException("", "refused");
                    }))
        .hasMessage("refused");
    queue.submit(() -> new ScriptedJob(release::join));
    assertThatThrownBy(() -> queue.submit(() -> new ScriptedJob(() -> {})))
        .isInstanceOf(BusyException.class);
  }

  @Test
  void aSearchThatIgnoresItsStopStillEnds() {
    ScriptedJob job = queue.submit(() -> new ScriptedJob(release::join));
    await().atMost(PATIENCE).until(() -> job.status() == SolverStatus.SOLVING_ACTIVE);
    queue.stop(job);
    assertThat(job.saved).isEqualTo(Outcome.STOPPED);
    assertThat(queue.find(job.key(), ScriptedJob.class)).isEmpty();
  }

  @Test
  void aSearchThatRunsOutOfMemoryFailsAndTheNextOneRuns() {
    ScriptedJob failing =
        queue.submit(
            () ->
                new ScriptedJob(
                    () -> {
                      throw new OutOfMemoryError();
                    }));
    await().atMost(PATIENCE).until(() -> failing.saved == Outcome.FAILED);
    ScriptedJob next = new ScriptedJob(() -> {});
    queue.resume(next);
    await().atMost(PATIENCE).until(() -> next.saved == Outcome.FINISHED);
  }

  @Test
  void aShutdownLeavesTheJobUnfinished() {
    ScriptedJob job = queue.submit(() -> new ScriptedJob(release::join));
    job.halt(false);
    release.complete(null);
    job.awaitReturn(PATIENCE.toMillis());
    assertThat(job.outcome.get()).isNull();
  }

  private static final class ScriptedJob extends BackgroundJob {

    private final Runnable search;
    private final AtomicReference<Outcome> outcome = new AtomicReference<>();
    private volatile Outcome saved;

    ScriptedJob(Runnable search) {
      this.search = search;
    }

    @Override
    String key() {
      return "job " + System.identityHashCode(this);
    }

    @Override
    Search load() {
      return new Search(search, () -> {});
    }

    @Override
    void end(Outcome newOutcome, String error) {
      outcome.compareAndSet(null, newOutcome);
    }

    @Override
    boolean save() {
      saved = outcome.get();
      return saved != null;
    }
  }
}
