package dev.elute.cli;

import dev.elute.problem.InvalidInputException;
import dev.elute.rest.server.Tokens;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the server takes from environment variables alone: secrets, and where a user's data goes.
 */
final class ServeEnvironment {

  private final Map<String, String> variables;

  ServeEnvironment(Map<String, String> variables) {
    this.variables = variables;
  }

  Tokens tokens() {
    return new Tokens(secret("ELUTE_TOKEN"), secret("ELUTE_READ_TOKEN"));
  }

  /**
   * The variable's value, or the content of the file that NAME_FILE names. An empty one stays
   * empty: a token that failed to be filled in must not leave the server open.
   */
  @Nullable String secret(String name) {
    String file = variables.get(name + "_FILE");
    if (file == null) {
      return variables.get(name);
    }
    if (variables.containsKey(name)) {
      throw new InvalidInputException(name, "is set as well as " + name + "_FILE; keep one");
    }
    try {
      return Files.readString(Path.of(file)).strip();
    } catch (IOException failure) {
      throw new InvalidInputException(name + "_FILE", "cannot read " + file);
    }
  }

  /** Where this system keeps a user's application data. */
  Path dataFolder(String operatingSystem, Path home) {
    if (operatingSystem.startsWith("Windows")) {
      return folder("LOCALAPPDATA", home.resolve("AppData").resolve("Local")).resolve("Elute");
    }
    if (operatingSystem.startsWith("Mac")) {
      return home.resolve("Library/Application Support/Elute");
    }
    return folder("XDG_DATA_HOME", home.resolve(".local/share")).resolve("elute");
  }

  private Path folder(String name, Path fallback) {
    String value = variables.get(name);
    return value == null || value.isBlank() ? fallback : Path.of(value);
  }
}
