package dev.elute.timing;

import static dev.elute.testing.TinyLab.assignment;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.elute.problem.InvalidInputException;
import dev.elute.problem.Problem;
import dev.elute.schedule.Assignment;
import dev.elute.testing.TinyLab;
import java.util.List;
import org.junit.jupiter.api.Test;

class PinResolverTest {

  @Test
  void overlappingPinsAreRefusedByBothNames() {
    TinyLab lab = lab();
    lab.job("A").test("A1", "a", 60, 60).pin("M1", 0, 60);
    lab.job("B").test("B1", "b", 60, 60).pin("M1", 119, 179);

    assertRefused(lab, "jobs[1].operations[0].pin", "\"B1\"", "overlaps \"A1\"");
  }

  @Test
  void pinsThatNeedTheSameColumnAreRefusedByBothNames() {
    TinyLab lab = lab();
    lab.job("A").test("A1", "a", 60, 60).pin("M1", 0, 60);
    lab.job("B").test("B1", "a", 60, 60).pin("M2", 30, 90);

    assertRefused(lab, "\"B1\"", "column C18", "\"A1\"");
  }

  @Test
  void pinsThatNeedTheSameOperatorAreRefusedByBothNames() {
    TinyLab lab = lab().officeHours(1, 30);
    lab.job("A").test("A1", "a", 60, 60).pin("M1", 0, 60);
    lab.job("B").test("B1", "b", 60, 60).pin("M2", 29, 89);

    assertRefused(lab, "\"B1\"", "needs an operator", "\"A1\"");
  }

  @Test
  void everyRuleThatAFuturePinBreaksIsNamedAtOnce() {
    TinyLab lab = lab().officeHours(null, 0).down("M1", 700, 800);
    lab.job("A").release(900).test("A1", "a", 60, 60, "M2").pin("M1", 650, 710);

    assertRefused(lab, "downtime", "not eligible", "release", "no operator is in");
  }

  @Test
  void aPinThatHasBegunStatesAFact() {
    TinyLab lab = lab().officeHours(null, 0);
    lab.job("A").release(900).test("A1", "a", 60, 60, "M2").pin("M1", -20, -10);

    assertThat(Lab.of(lab.build()).pins.freeAt(0)).isEqualTo(50);
  }

  @Test
  void aFuturePinWithAnotherSetupThanIsDueIsRefused() {
    TinyLab lab = lab();
    lab.job("A").test("A1", "a", 60, 60).pin("M1", 0, 45);

    assertRefused(lab, "a setup of 45 minutes, but 60 are due");
  }

  @Test
  void aPinWithoutASetupIsRefusedWhereNothingCanOpenItsRun() {
    TinyLab lab = lab();
    lab.job("A").test("A1", "a", 60, 60).pin("M1", null, 300);

    assertRefused(lab, "has no setup", "give the pin a setupStart");
  }

  @Test
  void aFreeOperationOpensTheRunOfAPinWithoutASetup() {
    assertThat(Lab.of(pinWithTwoPossibleLeads()).pins.slots())
        .contains(new Slot(1, 0, true, 180, 240, 300));
  }

  @Test
  void anEarlierPlanDecidesWhatLeadsUpToAPin() {
    List<Assignment> earlier =
        List.of(
            assignment("C1", "M1", 10, 70, 130),
            assignment("A1", "M1", null, 300, 360),
            assignment("B1", "M1", null, 360, 420));

    Pins pins = Lab.of(pinWithTwoPossibleLeads(), earlier, true).pins;

    assertThat(pins.slots()).contains(new Slot(2, 0, true, 10, 70, 130));
    assertThat(pins.isPinned(1)).isFalse();
  }

  private static Problem pinWithTwoPossibleLeads() {
    TinyLab lab = lab();
    lab.job("A").test("A1", "a", 60, 60).pin("M1", null, 300);
    lab.job("B").due(100).test("B1", "a", 60, 60);
    lab.job("C").due(900).test("C1", "a", 60, 60);
    return lab.build();
  }

  private static TinyLab lab() {
    return new TinyLab()
        .column("C18", 1)
        .family("a", "C18", null)
        .family("b", null, null)
        .machines("M1", "M2");
  }

  private static void assertRefused(TinyLab lab, String... words) {
    Problem problem = lab.build();
    assertThatThrownBy(() -> Lab.of(problem))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(words);
  }
}
