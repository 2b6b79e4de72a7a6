package dev.elute.problem;

/**
 * One thing wrong with an input.
 *
 * @param place where, such as {@code jobs[3].operations[0].family} or a sheet, row and column
 * @param message the cause and, where there is one, the cure
 */
public record Fault(String place, String message) {

  @Override
  public String toString() {
    return place.isEmpty() ? message : place + ": " + message;
  }
}
