package dev.elute.store;

import static dev.elute.store.StoreException.Reason.CONFLICT;
import static dev.elute.store.StoreException.Reason.STALE_VERSION;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LabStoreTest extends OnBothDatabases {

  @Test
  void anIdIsTakenOnce() {
    LabStore labs = new LabStore(database);
    LabStore.StoredLab added = labs.add("qc", PROBLEM);
    assertRefused(CONFLICT, () -> labs.add("qc", PROBLEM.withName("another")));
    assertThat(labs.get("qc")).isEqualTo(added);
  }

  @Test
  void ofSimultaneousEditsExactlyOneWins() {
    LabStore labs = new LabStore(database);
    labs.add("qc", PROBLEM);
    List<CompletableFuture<String>> edits =
        IntStream.range(0, 8)
            .mapToObj(
                editor ->
                    CompletableFuture.supplyAsync(
                        () ->
                            labs.replace("qc", 1, PROBLEM.withName("edit " + editor))
                                .entry()
                                .name(),
                        task -> new Thread(task).start()))
            .toList();
    List<String> winners =
        edits.stream()
            .map(edit -> edit.exceptionally(refused -> null).join())
            .filter(Objects::nonNull)
            .toList();
    assertThat(winners).containsExactly(labs.get("qc").problem().name());
  }

  @Test
  void removingALabNeedsItsVersionAndKeepsItsSchedules() {
    LabStore labs = new LabStore(database);
    labs.add("qc", PROBLEM);
    String schedule = add("qc").id();
    assertRefused(STALE_VERSION, () -> labs.remove("qc", 2));
    labs.remove("qc", 1);
    assertThat(labs.list()).isEmpty();
    assertThat(schedules().entry(schedule).lab()).isNull();
  }
}
