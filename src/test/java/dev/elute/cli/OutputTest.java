package dev.elute.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class OutputTest {
  private final CommandSpec command = new CommandLine(CommandSpec.create()).getCommandSpec();
  @TempDir Path folder;

  @Test
  void replacesAFileAndLeavesNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.json"), "a longer old plan");
    Output.to(command, file, List.of()).write("new".getBytes(UTF_8));
    assertThat(file).hasContent("new");
    assertThat(folder.toFile().list()).containsExactly("plan.json");
  }

  @Test
  void touchesNothingBeforeTheResultIsThere() {
    Output.to(command, folder.resolve("plan.json"), List.of());
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void refusesAnInputUnderAnotherName() throws IOException {
    Path input = Files.writeString(folder.resolve("lab.json"), "{}");
    assertThatThrownBy(() -> Output.to(command, folder.resolve("./lab.json"), List.of(input)))
        .hasMessageContaining("also an input");
  }

  @Test
  void refusesAMissingFolder() {
    assertThatThrownBy(() -> Output.to(command, folder.resolve("none/plan.json"), List.of()))
        .hasMessageContaining("there is no folder");
  }

  @Test
  void keepsTheResultWhereTheFileCannotBeReplaced() throws IOException {
    Path file = folder.resolve("plan.json");
    Output output = Output.to(command, file, List.of());
    Files.createDirectories(file.resolve("in-the-way"));
    assertThatThrownBy(() -> output.write("new".getBytes(UTF_8)))
        .hasMessageContaining("The result is in");
    assertThat(folder).isDirectoryContaining("glob:**.tmp");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsALinkAndThePermissionsBehindIt() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.json"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("latest.json"), file);
    Output.to(command, link, List.of()).write("new".getBytes(UTF_8));
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }
}
