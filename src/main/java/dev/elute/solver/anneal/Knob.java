package dev.elute.solver.anneal;

final class Knob {
  private Knob() {}

  static double of(String name, double value) {
    return Double.parseDouble(System.getProperty(name, "" + value));
  }
}
