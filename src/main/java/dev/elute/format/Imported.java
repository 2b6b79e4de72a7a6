package dev.elute.format;

import dev.elute.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A valid problem.
 *
 * @param report null where no table was read
 */
public record Imported(Problem problem, @Nullable ImportReport report) {}
