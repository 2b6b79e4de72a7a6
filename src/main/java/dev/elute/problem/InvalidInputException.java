package dev.elute.problem;

import java.util.List;
import java.util.stream.Collectors;

/** Bad input, with every fault that was found in it. */
public class InvalidInputException extends RuntimeException {

  private static final long serialVersionUID = 1L;

  private final transient List<Fault> faults;

  public InvalidInputException(List<Fault> faults) {
    super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")));
    this.faults = List.copyOf(faults);
  }

  public InvalidInputException(String place, String message) {
    this(List.of(new Fault(place, message)));
  }

  public List<Fault> faults() {
    return faults;
  }
}
