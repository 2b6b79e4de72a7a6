package dev.elute.rest.job;

import dev.elute.format.json.ProblemJson;
import dev.elute.problem.Problem;
import dev.elute.solver.Solve;
import dev.elute.solver.SolveOptions;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Sets Timefold up while the user is still opening the page, not during their first solve. */
@Singleton
class WarmUp {

  void start(@Observes StartupEvent start) {
    Thread thread = new Thread(WarmUp::solveDemo, "elute-warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  private static void solveDemo() {
    try (InputStream demo = WarmUp.class.getResourceAsStream("/demo/small.json")) {
      Problem problem = ProblemJson.read(Objects.requireNonNull(demo).readAllBytes());
      new Solve(problem, SolveOptions.defaults().withThreads(1).withIterations(1_000L)).run();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
