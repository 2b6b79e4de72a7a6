package dev.elute.format.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.elute.problem.Fault;
import dev.elute.problem.Faults;
import dev.elute.problem.InvalidInputException;
import dev.elute.problem.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds to each fault the id and the line that its path leads to, and puts them in file order. */
final class FaultLines {
  private record Located(Fault fault, int line) {}

  private FaultLines() {}

  static InvalidInputException refusal(JsonValue root, Faults faults) {
    // Where a program wrote the file on one line, the line says nothing.
    boolean hasLines = lastLine(root) > root.line();
    return new InvalidInputException(
        faults.toList().stream()
            .map(fault -> locate(root, fault, hasLines))
            .sorted(Comparator.comparingInt(Located::line))
            .map(Located::fault)
            .toList());
  }

  private static int lastLine(JsonValue value) {
    List<JsonValue> children = value.children();
    return children.isEmpty() ? value.line() : lastLine(children.get(children.size() - 1));
  }

  private static Located locate(JsonValue root, Fault fault, boolean hasLines) {
    JsonValue reached = null;
    String id = null;
    for (String step : fault.place().split("\\.|(?=\\[)", -1)) {
      JsonValue next = child(reached == null ? root : reached, step);
      if (next == null) {
        break;
      }
      reached = next;
      JsonValue own = next.field("id") != null ? next.field("id") : next.field("operation");
      if (own != null && own.token() == JsonToken.VALUE_STRING && !own.text().isBlank()) {
        id = own.text();
      }
    }
    if (reached == null) {
      boolean missingField = fault.place().matches("\\w+");
      return new Located(fault, missingField ? 0 : Integer.MAX_VALUE);
    }
    List<String> details = new ArrayList<>();
    if (id != null && !fault.place().endsWith(".id")) {
      details.add("in " + Names.quote(id));
    }
    if (hasLines) {
      details.add("line " + reached.line());
    }
    String suffix = details.isEmpty() ? "" : " (" + String.join(", ", details) + ")";
    return new Located(new Fault(fault.place(), fault.message() + suffix), reached.line());
  }

  private static @Nullable JsonValue child(JsonValue parent, String step) {
    if (parent.token() == JsonToken.START_ARRAY && step.matches("\\[\\d{1,9}]")) {
      int index = Integer.parseInt(step.substring(1, step.length() - 1));
      return index < parent.children().size() ? parent.children().get(index) : null;
    }
    return parent.token() == JsonToken.START_OBJECT ? parent.field(step) : null;
  }
}
