package dev.elute.rest.server;

/** What a caller may do. */
public enum Role {
  PLANNER,
  READER
}
