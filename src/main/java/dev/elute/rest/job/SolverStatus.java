package dev.elute.rest.job;

/** Where a job stands, in the words of Timefold's services. */
public enum SolverStatus {
  SOLVING_SCHEDULED,
  SOLVING_ACTIVE,
  NOT_SOLVING
}
