package dev.elute.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartIT {

  @Test
  void aSecondServerOnOneFolderIsRefused() {
    assertRefused(
        Map.of("ELUTE_DATA", ServerProcess.shared().dataFolder().toString()),
        "Another Elute server");
  }

  @Test
  void aPortInUseIsRefused() {
    assertRefused(
        Map.of("ELUTE_PORT", Integer.toString(ServerProcess.shared().uri("/").getPort())),
        "Choose another --port");
  }

  @Test
  void aFileThatIsNoDatabaseIsRefusedAndKept(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("elute.db"), "a letter, saved under the wrong name");
    assertRefused(Map.of("ELUTE_DATA", folder.toString()), "not a database");
    assertThat(file).hasContent("a letter, saved under the wrong name");
  }

  @Test
  void anEmptyTokenDoesNotLeaveTheServerOpen() {
    assertRefused(Map.of("ELUTE_TOKEN", ""), "ELUTE_TOKEN");
  }

  private static void assertRefused(Map<String, String> environment, String reason) {
    try (ServerProcess server = ServerProcess.launch(environment)) {
      assertThat(server.exitStatus()).as(server::output).isEqualTo(2);
      assertThat(server.output().lines().filter(line -> !line.startsWith("Picked up")))
          .singleElement()
          .asString()
          .contains(reason);
    }
  }
}
