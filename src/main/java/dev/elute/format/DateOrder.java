package dev.elute.format;

import dev.elute.problem.InvalidInputException;

/** How to read a date such as 08/01/2027. */
public enum DateOrder {
  DMY,
  MDY;

  /** The order called {@code dmy} or {@code mdy}, in any letter case. */
  public static DateOrder named(String name) {
    for (DateOrder order : values()) {
      if (order.name().equalsIgnoreCase(name.strip())) {
        return order;
      }
    }
    throw new InvalidInputException(
        "date order", "\"" + name + "\" is neither dmy (day first) nor mdy (month first)");
  }
}
