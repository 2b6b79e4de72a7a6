package dev.elute.store;

/** How a search or a piece of advice ended. */
public enum Outcome {
  FINISHED,
  STOPPED,
  FAILED
}
