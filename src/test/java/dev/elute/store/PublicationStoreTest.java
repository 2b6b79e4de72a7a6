package dev.elute.store;

import static dev.elute.store.StoreException.Reason.CONFLICT;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PublicationStoreTest extends OnBothDatabases {

  private PublicationStore publications;

  @BeforeEach
  void addLab() {
    new LabStore(database).add("qc", PROBLEM);
    publications = new PublicationStore(database);
  }

  @Test
  void theNewestIsCurrentAndEarlierOnesAreKept() {
    Publication first = publications.publish("qc", addFinished(null), "day shift", "Monday", 0L);
    Publication second = publications.publish("qc", addFinished("qc"), "night shift", null, 1L);
    assertThat(publications.current("qc")).contains(second);
    assertThat(publications.list("qc", 0, 10).items()).containsExactly(second, first);
    assertRefused(CONFLICT, () -> schedules().purge(first.schedule()));
  }

  @Test
  void aPlanThatWasPublishedUnseenIsNotReplaced() {
    Publication first = publications.publish("qc", addFinished("qc"), "day shift", null, null);
    assertRefused(
        CONFLICT, () -> publications.publish("qc", addFinished("qc"), "night shift", null, 0L));
    assertThat(publications.current("qc")).contains(first);
  }

  @Test
  void onlyAFinishedPlanOfTheSameLabIsPublished() {
    new LabStore(database).add("other", PROBLEM);
    assertRefused(
        CONFLICT, () -> publications.publish("qc", add("qc").id(), "planner", null, null));
    assertRefused(
        CONFLICT, () -> publications.publish("qc", addFinished("other"), "planner", null, null));
  }
}
