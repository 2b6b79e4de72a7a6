package dev.elute.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The record that a plan became a lab's current one.
 *
 * @param number counts the lab's publications from 1
 */
public record Publication(
    long number,
    String lab,
    String schedule,
    String publishedBy,
    Instant publishedAt,
    @Nullable String note) {}
