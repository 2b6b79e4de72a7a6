package dev.elute.store;

import java.util.List;
import java.util.function.Function;

/** A part of a list of {@code total} items. */
public record Page<T>(List<T> items, long total, int offset, int limit) {

  public <R> Page<R> map(Function<T, R> mapper) {
    return new Page<>(items.stream().map(mapper).toList(), total, offset, limit);
  }
}
