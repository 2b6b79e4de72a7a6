package dev.elute.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elute.format.DateOrder;
import dev.elute.format.ImportOptions;
import dev.elute.format.Imported;
import dev.elute.format.InputFile;
import dev.elute.format.ProblemFiles;
import dev.elute.problem.Fault;
import dev.elute.problem.InvalidInputException;
import dev.elute.problem.Problem;
import dev.elute.problem.ProblemValidator;
import dev.elute.problem.TableWords;
import dev.elute.problem.Times;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes a problem of a request's parts and parameters. */
final class Uploads {

  static final List<String> PARAMETERS = List.of("start", "dateOrder", "encoding");

  private static final String[] MEANINGS = {
    "sample", "method", "release", "due", "deadline", "priority", "weight", "status"
  };

  private Uploads() {}

  /**
   * Reads the problem, and any tests table over it.
   *
   * @param stored gives the problem to use where the request holds none, or null
   */
  static Imported read(Parts parts, Query query, Supplier<@Nullable Problem> stored) {
    ImportOptions options = options(parts, query);
    InputFile problemFile = parts.file("problem");
    Imported lab =
        problemFile == null
            ? new Imported(required(stored.get()), null)
            : ProblemFiles.read(problemFile, null, options);
    Problem problem = startingAt(lab.problem(), query.text("start"));
    InputFile tests = parts.file("tests");
    if (tests == null) {
      return new Imported(problem, lab.report());
    }
    return ProblemFiles.withTests(remembering(problem, options.headers()), tests, options);
  }

  private static Problem required(@Nullable Problem stored) {
    if (stored == null) {
      throw new InvalidInputException(
          "problem", "is missing: send it as the body, or as the form's part of that name");
    }
    return stored;
  }

  private static Problem startingAt(Problem problem, @Nullable String start) {
    if (start == null) {
      return problem;
    }
    // In a query, the plus sign of an offset arrives as a space unless the client escaped it.
    String time = start.replaceFirst("(:\\d\\d) (\\d\\d:\\d\\d)$", "$1+$2");
    Problem moved = problem.withStart(Times.parse(time, problem.timeZone(), "start"));
    ProblemValidator.validate(moved);
    return moved;
  }

  private static ImportOptions options(Parts parts, Query query) {
    String order = setting("dateOrder", parts, query);
    String headersJson = parts.text("headers");
    Map<String, String> headers = new LinkedHashMap<>();
    if (headersJson != null) {
      JsonBody given = within("headers", () -> new JsonBody(headersJson.getBytes(UTF_8), MEANINGS));
      for (String meaning : MEANINGS) {
        String header =
            within("headers", () -> Objects.requireNonNullElse(given.text(meaning), ""));
        if (!header.isBlank()) {
          headers.put(meaning, header);
        }
      }
    }
    return new ImportOptions(
        order == null ? null : DateOrder.named(order), headers, setting("encoding", parts, query));
  }

  private static @Nullable String setting(String name, Parts parts, Query query) {
    String part = parts.text(name);
    return part != null ? part : query.text(name);
  }

  /** Adds the user's answer to the lab's own words, so that tomorrow's import need not ask. */
  private static Problem remembering(Problem problem, Map<String, String> headers) {
    Map<String, List<String>> words = new LinkedHashMap<>();
    problem
        .testsTable()
        .headers()
        .forEach(
            (meaning, known) ->
                words.put(
                    meaning,
                    known.stream().filter(header -> !headers.containsValue(header)).toList()));
    headers.forEach(
        (meaning, header) ->
            words.put(meaning, Query.join(words.getOrDefault(meaning, List.of()), header)));
    words.values().removeIf(List::isEmpty);
    return problem.withTestsTable(new TableWords(words, problem.testsTable().skipStatuses()));
  }

  /** Reads a nested document, naming it in the place of each fault. */
  static <T> T within(String field, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (InvalidInputException invalid) {
      throw new InvalidInputException(
          invalid.faults().stream()
              .map(
                  fault ->
                      new Fault(
                          fault.place().isEmpty() ? field : field + ": " + fault.place(),
                          fault.message()))
              .toList());
    }
  }
}
