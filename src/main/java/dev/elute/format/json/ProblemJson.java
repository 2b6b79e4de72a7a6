package dev.elute.format.json;

import dev.elute.problem.Faults;
import dev.elute.problem.InvalidInputException;
import dev.elute.problem.Problem;
import dev.elute.problem.ProblemValidator;

/** The problem file. */
public final class ProblemJson {
  private ProblemJson() {}

  /**
   * Reads and validates a problem.
   *
   * @throws InvalidInputException with the faults of form and of meaning together
   */
  public static Problem read(byte[] bytes) {
    Faults faults = new Faults();
    JsonValue root = JsonTree.parse(bytes, faults);
    if (root.field("assignments") != null && root.field("families") == null) {
      throw new InvalidInputException("", "this is a schedule, where a problem is expected");
    }
    Problem problem = ProblemReader.read(new Field("", root, faults));
    ProblemValidator.addFaults(problem, faults);
    if (!faults.isEmpty()) {
      throw FaultLines.refusal(root, faults);
    }
    return problem;
  }

  /** UTF-8 that reads back as an equal problem. */
  public static byte[] write(Problem problem) {
    return new ProblemWriter(problem).write();
  }
}
