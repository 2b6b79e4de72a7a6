package dev.elute.store;

import static dev.elute.store.StoreException.Reason.MISSING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elute.store.ScheduleStore.Snapshot;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScheduleStoreTest extends OnBothDatabases {

  @Test
  void aSubmissionIsThereAfterReopening() {
    ScheduleEntry entry =
        schedules()
            .add(
                new Submission(PROBLEM, OPTIONS, Origin.REPLAN, null, "parent", BEST.assignments()),
                LATE);
    database.close();
    database = open();
    assertThat(schedules().snapshot(entry.id()))
        .isEqualTo(new Snapshot(entry, new Planned(PROBLEM, LATE)));
    assertThat(schedules().reference(entry.id())).isEqualTo(BEST.assignments());
    assertThat(schedules().unfinished()).containsExactly(entry);
  }

  @Test
  void aSavedPlanReplacesTheFirstUntilTheSearchHasEnded() {
    ScheduleEntry entry = add(null);
    Progress ended =
        entry.progress().after(40).withPlan(Figures.of(PROBLEM, BEST)).ended(Outcome.STOPPED, null);
    schedules().save(entry.id(), ended, new Planned(PROBLEM, BEST));
    schedules().save(entry.id(), entry.progress(), new Planned(PROBLEM, LATE));
    assertThat(schedules().snapshot(entry.id()))
        .isEqualTo(new Snapshot(entry.with(ended), new Planned(PROBLEM, BEST)));
    assertThat(schedules().unfinished()).isEmpty();
  }

  @Test
  void aLateSaveDoesNotBringBackAPurgedSchedule() {
    ScheduleEntry entry = add(null);
    schedules().purge(entry.id());
    schedules().save(entry.id(), entry.progress(), new Planned(PROBLEM, BEST));
    assertRefused(MISSING, () -> schedules().snapshot(entry.id()));
    long documents =
        database.read(
            sql ->
                sql.number(
                    "SELECT (SELECT COUNT(*) FROM schedule_plan) + (SELECT COUNT(*) FROM schedule_input)"));
    assertThat(documents).isZero();
  }

  @Test
  void aLabsListIsNewestFirstAndPaged() {
    new LabStore(database).add("qc", PROBLEM);
    ScheduleEntry older = add("qc");
    ScheduleEntry newer = add("qc");
    add(null);
    assertThat(schedules().list("qc", 0, 5).items()).containsExactly(newer, older);
    assertThat(schedules().list(null, 2, 1)).isEqualTo(new Page<>(List.of(older), 3, 2, 1));
  }

  @Test
  void unknownIdsAreMissingWhateverTheyHold() {
    assertRefused(MISSING, () -> add("no such lab"));
    assertRefused(MISSING, () -> schedules().entry("' OR 1 = 1 --\0"));
  }
}
