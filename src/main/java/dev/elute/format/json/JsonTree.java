package dev.elute.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.elute.problem.Faults;
import dev.elute.problem.InvalidInputException;
import dev.elute.problem.Limits;
import dev.elute.problem.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses a file in any Unicode encoding into {@link JsonValue}s, within the limits. */
final class JsonTree {
  static final JsonFactory FACTORY = new JsonFactory();

  private final JsonParser parser;
  private final @Nullable String[] recentTexts = new String[8192];
  private int values;

  private JsonTree(JsonParser parser) {
    this.parser = parser;
  }

  /** The object that the file holds. Text after it is added to the faults; worse is thrown. */
  static JsonValue parse(byte[] bytes, Faults faults) {
    Limits.checkBytes("", bytes.length);
    try (JsonParser parser = FACTORY.createParser(bytes)) {
      if (parser.nextToken() == null) {
        throw new InvalidInputException("", "the file is empty");
      }
      JsonTree tree = new JsonTree(parser);
      JsonValue root = tree.read("", 1);
      if (root.token() != JsonToken.START_OBJECT) {
        throw new InvalidInputException(
            "", "the file must hold a JSON object, not " + root.describe());
      }
      int lastLine = parser.currentLocation().getLineNr();
      if (tree.hasMore()) {
        faults.add("line " + lastLine, "the JSON object ends here, but more text follows it");
      }
      return root;
    } catch (JsonProcessingException malformed) {
      throw new InvalidInputException(place(malformed.getLocation()), cause(malformed));
    } catch (IOException undecodable) {
      throw new InvalidInputException("", "the file is not JSON text; save it as UTF-8");
    }
  }

  private JsonValue read(String name, int depth) throws IOException {
    JsonToken token = parser.currentToken();
    int line = parser.currentTokenLocation().getLineNr();
    if (++values > Limits.MAX_JSON_VALUES) {
      throw new InvalidInputException(
          "line " + line, "the file has more values than the limit of " + Limits.MAX_JSON_VALUES);
    }
    if (!token.isStructStart()) {
      return new JsonValue(name, token, shared(parser.getText()), List.of(), line);
    }
    if (depth > Limits.MAX_NESTING) {
      throw new InvalidInputException(
          "line " + line, "values are nested deeper than the limit of " + Limits.MAX_NESTING);
    }
    List<JsonValue> children = new ArrayList<>();
    while (!parser.nextToken().isStructEnd()) {
      String childName = "";
      if (token == JsonToken.START_OBJECT) {
        checkFieldCount(children.size() + 1, line);
        childName = parser.currentName();
        parser.nextToken();
      }
      children.add(read(childName, depth + 1));
    }
    return new JsonValue(name, token, "", List.copyOf(children), line);
  }

  private static void checkFieldCount(int fields, int line) {
    if (fields > Limits.MAX_JSON_FIELDS) {
      throw new InvalidInputException(
          "line " + line, "an object has more fields than the limit of " + Limits.MAX_JSON_FIELDS);
    }
  }

  /** A large file names a few machines and families over and over; one copy of each will do. */
  private String shared(String text) {
    int slot = Math.floorMod(text.hashCode(), recentTexts.length);
    String recent = recentTexts[slot];
    if (recent != null && recent.equals(text)) {
      return recent;
    }
    recentTexts[slot] = text;
    return text;
  }

  private boolean hasMore() throws IOException {
    try {
      return parser.nextToken() != null;
    } catch (JsonProcessingException notEvenJson) {
      return true;
    }
  }

  private static String place(@Nullable JsonLocation location) {
    return location == null
        ? ""
        : "line " + location.getLineNr() + ", column " + location.getColumnNr();
  }

  /** Jackson's message, without the advice that it has for programmers. */
  private static String cause(JsonProcessingException malformed) {
    String message = String.valueOf(malformed.getOriginalMessage());
    if (malformed instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
      return "the file ends before its JSON does; it may have been cut short";
    }
    if (malformed instanceof StreamConstraintsException) {
      return "a name, number or text in the file is too long";
    }
    if (message.startsWith("Invalid UTF-8")) {
      return "this is not UTF-8 text; save the file as UTF-8, with plain quotes and spaces";
    }
    if (message.contains("comment?")) {
      return "not valid JSON: comments are not allowed";
    }
    String plain = message.replaceFirst("(?s)(: enable `| \\(for \\w+ starting at).*", "");
    boolean closes = plain.matches("Unexpected character \\('[}\\]]'.*");
    return "not valid JSON: "
        + Names.printable(plain)
        + (closes ? "; is there a comma too many before it?" : "");
  }
}
