package dev.elute.store;

import dev.elute.insight.replan.ReplanReport;
import dev.elute.problem.Problem;
import dev.elute.schedule.Assignment;
import dev.elute.solver.SolveOptions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request to solve.
 *
 * @param reference the plan to start from, or null to start afresh
 */
public record Submission(
    Problem problem,
    SolveOptions options,
    Origin origin,
    @Nullable String lab,
    @Nullable String parent,
    @Nullable List<Assignment> reference,
    @Nullable ReplanReport replanReport) {

  public Submission(
      Problem problem,
      SolveOptions options,
      Origin origin,
      @Nullable String lab,
      @Nullable String parent,
      @Nullable List<Assignment> reference) {
    this(problem, options, origin, lab, parent, reference, null);
  }
}
