package dev.elute.page;

import static dev.elute.page.Workbench.expect;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The browser of these tests is in Auckland, twelve hours ahead of the lab. */
class LabTimeIT extends BrowserTestBase {

  private static final DateTimeFormatter WITH_OFFSET =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mmxxx", Locale.ROOT);

  @Test
  void thePageShowsLabTime() {
    bench.solveLab(Workbench.testLab());
    bench.select("S-2");
    expect(bench.selectedBar())
        .hasAttribute("aria-label", Pattern.compile("Mon 4 Jan 09:00 – 13:00"));
    bench.button("Replan from now").click();
    expect(bench.field("The time now")).hasValue("2027-01-04T08:00");
  }

  @Test
  void thePageReadsWallTimesAsTheServerDoesAcrossChangesOfClocks() {
    for (String name :
        List.of("Europe/Paris", "America/Santiago", "Australia/Lord_Howe", "UTC-03:30")) {
      ZoneId zone = ZoneId.of(name);
      List<LocalDateTime> times =
          IntStream.range(0, 365 * 24)
              .mapToObj(hour -> LocalDateTime.of(2023, 1, 1, 0, 15).plusHours(hour))
              .toList();
      Object read =
          page.evaluate(
              """
              async ([zone, times]) => {
                const clock = (await import("/app/time/lab-clock.js")).clockOf(zone);
                return times.split(" ").map((time) => clock.iso(clock.parse(time))).join(" ");
              }""",
              List.of(
                  name,
                  times.stream().map(LocalDateTime::toString).collect(Collectors.joining(" "))));
      assertThat(read)
          .as(name)
          .isEqualTo(
              times.stream()
                  .map(time -> WITH_OFFSET.format(time.atZone(zone)))
                  .collect(Collectors.joining(" ")));
    }
  }

  @Test
  void closedHoursFollowNightShiftsHolidaysAndExtraShifts() {
    Object closed =
        page.evaluate(
            """
            async () => {
              const { closedHours } = await import("/app/time/operator-hours.js");
              const clock = (await import("/app/time/lab-clock.js")).clockOf("Europe/Paris");
              const operators = {
                weekly: [{ days: ["SUNDAY", "MONDAY"], from: "22:00", to: "06:00" }],
                closed: [{ from: "2027-01-05T00:00", to: "2027-01-06T00:00" }],
                extra: [{ from: "2027-01-05T09:00", to: "2027-01-05T12:00" }],
              };
              const range = ["2027-01-04T00:00", "2027-01-05T18:00"].map((time) => clock.parse(time));
              return closedHours({ timeZone: clock.zone, operators }, ...range)
                .map(({ from, to }) => clock.span(from, to));
            }""");
    assertThat(closed)
        .isEqualTo(
            List.of(
                "Mon 4 Jan 06:00 – 22:00", "Tue 5 Jan 00:00 – 09:00", "Tue 5 Jan 12:00 – 18:00"));
  }
}
