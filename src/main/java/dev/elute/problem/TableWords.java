package dev.elute.problem;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A lab's own words in its tests table, beside the built-in ones.
 *
 * @param headers the headers for each meaning: sample, method, release, due, deadline, priority,
 *     weight or status
 * @param skipStatuses the statuses of rows that need no planning
 */
public record TableWords(Map<String, List<String>> headers, List<String> skipStatuses) {

  public static final TableWords NONE = new TableWords(Map.of(), List.of());

  public TableWords {
    Map<String, List<String>> copy = new LinkedHashMap<>();
    for (Map.Entry<String, List<String>> entry : headers.entrySet()) {
      copy.put(entry.getKey(), List.copyOf(entry.getValue()));
    }
    headers = Collections.unmodifiableMap(copy);
    skipStatuses = List.copyOf(skipStatuses);
  }
}
