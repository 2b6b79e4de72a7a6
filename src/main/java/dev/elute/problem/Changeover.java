package dev.elute.problem;

/** The minutes of a setup for family {@code to} on a machine that last ran family {@code from}. */
public record Changeover(String from, String to, int minutes) {}
