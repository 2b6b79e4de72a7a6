package dev.elute.format;

import static dev.elute.testing.TinyLab.assignment;
import static dev.elute.testing.TinyLab.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.elute.format.LaunchList.Action;
import dev.elute.format.LaunchList.Entry;
import dev.elute.format.LaunchList.Sample;
import dev.elute.problem.Job;
import dev.elute.problem.Problem;
import dev.elute.schedule.Assignment;
import dev.elute.schedule.Schedule;
import dev.elute.solver.Algorithm;
import dev.elute.solver.Solve;
import dev.elute.solver.SolveOptions;
import dev.elute.testing.RandomLabs;
import dev.elute.testing.TinyLab;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LaunchListTest {

  private static TinyLab lab() {
    return new TinyLab()
        .officeHours(null, 0)
        .column("C18", 1)
        .column("C8", 1)
        .family("acid", "C18", null)
        .family("base", "C8", null)
        .machines("M1", "M2");
  }

  private static List<String> jobs(Entry entry) {
    return entry.samples().stream().map(Sample::job).toList();
  }

  @Test
  void aSampleThatArrivesAtNightIsAddedWhenTheLabOpens() {
    Problem problem =
        lab()
            .job("A")
            .test("A1", "acid", 60, 1500)
            .job("B")
            .release(700)
            .test("B1", "acid", 60, 30)
            .build();

    assertThat(
            Plans.of(
                    problem,
                    assignment("A1", "M1", 0, 60, 1560),
                    assignment("B1", "M1", null, 1560, 1590))
                .entries())
        .extracting(Entry::action, Entry::time, LaunchListTest::jobs)
        .containsExactly(
            tuple(Action.LAUNCH, at(0), List.of("A")), tuple(Action.ADD, at(1440), List.of("B")));
  }

  @Test
  void warnsWhereNobodyIsInToAddASample() {
    Problem problem =
        lab()
            .job("A")
            .test("A1", "acid", 60, 30)
            .job("B")
            .release(700)
            .test("B1", "acid", 60, 30)
            .build();

    Entry added =
        Plans.of(problem, assignment("A1", "M1", 0, 60, 90), assignment("B1", "M1", null, 700, 730))
            .entries()
            .get(1);

    assertThat(added.time()).isEqualTo(at(700));
    assertThat(added.instruction()).contains("No operator is in");
  }

  @Test
  void aMountedRunListsOnlyTheSamplesThatHaveNotStarted() {
    Problem problem =
        lab()
            .mounted("M1", "acid", -100)
            .job("A")
            .test("A1", "acid", 60, 30)
            .pin("M1", null, -10)
            .job("B")
            .test("B1", "acid", 60, 30)
            .build();

    assertThat(
            Plans.of(
                    problem,
                    assignment("A1", "M1", null, -10, 20),
                    assignment("B1", "M1", null, 20, 50))
                .entries())
        .extracting(Entry::action, Entry::time, LaunchListTest::jobs)
        .containsExactly(tuple(Action.CONTINUE, at(0), List.of("B")));
  }

  @Test
  void followsEachColumnBetweenShelfAndMachines() {
    Problem problem =
        lab()
            .job("A")
            .test("1", "acid", 10, 10)
            .test("2", "acid", 10, 10)
            .test("3", "acid", 10, 10)
            .test("4", "base", 10, 10)
            .test("5", "acid", 10, 10)
            .build();

    Plans plan =
        Plans.of(
            problem,
            assignment("1", "M1", 0, 10, 20),
            assignment("2", "M2", 20, 30, 40),
            assignment("3", "M2", 40, 50, 60),
            assignment("4", "M2", 60, 70, 80),
            assignment("5", "M1", 80, 90, 100));

    assertThat(plan.entries())
        .extracting(Entry::columnAt, Entry::instruction)
        .containsExactly(
            tuple(null, "Fit C18 from the shelf. Launch acid."),
            tuple("M1", "Fit C18 from M1. Launch acid."),
            tuple("M2", "Keep C18 on. Launch acid."),
            tuple(null, "Take off C18. Fit C8 from the shelf. Launch base."),
            tuple(null, "Fit C18 from the shelf. Launch acid."));
  }

  @Test
  void findsAColumnOnAMountedMachineThatHasNoWork() {
    Problem problem = lab().mounted("M1", "acid", -100).job("A").test("A1", "acid", 60, 30).build();

    assertThat(Plans.of(problem, assignment("A1", "M2", 0, 60, 90)).entries())
        .extracting(Entry::columnAt)
        .containsExactly("M1");
  }

  @Test
  void anEntryKeepsItsIdWhenAReplanMovesItAndPutsANewSampleFirst() {
    TinyLab lab = lab().job("B").release(-60).test("B1", "acid", 60, 30);
    Entry before = Plans.of(lab.build(), assignment("B1", "M1", 0, 60, 90)).entries().get(0);
    Problem later = lab.job("A").release(100).test("A1", "acid", 60, 30).build();

    assertThat(
            Plans.of(
                    later,
                    assignment("A1", "M2", 100, 160, 190),
                    assignment("B1", "M2", null, 190, 220))
                .entries())
        .extracting(Entry::id)
        .containsExactly(before.id());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void everyTestStillToStartIsLoadedOnceBetweenItsArrivalAndItsStart(long seed) {
    Problem problem = RandomLabs.allRules(seed);
    Schedule schedule =
        new Solve(problem, SolveOptions.defaults().withAlgorithm(Algorithm.EDD)).run();
    Map<String, Instant> arrivals =
        problem.jobs().stream().collect(Collectors.toMap(Job::id, problem::earliestBegin));
    List<Entry> entries = new Plans(problem, schedule).entries();

    assertThat(entries).extracting(Entry::id).doesNotHaveDuplicates();
    assertThat(entries)
        .flatExtracting(Entry::samples)
        .extracting(Sample::operation)
        .containsExactlyInAnyOrderElementsOf(
            schedule.assignments().stream()
                .filter(test -> !test.start().isBefore(problem.start()))
                .map(Assignment::operation)
                .toList());
    for (Entry entry : entries) {
      entry
          .samples()
          .forEach(
              sample ->
                  assertThat(entry.time()).isBetween(arrivals.get(sample.job()), sample.start()));
    }
  }
}
