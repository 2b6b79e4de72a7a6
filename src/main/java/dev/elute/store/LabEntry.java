package dev.elute.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A stored lab without its problem.
 *
 * @param version rises with each edit
 */
public record LabEntry(String id, @Nullable String name, long version, Instant updatedAt) {}
