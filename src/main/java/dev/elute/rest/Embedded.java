package dev.elute.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.util.RawValue;
import dev.elute.format.json.ProblemJson;
import dev.elute.problem.Problem;

/** A problem inside another answer, written exactly as in its own file. */
final class Embedded {

  private Embedded() {}

  static RawValue problem(Problem problem) {
    return new RawValue(new String(ProblemJson.write(problem), UTF_8));
  }
}
