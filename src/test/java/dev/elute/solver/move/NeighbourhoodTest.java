package dev.elute.solver.move;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import dev.elute.domain.LabSolution;
import dev.elute.testing.TinyLab;
import dev.elute.timing.Lab;
import dev.elute.timing.Plan;
import dev.elute.timing.Timing;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every operation takes 10 minutes and no setup time, and the first letter of its id is its family.
 */
class NeighbourhoodTest {
  private static final String M1 = "b1 a1 b2 c1 a2 a3";
  private static final String M2 = "a4 c2 a5 a6 b3 a7";
  private static final String M3 = "b4 a8";

  @SuppressWarnings("unchecked")
  private static final ScoreDirector<LabSolution> DEAF =
      (ScoreDirector<LabSolution>)
          Proxy.newProxyInstance(
              ScoreDirector.class.getClassLoader(),
              new Class<?>[] {ScoreDirector.class},
              (proxy, method, arguments) -> null);

  /** Only a2 is late. It is released at minute 5, begins at 40, and may not run on M3. */
  private static LabSolution lateA2(String... machinesOfA5) {
    Map<String, Consumer<TinyLab>> special =
        Map.of(
            "a2", lab -> lab.release(5).due(20).test("a2", "a", 0, 10, "M1", "M2"),
            "a5", lab -> lab.test("a5", "a", 0, 10, machinesOfA5));
    return solution(special, M1, M2, M3);
  }

  private static LabSolution solution(Map<String, Consumer<TinyLab>> special, String... sequences) {
    TinyLab tiny = new TinyLab().machines("M1", "M2", "M3");
    for (String id : String.join(" ", sequences).split(" ", -1)) {
      special.getOrDefault(id, lab -> lab.test(id, id.substring(0, 1), 0, 10)).accept(tiny.job(id));
    }
    Lab lab = Lab.of(tiny.build());
    Plan plan = new Plan(lab);
    for (int machine = 0; machine < sequences.length; machine++) {
      for (String id : sequences[machine].split(" ", -1)) {
        plan.append(machine, lab.operationNamed(id));
      }
    }
    return LabSolution.recorded(lab, new Timing(lab).time(plan).assignments());
  }

  private static Neighbourhood moves(LabSolution solution, int first, int last) {
    return new Neighbourhood(
        solution, Mechanism.numbered(first, last), new Lateness(solution.lab()), new Random(1));
  }

  /** The share of draws that gives each neighbour, which is written as its first two machines. */
  private static Map<String, Double> shares(LabSolution solution, int first, int last) {
    int draws = 6_000;
    Neighbourhood moves = moves(solution, first, last);
    Map<String, Double> shares = new HashMap<>();
    for (int draw = 0; draw < draws; draw++) {
      BlockSwap move = moves.next();
      move.apply(DEAF);
      shares.merge(describe(solution), 1.0 / draws, Double::sum);
      move.inverse().apply(DEAF);
    }
    return shares;
  }

  private static Set<String> neighbours(LabSolution solution, int mechanism) {
    return shares(solution, mechanism, mechanism).keySet();
  }

  private static String describe(LabSolution solution) {
    return solution.machines().stream()
        .limit(2)
        .map(
            machine ->
                machine.operations().stream()
                    .map(Object::toString)
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining(" | "));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void insertsALateOperationBeforeAnyThatBeginsBetweenItsReleaseAndItsOwnBeginning(int mechanism) {
    assertThat(neighbours(lateA2(), mechanism))
        .containsExactlyInAnyOrder(
            "b1 a2 a1 b2 c1 a3 | " + M2,
            "b1 a1 a2 b2 c1 a3 | " + M2,
            "b1 a1 b2 a2 c1 a3 | " + M2,
            "b1 a1 b2 c1 a3 | a4 a2 c2 a5 a6 b3 a7",
            "b1 a1 b2 c1 a3 | a4 c2 a2 a5 a6 b3 a7",
            "b1 a1 b2 c1 a3 | a4 c2 a5 a2 a6 b3 a7");
  }

  @Test
  void mechanism1InsertsOnlyBeforeItsOwnFamily() {
    assertThat(neighbours(lateA2(), 1))
        .containsExactlyInAnyOrder(
            "b1 a2 a1 b2 c1 a3 | " + M2,
            "b1 a1 b2 c1 a3 | a4 c2 a2 a5 a6 b3 a7",
            "b1 a1 b2 c1 a3 | a4 c2 a5 a2 a6 b3 a7");
  }

  @Test
  void mechanism2ExchangesWithinTheFamilyWhereBothMachinesAreEligible() {
    assertThat(neighbours(lateA2("M2"), 2))
        .containsExactlyInAnyOrder(
            "b1 a2 b2 c1 a1 a3 | " + M2, "b1 a1 b2 c1 a6 a3 | a4 c2 a5 a2 b3 a7");
  }

  @Test
  void mechanism4InsertsAPackBeforeAPackOfItsFamilyAndNeverInsideOne() {
    assertThat(neighbours(lateA2(), 4))
        .containsExactlyInAnyOrder(
            "b1 a2 a3 a1 b2 c1 | " + M2, "b1 a1 b2 c1 | a4 c2 a2 a3 a5 a6 b3 a7");
  }

  @Test
  void mechanism5ExchangesPacksOfOneFamily() {
    assertThat(neighbours(lateA2(), 5))
        .containsExactlyInAnyOrder(
            "b1 a2 a3 b2 c1 a1 | " + M2, "b1 a1 b2 c1 a5 a6 | a4 c2 a2 a3 b3 a7");
  }

  @Test
  void aPackStaysWhereOneOfItsOperationsMust() {
    assertThat(neighbours(lateA2("M2"), 5)).containsExactly("b1 a2 a3 b2 c1 a1 | " + M2);
  }

  @Test
  void mechanism6InsertsAPackBeforeAnyPack() {
    assertThat(neighbours(lateA2(), 6))
        .containsExactlyInAnyOrder(
            "b1 a2 a3 a1 b2 c1 | " + M2,
            "b1 a1 a2 a3 b2 c1 | " + M2,
            "b1 a1 b2 a2 a3 c1 | " + M2,
            "b1 a1 b2 c1 | a4 a2 a3 c2 a5 a6 b3 a7",
            "b1 a1 b2 c1 | a4 c2 a2 a3 a5 a6 b3 a7");
  }

  @Test
  void mechanism7ExchangesAPackWithTheOneJustBeforeIt() {
    assertThat(neighbours(lateA2(), 7)).containsExactly("b1 a1 b2 a2 a3 c1 | " + M2);
  }

  @Test
  void overAllEligibleMachinesEachSecondItemIsEquallyLikely() {
    assertThat(shares(lateA2(), 1, 1).get("b1 a2 a1 b2 c1 a3 | " + M2))
        .isCloseTo(1.0 / 3, within(0.02));
  }

  @Test
  void withOneDrawnMachineEachMachineIsEquallyLikely() {
    assertThat(shares(lateA2(), 6, 6).get("b1 a1 b2 c1 | a4 a2 a3 c2 a5 a6 b3 a7"))
        .isCloseTo(1.0 / 4, within(0.02));
  }

  @Test
  void eachMechanismIsEquallyLikely() {
    // All of mechanism 7's draws, and a sixth of mechanism 6's.
    assertThat(shares(lateA2(), 6, 7).get("b1 a1 b2 a2 a3 c1 | " + M2))
        .isCloseTo(7.0 / 12, within(0.02));
  }

  @Test
  void theFirstItemIsDrawnInProportionToItsTardiness() {
    Map<String, Consumer<TinyLab>> late =
        Map.of(
            "b1",
            lab -> lab.due(15).test("b1", "b", 0, 10),
            "b2",
            lab -> lab.due(5).test("b2", "b", 0, 10));
    assertThat(shares(solution(late, "a1 b1", "a2 b2"), 7, 7).get("a1 b1 | b2 a2"))
        .isCloseTo(0.75, within(0.02));
  }

  @Test
  void aMissedDeadlineIsDrawnEvenWithoutADueDate() {
    Map<String, Consumer<TinyLab>> late =
        Map.of("b1", lab -> lab.deadline(15).weight(0).test("b1", "b", 0, 10));
    assertThat(neighbours(solution(late, "a1 b1", "a2"), 7)).containsExactly("b1 a1 | a2");
  }

  @Test
  void nothingMovesWhereNothingIsLate() {
    assertThat(moves(solution(Map.of(), M1, M2), 0, 7).hasNext()).isFalse();
  }

  @Test
  void nothingMovesWhereTheLateOperationAlreadyBeginsAtItsRelease() {
    Map<String, Consumer<TinyLab>> late =
        Map.of("b1", lab -> lab.release(10).due(0).test("b1", "b", 0, 10));
    assertThat(moves(solution(late, "a1 b1", "a2 b2"), 0, 7).hasNext()).isFalse();
  }
}
