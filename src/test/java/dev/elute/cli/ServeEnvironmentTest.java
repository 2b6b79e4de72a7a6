package dev.elute.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeEnvironmentTest {

  private static final Path HOME = Path.of("home");

  @Test
  void aSecretIsReadFromItsFileWithoutTheLineEnd(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("token"), "secret\n");
    assertThat(
            new ServeEnvironment(Map.of("ELUTE_TOKEN_FILE", file.toString())).secret("ELUTE_TOKEN"))
        .isEqualTo("secret");
  }

  @Test
  void aMissingTokenFileDoesNotLeaveTheServerOpen(@TempDir Path folder) {
    ServeEnvironment environment =
        new ServeEnvironment(Map.of("ELUTE_TOKEN_FILE", folder.resolve("absent").toString()));
    assertThatThrownBy(environment::tokens).hasMessageStartingWith("ELUTE_TOKEN_FILE: cannot read");
  }

  @Test
  void dataGoesWhereTheSystemKeepsIt() {
    ServeEnvironment plain = new ServeEnvironment(Map.of());
    assertThat(plain.dataFolder("Linux", HOME)).isEqualTo(Path.of("home/.local/share/elute"));
    assertThat(plain.dataFolder("Mac OS X", HOME))
        .isEqualTo(Path.of("home/Library/Application Support/Elute"));
    assertThat(plain.dataFolder("Windows 11", HOME)).isEqualTo(Path.of("home/AppData/Local/Elute"));
    assertThat(new ServeEnvironment(Map.of("XDG_DATA_HOME", "data")).dataFolder("Linux", HOME))
        .isEqualTo(Path.of("data/elute"));
  }
}
