package dev.elute.format.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.elute.problem.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parsed value that remembers its line.
 *
 * @param name the field that holds it, or "" in a list and at the top
 * @param token its first token
 * @param text of a scalar, as written
 * @param children of an object or a list, in file order and with repeated names kept
 */
record JsonValue(String name, JsonToken token, String text, List<JsonValue> children, int line) {

  /** The first field of this name that is not null. */
  @Nullable JsonValue field(String fieldName) {
    for (JsonValue child : children) {
      if (child.name.equals(fieldName) && child.token != JsonToken.VALUE_NULL) {
        return child;
      }
    }
    return null;
  }

  /** How a message names the value. */
  String describe() {
    return switch (token) {
      case START_OBJECT -> "an object";
      case START_ARRAY -> "a list";
      case VALUE_STRING -> "the text " + Names.quote(text);
      default -> text;
    };
  }
}
