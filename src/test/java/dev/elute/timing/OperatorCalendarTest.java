package dev.elute.timing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elute.problem.ExtraWindow;
import dev.elute.problem.Operators;
import dev.elute.problem.Period;
import dev.elute.problem.Problem;
import dev.elute.problem.TableWords;
import dev.elute.problem.WeeklyWindow;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OperatorCalendarTest {

  private static final Instant MONDAY_8 = Instant.parse("2027-01-04T08:00:00Z");
  private static final int DAY = 24 * 60;
  private static final WeeklyWindow MONDAYS =
      new WeeklyWindow(List.of(DayOfWeek.MONDAY), LocalTime.of(8, 0), LocalTime.of(18, 0), 2);

  @Test
  void aWindowHoldsItsFirstMinuteButNotItsLast() {
    OperatorCalendar calendar = calendar(List.of(MONDAYS), List.of(), List.of());

    assertThat(calendar.nextOpen(0)).isZero();
    assertThat(calendar.nextOpen(599)).isEqualTo(599);
    assertThat(calendar.nextOpen(600)).isEqualTo(7 * DAY);
  }

  @Test
  void overlappingWindowsAddUp() {
    OperatorCalendar calendar =
        calendar(List.of(MONDAYS), List.of(), List.of(new ExtraWindow(at(60), at(120), 1)));

    assertThat(IntStream.of(59, 60, 119, 120).map(calendar::operatorsAt))
        .containsExactly(2, 3, 3, 2);
  }

  @Test
  void anExtraWindowOpensAClosedDay() {
    OperatorCalendar calendar =
        calendar(
            List.of(MONDAYS),
            List.of(new Period(at(0), at(DAY))),
            List.of(new ExtraWindow(at(60), at(120), 1)));

    assertThat(calendar.nextOpen(0)).isEqualTo(60);
    assertThat(calendar.operatorsAt(60)).isEqualTo(1);
  }

  @Test
  void itLooksPastAClosureOfYears() {
    int reopening = 200 * 7 * DAY;
    OperatorCalendar calendar =
        calendar(List.of(MONDAYS), List.of(new Period(at(0), at(reopening - DAY))), List.of());

    assertThat(calendar.nextOpen(5)).isEqualTo(reopening);
  }

  @Test
  void afterTheLastWindowOnlyTheHorizonIsLeft() {
    OperatorCalendar calendar =
        calendar(List.of(), List.of(), List.of(new ExtraWindow(at(0), at(60), null)));

    assertThat(calendar.nextOpen(60)).isEqualTo(Minutes.HORIZON);
  }

  private static Instant at(int minute) {
    return MONDAY_8.plusSeconds(60L * minute);
  }

  private static OperatorCalendar calendar(
      List<WeeklyWindow> weekly, List<Period> closed, List<ExtraWindow> extra) {
    Operators operators = new Operators(weekly, closed, extra, 0);
    Problem problem =
        new Problem(
            null,
            ZoneId.of("UTC"),
            MONDAY_8,
            operators,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            Map.of(),
            TableWords.NONE,
            List.of());
    return Lab.of(problem).calendar;
  }
}
