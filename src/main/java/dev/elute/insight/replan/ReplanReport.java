package dev.elute.insight.replan;

import java.util.List;

/**
 * What a replan did to the problem before any search.
 *
 * @param droppedJobs finished, and dropped on request
 * @param keptFinishedJobs finished, but kept because remaining work depends on their setups
 * @param leftOutOperations finished on a machine or column that the lab no longer has, so neither
 *     pinned nor run again
 */
public record ReplanReport(
    List<PlannedAgain> plannedAgain,
    List<String> droppedJobs,
    List<String> keptFinishedJobs,
    List<String> leftOutOperations) {
  public ReplanReport {
    plannedAgain = List.copyOf(plannedAgain);
    droppedJobs = List.copyOf(droppedJobs);
    keptFinishedJobs = List.copyOf(keptFinishedJobs);
    leftOutOperations = List.copyOf(leftOutOperations);
  }
}
