package dev.elute.problem;

import org.jspecify.annotations.Nullable;

/**
 * A column type under given conditions. A change of family needs a setup.
 *
 * @param column null where no column limits the family
 * @param maxRunMinutes how long system suitability holds after a setup, or null for ever
 */
public record Family(String id, @Nullable String column, @Nullable Integer maxRunMinutes) {}
