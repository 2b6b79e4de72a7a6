package dev.elute.it;

import static dev.elute.it.Inputs.QUICK;
import static dev.elute.it.Inputs.table;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elute.format.json.ProblemJson;
import dev.elute.problem.Job;
import dev.elute.problem.Problem;
import dev.elute.testing.TinyLab;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UploadsIT {

  private final Api api = new Api(ServerProcess.shared());

  @Test
  void aWorkbookIsSolvedLikeItsJson() {
    byte[] workbook = api.post("/workbooks", Inputs.tiny()).expect(200).bytes();
    String schedule =
        api.send("POST", "/schedules?" + QUICK, workbook).expect(202).header("Location");
    assertThat(api.problem(schedule).jobs()).isEqualTo(Inputs.tiny().jobs());
  }

  @Test
  void aTestsTableFillsAStoredLabAtANewStart() {
    String lab = api.send("POST", "/labs", table("lab.json")).expect(201).at("/id");
    Answer accepted =
        api.postForm(
            "/schedules?" + QUICK + "&start=2027-01-15T08:00+01:00&lab=" + lab,
            Map.of("tests", table("excel-french.csv")));
    Problem problem = api.problem(accepted.expect(202).header("Location"));
    assertThat(problem.jobs()).map(Job::id).containsExactly("00123", "Crème-7", "RM-2041", "ST-9");
    assertThat(problem.start()).isEqualTo(Instant.parse("2027-01-15T07:00:00Z"));
  }

  @Test
  void anImportAsksForTheDateOrderAndTakesTheAnswer() {
    Map<String, byte[]> form =
        Map.of("problem", table("lab.json"), "tests", table("refuse-ambiguous-dates.csv"));
    assertThat(api.postForm("/imports", form).expect(400).at("/question/kind"))
        .isEqualTo("DATE_ORDER");
    assertThat(
            api.postForm("/imports?dateOrder=dmy", form).expect(200).at("/problem/jobs/0/release"))
        .isEqualTo("2027-01-08T09:30+01:00");
  }

  @Test
  void anImportAsksForHeadersAndRemembersTheAnswer() {
    Map<String, byte[]> form =
        new HashMap<>(
            Map.of(
                "problem", table("lab.json"), "tests", "Vial,Method\n007,Assay\n".getBytes(UTF_8)));
    assertThat(api.postForm("/imports", form).expect(400).at("/question/missing/0"))
        .isEqualTo("sample");
    form.put("headers", "{\"sample\": \"Vial\"}".getBytes(UTF_8));
    Answer imported = api.postForm("/imports", form).expect(200);
    assertThat(imported.at("/problem/jobs/0/id")).isEqualTo("007");
    assertThat(imported.at("/problem/testsTable/headers/sample/0")).isEqualTo("Vial");
  }

  @Test
  void pinsThatContradictAreRefusedAtSubmission() {
    Problem clash =
        new TinyLab()
            .family("acid", null, null)
            .machines("A")
            .job("S1")
            .test("first", "acid", 60, 60)
            .pin("A", 0, 60)
            .job("S2")
            .test("second", "acid", 60, 60)
            .pin("A", 30, 90)
            .build();
    long before = api.get("/schedules").number("/total");
    assertThat(api.post("/schedules", clash).expect(400).text()).contains("first", "second");
    assertThat(api.get("/schedules").number("/total")).isEqualTo(before);
    assertThat(api.post("/validations", clash).expect(200).at("/valid")).isEqualTo("false");
  }

  @Test
  void everyFaultOfAProblemIsListedWithItsPlace() {
    String json =
        new String(ProblemJson.write(Inputs.tiny()), UTF_8)
            .replace("\"processingMinutes\": 120", "\"processingMinutes\": -1");
    assertThat(api.post("/schedules", json).expect(400).json().findValuesAsText("place"))
        .containsExactly(
            "jobs[0].operations[0].processingMinutes", "jobs[1].operations[0].processingMinutes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{", "[]", "null", "\0\1\2", "{\"now\": 3, \"schedule\": {}}"})
  void noBodyCausesAServerFault(String body) {
    String schedule = api.solve(QUICK, Inputs.tiny());
    Stream.of(
            "/schedules",
            "/imports",
            "/workbooks",
            "/labs",
            "/labs/any/publications",
            schedule + "/replan",
            schedule + "/promise")
        .forEach(
            path -> assertThat(api.post(path, body).expect(400).json().get("faults")).isNotEmpty());
  }

  @Test
  void aBodyOverTheStatedLimitIsRefused() {
    byte[] body = new byte[(int) api.get("/session").number("/limits/maxBodyBytes") + 1];
    assertThat(api.send("POST", "/schedules", body).expect(413).at("/detail")).contains("32 MB");
  }

  @Test
  void anUnknownRouteAnswersProblemDetails() {
    assertThat(api.get("/nowhere").expect(404).header("Content-Type"))
        .startsWith("application/problem+json");
    assertThat(api.send("PUT", "/schedules", Api.NO_BODY).expect(405).header("Content-Type"))
        .startsWith("application/problem+json");
  }
}
