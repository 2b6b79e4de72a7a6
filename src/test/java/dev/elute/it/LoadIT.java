package dev.elute.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** 500 submissions from 20 clients. The API client fails on any status that is not documented. */
class LoadIT {

  private static final int CLIENTS = 20;
  private static final long FLAT_BYTES = 4 << 20;
  private static final Pattern TOTAL = Pattern.compile("Total\\s+\\d+\\s+(\\d+)");

  @Test
  void submissionsStopsAndPurgesLeaveNoFaultAndAFlatHeap() throws Exception {
    try (ServerProcess server = ServerProcess.start(Map.of("ELUTE_MAX_QUEUED", "10"))) {
      Api api = new Api(server);
      run(api, 5);
      String warm = liveObjects(server);
      run(api, 20);
      String loaded = liveObjects(server);

      System.out.printf(
          "Live heap: %d bytes after 100 submissions, %d after 500%n", bytes(warm), bytes(loaded));
      assertThat(bytes(loaded) - bytes(warm)).isLessThan(FLAT_BYTES);
      assertThat(loaded)
          .contains("dev.elute.rest.job.JobQueue")
          .doesNotContain("dev.elute.rest.job.SolveJob\n");
      assertThat(api.get("/schedules").number("/total")).isEqualTo(CLIENTS * (2 + 7));
      assertThat(api.get("/q/metrics").text())
          .contains("status=\"202\"")
          .doesNotContain("status=\"5");
      assertThat(server.output()).doesNotContain("ERROR", "WARN");
    }
  }

  private static void run(Api api, int submissionsEach)
      throws InterruptedException, ExecutionException {
    ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    try {
      for (Future<Object> client :
          clients.invokeAll(
              Collections.nCopies(
                  CLIENTS, Executors.callable(() -> client(api, submissionsEach))))) {
        client.get();
      }
    } finally {
      clients.shutdownNow();
    }
    await()
        .atMost(Api.PATIENCE)
        .until(() -> api.get("/q/metrics").text().contains("elute_queue_running 0.0"));
  }

  /**
   * Of every three schedules one is kept, one is stopped and purged, and one is purged unstopped.
   */
  private static void client(Api api, int submissions) {
    for (int turn = 0; turn < submissions; turn++) {
      Answer answer =
          await()
              .pollInSameThread()
              .pollDelay(Duration.ZERO)
              .pollInterval(Duration.ofMillis(200))
              .atMost(Api.PATIENCE)
              .until(
                  () -> api.post("/schedules?" + Inputs.QUICK, Inputs.tiny()),
                  reply -> reply.status() != 429);
      String schedule = answer.expect(202).header("Location");
      if (turn % 3 == 0) {
        api.awaitEnd(schedule);
        continue;
      }
      if (turn % 3 == 1) {
        Api.validPlan(Inputs.tiny(), api.delete(schedule));
      }
      api.delete(schedule + "/purge").expect(204);
    }
  }

  /** A histogram of the server's heap after a full collection. */
  private static String liveObjects(ServerProcess server) throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    Process process =
        new ProcessBuilder(jcmd, Long.toString(server.pid()), "GC.class_histogram")
            .redirectErrorStream(true)
            .start();
    return new String(process.getInputStream().readAllBytes(), UTF_8).replace("\r", "");
  }

  private static long bytes(String histogram) {
    Matcher total = TOTAL.matcher(histogram);
    assertThat(total.find()).as(histogram).isTrue();
    return Long.parseLong(total.group(1));
  }
}
