package dev.elute.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elute.format.json.ProblemJson;
import dev.elute.problem.Fault;
import dev.elute.problem.InvalidInputException;
import dev.elute.problem.Job;
import dev.elute.problem.Problem;
import dev.elute.problem.Times;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** The small lab of the tests-table cases, and short ways to import into it. */
final class Imports {

  static final Problem LAB = ProblemJson.read(caseFile("lab.json").bytes());

  private Imports() {}

  static InputFile caseFile(String name) {
    return new InputFile(name, resource("/cases/tests-table/" + name));
  }

  static byte[] resource(String path) {
    try (InputStream input = Imports.class.getResourceAsStream(path)) {
      return input.readAllBytes();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  static InputFile csv(String... lines) {
    return new InputFile("tests.csv", String.join("\n", lines).getBytes(StandardCharsets.UTF_8));
  }

  static Imported tests(InputFile file) {
    return ProblemFiles.withTests(LAB, file, ImportOptions.NONE);
  }

  static Imported tests(String... lines) {
    return tests(csv(lines));
  }

  static Job onlyJob(String... lines) {
    List<Job> jobs = tests(lines).problem().jobs();
    assertThat(jobs).hasSize(1);
    return jobs.get(0);
  }

  static Problem problem(InputFile file) {
    return ProblemFiles.read(file, null, ImportOptions.NONE).problem();
  }

  /** A time on the lab's clock. */
  static Instant at(String time) {
    return Times.parse(time, LAB.timeZone());
  }

  static List<String> faults(ThrowingCallable reading) {
    InvalidInputException refusal =
        Assertions.catchThrowableOfType(InvalidInputException.class, reading);
    assertThat(refusal).isNotNull();
    return refusal.faults().stream().map(Fault::toString).toList();
  }

  static ImportQuestion question(ThrowingCallable reading) {
    return Assertions.catchThrowableOfType(ImportQuestionException.class, reading).question();
  }
}
