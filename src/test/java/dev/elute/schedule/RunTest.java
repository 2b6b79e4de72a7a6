package dev.elute.schedule;

import static dev.elute.testing.TinyLab.assignment;
import static dev.elute.testing.TinyLab.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.elute.problem.Problem;
import dev.elute.testing.TinyLab;
import java.util.List;
import org.junit.jupiter.api.Test;

class RunTest {

  @Test
  void aSetupBeginsARunAndAMountedRunHoldsItsColumnFromBefore() {
    TinyLab lab = new TinyLab().mounted("M1", "acid", -100).job("A");
    Problem problem =
        lab.test("A1", "acid", 5, 10).test("A2", "acid", 5, 10).test("A3", "acid", 5, 10).build();

    List<Run> runs =
        Run.all(
            problem,
            List.of(
                assignment("A3", "M1", 50, 55, 65),
                assignment("A1", "M1", null, 0, 10),
                assignment("A2", "M1", null, 30, 40)));

    assertThat(runs)
        .extracting(Run::setupStart, Run::begin, Run::end, run -> run.assignments().size())
        .containsExactly(tuple(null, at(-100), at(40), 2), tuple(at(50), at(50), at(65), 1));
  }

  @Test
  void aColumnStaysOnItsMachineUntilAnotherNeedsIt() {
    TinyLab lab = new TinyLab().machines("M1", "M2", "M3").column("C", 2).family("F", "C", null);
    lab.job("A").test("A1", "F", 0, 10).test("A2", "F", 0, 10).test("A3", "F", 0, 10);
    Problem problem = lab.test("A4", "F", 0, 10).build();

    List<Run> runs =
        Run.all(
            problem,
            List.of(
                assignment("A1", "M1", 0, 0, 10),
                assignment("A2", "M2", 10, 10, 20),
                assignment("A3", "M2", 20, 20, 30),
                assignment("A4", "M3", 25, 25, 35)));

    assertThat(runs).extracting(Run::columnUnit).containsExactly(1, 2, 2, 1);
  }
}
