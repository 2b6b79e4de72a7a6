package dev.elute.solver;

final class K {
  static double of(String n, double d) {
    return Double.parseDouble(System.getProperty(n, "" + d));
  }
}
