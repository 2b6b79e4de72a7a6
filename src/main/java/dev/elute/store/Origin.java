package dev.elute.store;

/** How a schedule came about. */
public enum Origin {
  SOLVE,
  WARM_START,
  EDIT,
  REPLAN,
  ADVICE;

  /** Whether the search moves an operation of the reference plan only for a gain. */
  public boolean keepsClose() {
    return this == EDIT || this == REPLAN;
  }
}
