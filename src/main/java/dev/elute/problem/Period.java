package dev.elute.problem;

import java.time.Instant;

/** A span of time that includes {@code from} and excludes {@code to}. */
public record Period(Instant from, Instant to) {}
