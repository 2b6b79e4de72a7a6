package dev.elute.format;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The user's answers to what a file leaves open.
 *
 * @param dateOrder null lets the file's own dates settle it
 * @param headers the tests table's header for a meaning (sample, method, release, due, deadline,
 *     priority, weight or status), which outranks the built-in headers and the lab's own
 * @param encoding the name of a text table's encoding, or null to detect it
 */
public record ImportOptions(
    @Nullable DateOrder dateOrder, Map<String, String> headers, @Nullable String encoding) {

  public static final ImportOptions NONE = new ImportOptions(null, Map.of(), null);

  public ImportOptions {
    headers = Collections.unmodifiableMap(new LinkedHashMap<>(headers));
  }

  public ImportOptions(@Nullable DateOrder dateOrder, Map<String, String> headers) {
    this(dateOrder, headers, null);
  }
}
