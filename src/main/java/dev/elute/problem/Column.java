package dev.elute.problem;

/** A type of column, of which the lab owns {@code count}. */
public record Column(String id, int count) {}
