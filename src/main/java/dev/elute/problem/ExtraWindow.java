package dev.elute.problem;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Hours outside the weekly ones, which also hold on closed days.
 *
 * @param count how many operators are in, or null for unlimited
 */
public record ExtraWindow(Instant from, Instant to, @Nullable Integer count) {}
