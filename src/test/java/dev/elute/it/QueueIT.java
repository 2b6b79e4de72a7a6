package dev.elute.it;

import static dev.elute.it.Inputs.ENDLESS;
import static dev.elute.it.Inputs.QUICK;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** One solver that is kept busy, and one place in the queue. */
class QueueIT {

  private static ServerProcess server;
  private static Api api;
  private String running;

  @BeforeAll
  static void start() {
    server = ServerProcess.start(Map.of("ELUTE_SOLVERS", "1", "ELUTE_MAX_QUEUED", "1"));
    api = new Api(server);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @BeforeEach
  void occupyTheSolver() {
    running = api.submit(ENDLESS, Inputs.busy());
    api.awaitStatus(running + "/status", "SOLVING_ACTIVE");
  }

  @AfterEach
  void purgeAll() {
    api.get("/schedules")
        .json()
        .findValuesAsText("id")
        .forEach(id -> api.delete("/schedules/" + id + "/purge"));
  }

  @Test
  void beyondTheQueueNothingIsStoredAndTheClientIsToldToRetry() {
    api.submit(QUICK, Inputs.tiny());
    assertThat(api.post("/schedules", Inputs.tiny()).expect(429).header("Retry-After"))
        .matches("\\d+");
    assertThat(api.get("/schedules").number("/total")).isEqualTo(2);
  }

  @Test
  void aQueuedScheduleHasAValidPlanAndStoppingItFreesItsPlace() {
    String queued = api.submit(QUICK, Inputs.tiny());
    assertThat(api.get(queued).at("/solverStatus")).isEqualTo("SOLVING_SCHEDULED");
    Api.validPlan(Inputs.tiny(), api.get(queued));
    Api.validPlan(Inputs.tiny(), api.delete(queued));
    assertThat(api.get(queued + "/status").at("/outcome")).isEqualTo("stopped");
    api.post("/schedules", Inputs.tiny()).expect(202);
  }

  @Test
  void aClientThatNeverReadsItsEventsHoldsNothingUp() throws IOException {
    URI uri = server.uri("/");
    try (Socket deaf = new Socket(InetAddress.getLoopbackAddress(), uri.getPort())) {
      deaf.getOutputStream()
          .write(
              ("GET " + running + "/events HTTP/1.1\r\nHost: localhost\r\n\r\n")
                  .getBytes(US_ASCII));
      String next = api.submit(QUICK, Inputs.tiny());
      api.delete(running).expect(200);
      assertThat(api.get(api.awaitEnd(next) + "/status").at("/outcome")).isEqualTo("finished");
    }
  }
}
