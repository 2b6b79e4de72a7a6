package dev.elute.domain;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import dev.elute.testing.RandomLabs;
import dev.elute.testing.TinyLab;
import dev.elute.timing.Lab;
import dev.elute.timing.Plan;
import dev.elute.timing.RandomPlans;
import dev.elute.timing.Timing;
import dev.elute.timing.WarmStart;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LabSolutionTest {
  @Test
  void aMachinesValueRangeIsTheUnpinnedOperationsThatItMayRun() {
    Lab lab =
        Lab.of(
            new TinyLab()
                .machines("M1", "M2")
                .job("J")
                .test("A", "acid", 10, 20)
                .test("B", "acid", 10, 20, "M2")
                .test("C", "acid", 10, 20)
                .pin("M1", 0, 10)
                .build());
    LabSolution solution = LabSolution.of(lab, WarmStart.of(lab, List.of()));
    CountableValueRange<PlannedOperation> range = solution.machines().get(0).getEligible();

    assertThat(range.createOriginalIterator())
        .toIterable()
        .containsExactly(solution.operations().get(0));
    assertThat(solution.operations())
        .extracting(range::contains)
        .containsExactly(true, false, false);
    assertThat(solution.machines().get(1).getEligible().getSize()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aCloneKeepsThePlanAndSharesNoOperation(int seed) {
    Lab lab = Lab.of(RandomLabs.allRules(seed));
    Plan plan = RandomPlans.of(lab, new Random(seed));
    LabSolution original = LabSolution.of(lab, plan);
    LabSolution clone = new LabSolution.Cloner().cloneSolution(original);

    assertThat(new Timing(lab).time(clone.toPlan()).assignments())
        .isEqualTo(new Timing(lab).time(plan).assignments());
    assertThat(clone.operations()).doesNotContainAnyElementsOf(original.operations());
    for (PlannedMachine machine : clone.machines()) {
      assertThat(machine.operations()).isSubsetOf(clone.operations());
      assertThat(machine.getEligible().createOriginalIterator())
          .toIterable()
          .isSubsetOf(clone.operations());
    }
  }
}
