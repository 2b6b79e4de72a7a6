package dev.elute.format;

import dev.elute.problem.InvalidInputException;
import dev.elute.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Reads problems and tests tables in any of their formats. */
public final class ProblemFiles {

  private ProblemFiles() {}

  /** Reads a problem from JSON or a workbook and, given a tests table, takes its jobs from that. */
  public static Imported read(InputFile problem, @Nullable InputFile tests, ImportOptions options) {
    throw new InvalidInputException(problem.name(), "cannot be read yet");
  }

  /** The lab with the jobs of a tests table in place of its own. */
  public static Imported withTests(Problem lab, InputFile tests, ImportOptions options) {
    throw new InvalidInputException(tests.name(), "cannot be read yet");
  }

  /** The problem as a workbook, which reads back to an equal problem. */
  public static byte[] workbook(Problem problem) {
    throw new InvalidInputException("", "workbooks cannot be written yet");
  }
}
