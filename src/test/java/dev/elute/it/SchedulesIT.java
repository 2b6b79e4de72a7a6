package dev.elute.it;

import static dev.elute.it.Inputs.ENDLESS;
import static dev.elute.it.Inputs.QUICK;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.elute.format.ExportFormat;
import dev.elute.problem.Column;
import dev.elute.problem.Job;
import dev.elute.problem.Pin;
import dev.elute.problem.Problem;
import dev.elute.schedule.Assignment;
import dev.elute.testing.TinyLab;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SchedulesIT {

  private final Api api = new Api(ServerProcess.shared());
  private final Problem tiny = Inputs.tiny();

  @Test
  void aProblemIsSolvedAndKeptAsItWasSent() {
    String schedule = api.solve(QUICK, tiny);
    assertThat(Api.validPlan(tiny, api.get(schedule)).weightedTardinessMinutes()).isEqualTo(160);
    assertThat(api.problem(schedule)).isEqualTo(tiny);
    Answer status = api.get(schedule + "/status");
    assertThat(status.at("/outcome")).isEqualTo("finished");
    assertThat(status.number("/lateJobs")).isEqualTo(1);
  }

  @Test
  void theSameSeedAndIterationsGiveTheSamePlan() {
    Problem busy = Inputs.busy();
    assertThat(api.get(api.solve(QUICK + "&seed=7", busy)).json().get("assignments"))
        .isEqualTo(api.get(api.solve(QUICK + "&seed=7", busy)).json().get("assignments"));
  }

  @Test
  void stoppingKeepsAValidPlanThatNoLongerChanges() {
    String schedule = api.submit(ENDLESS, Inputs.busy());
    api.awaitStatus(schedule + "/status", "SOLVING_ACTIVE");
    Answer stopped = api.delete(schedule);
    Api.validPlan(Inputs.busy(), stopped);
    assertThat(stopped.at("/solverStatus")).isEqualTo("NOT_SOLVING");
    assertThat(api.get(schedule + "/status").at("/outcome")).isEqualTo("stopped");
    assertThat(api.delete(schedule).json()).isEqualTo(stopped.json());
  }

  @Test
  void eventsFollowTheSearchToItsEnd() {
    String schedule = api.submit("seconds=1&threads=1", Inputs.busy());
    List<JsonNode> events =
        api.get(schedule + "/events")
            .text()
            .lines()
            .filter(line -> line.startsWith("data:"))
            .map(line -> Answer.parse(line.substring(5)))
            .toList();
    assertThat(events.get(events.size() - 1)).isEqualTo(api.get(schedule + "/status").json());
    assertThat(events.get(events.size() - 1).get("solverStatus").asText()).isEqualTo("NOT_SOLVING");
    assertThat(events).map(event -> event.get("revision").asLong()).isSorted();
  }

  @Test
  void aPurgedSearchIsGone() {
    String schedule = api.submit(ENDLESS, Inputs.busy());
    api.delete(schedule + "/purge").expect(204);
    Stream.of("", "/status", "/events", "/problem")
        .forEach(view -> api.get(schedule + view).expect(404));
  }

  @Test
  void theListIsNewestFirstAndPaged() {
    String older = api.solve(QUICK, tiny);
    String newer = api.solve(QUICK, tiny);
    assertThat(api.get("/schedules?limit=1").json().findValuesAsText("id"))
        .containsExactly(Api.id(newer));
    assertThat(api.get("/schedules?limit=1&offset=1").json().findValuesAsText("id"))
        .containsExactly(Api.id(older));
  }

  @Test
  void aReplanNamesItsParentAndKeepsWhatHasBegun() {
    String parent = api.solve(QUICK, tiny);
    Assignment begun =
        Collections.min(
            Api.validPlan(tiny, api.get(parent)).assignments(),
            Comparator.comparing(Assignment::begin));
    String child =
        api.awaitEnd(
            api.post(parent + "/replan?" + QUICK, "{\"now\": \"2027-01-04T09:30\"}")
                .expect(202)
                .header("Location"));
    assertThat(api.get(child).at("/parent")).isEqualTo(Api.id(parent));
    assertThat(api.problem(child).start()).isEqualTo(TinyLab.at(90));
    assertThat(Api.validPlan(api.problem(child), api.get(child)).assignments()).contains(begun);
  }

  @Test
  void anEditKeepsTheStartAndObeysItsNewPin() {
    String parent = api.solve(QUICK, tiny);
    Job second = tiny.jobs().get(1);
    Pin pin = new Pin("B", TinyLab.at(600), TinyLab.at(660));
    Problem edited =
        tiny.withJobs(
            List.of(
                tiny.jobs().get(0),
                second.withOperations(List.of(second.operations().get(0).withPin(pin)))));
    String child = api.solve(QUICK + "&keepClose=true&from=" + Api.id(parent), edited);
    assertThat(api.problem(child)).isEqualTo(edited);
    Api.validPlan(edited, api.get(child));
    assertThat(api.get(child + "/changes").json().findValuesAsText("operation")).contains("S2/n");
  }

  @Test
  void aWarmStartIsNoWorseThanItsParent() {
    String parent = api.solve("iterations=20000&threads=1", Inputs.busy());
    Answer child = api.post("/schedules?iterations=0&from=" + Api.id(parent), "").expect(202);
    assertThat(child.number("/weightedTardinessMinutes"))
        .isLessThanOrEqualTo(api.get(parent).number("/weightedTardinessMinutes"));
  }

  @Test
  void tryingTheBestAdviceMakesItsChangeAndItsGain() {
    String schedule = api.solve(QUICK, tiny);
    api.get(schedule + "/advice").expect(404);
    api.post(schedule + "/advice?" + QUICK, "").expect(202);
    String change =
        api.awaitStatus(schedule + "/advice", "NOT_SOLVING").at("/advice/suggestions/0/change/id");
    Answer tried = api.post(schedule + "/advice/" + change + "/try?" + QUICK, "").expect(202);
    assertThat(tried.number("/weightedTardinessMinutes")).isZero();
    assertThat(api.problem(tried.header("Location")).columns())
        .containsExactly(new Column("C18", 2));
  }

  @ParameterizedTest
  @EnumSource(ExportFormat.class)
  void aNameReachesAnExportsHeaderOnlyAsPlainLetters(ExportFormat format) {
    String schedule = api.solve(QUICK, tiny.withName("Crème \"<b>\"; 1"));
    Answer file = api.get(schedule + "/export?format=" + format.extension()).expect(200);
    assertThat(file.header("Content-Disposition"))
        .isEqualTo("attachment; filename=\"Creme-b-1-plan." + format.extension() + "\"");
    assertThat(file.bytes()).isNotEmpty();
  }

  @Test
  void metricsCoverQueueSolveTimeAndTardiness() {
    api.solve(QUICK, tiny);
    assertThat(api.get("/q/metrics").text())
        .contains(
            "elute_queue_waiting",
            "elute_queue_running",
            "elute_solve_seconds_sum",
            "elute_weighted_tardiness_minutes_sum");
  }
}
